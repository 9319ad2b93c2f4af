package org.apportion.model.benchmark;

/** The transform of the dose from a nuclide with no parent: the release times both layers' gain. */
final class IodineDose implements Inversion.Transform {
  private final Nuclide iodine;
  private final Pathway path;
  private final Complex supply;

  IodineDose(Nuclide iodine, Pathway path) {
    this.iodine = iodine;
    this.path = path;
    double left = iodine.inventory() * path.surviving(iodine);
    supply = new Complex(left * path.leach() * iodine.doseFactor() * path.intake(), 0);
  }

  @Override
  public double edge() {
    return path.edge(iodine);
  }

  @Override
  public Complex at(Complex s, double t) {
    Complex first = path.first().exponent(path.first().loss(iodine, s));
    Complex second = path.second().exponent(path.second().loss(iodine, s));
    return path.held(iodine, supply, s).times(s.times(t).plus(first).plus(second).exp());
  }
}
