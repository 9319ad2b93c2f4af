package org.apportion.model.benchmark;

/**
 * The transform of the dose from the chain Np, U, Th.
 *
 * <p>A layer multiplies each nuclide's inflow by E(q) = exp({@link Layer#exponent}). What enters as
 * a parent and leaves as its daughter is multiplied by the gains on the way, and by the divided
 * difference of E over the losses q of those nuclides, negated for one generation.
 */
final class ChainDose implements Inversion.Transform {
  private final Nuclide np;
  private final Nuclide u;
  private final Nuclide th;
  private final Pathway path;

  /** The vault's content when leaching starts. */
  private final double npLeft;

  private final double uLeft;
  private final double thLeft;

  private record Flows(Complex np, Complex u, Complex th) {}

  ChainDose(Nuclide np, Nuclide u, Nuclide th, Pathway path) {
    this.np = np;
    this.u = u;
    this.th = th;
    this.path = path;
    // Bateman's solution, as divided differences too.
    double npToU = (path.surviving(np) - path.surviving(u)) / (u.decay() - np.decay());
    double uToTh = (path.surviving(u) - path.surviving(th)) / (th.decay() - u.decay());
    double npToTh = (npToU - uToTh) / (th.decay() - np.decay());
    npLeft = np.inventory() * path.surviving(np);
    uLeft = u.inventory() * path.surviving(u) + np.inventory() * np.decay() * npToU;
    thLeft =
        th.inventory() * path.surviving(th)
            + u.decay() * (u.inventory() * uToTh + np.inventory() * np.decay() * npToTh);
  }

  @Override
  public double edge() {
    return Math.max(path.edge(np), Math.max(path.edge(u), path.edge(th)));
  }

  @Override
  public Complex at(Complex s, double t) {
    Complex npHeld = path.held(np, new Complex(npLeft, 0), s);
    Complex uHeld = path.held(u, npHeld.times(np.decay()).plus(uLeft), s);
    Complex thHeld = path.held(th, uHeld.times(u.decay()).plus(thLeft), s);
    Flows between = cross(path.first(), new Flows(npHeld, uHeld, thHeld), s, 0);
    Flows out = cross(path.second(), between, s, t);
    return out.np()
        .times(np.doseFactor())
        .plus(out.u().times(u.doseFactor()))
        .plus(out.th().times(th.doseFactor()))
        .times(path.leach() * path.intake());
  }

  /** The flows out of a layer, times e^(st). */
  private Flows cross(Layer layer, Flows in, Complex s, double t) {
    Complex npLoss = layer.loss(np, s);
    Complex uLoss = layer.loss(u, s);
    Complex thLoss = layer.loss(th, s);
    Complex npKept = kept(layer, npLoss, s, t);
    Complex uKept = kept(layer, uLoss, s, t);
    Complex thKept = kept(layer, thLoss, s, t);
    Complex npToU = npKept.minus(uKept).over(uLoss.minus(npLoss));
    Complex uToTh = uKept.minus(thKept).over(thLoss.minus(uLoss));
    Complex npToTh = npToU.minus(uToTh).over(thLoss.minus(npLoss));
    Complex fromNp = in.np().times(layer.gain(np));
    Complex bred = in.u().times(uToTh).plus(fromNp.times(npToTh)).times(layer.gain(u));
    return new Flows(
        in.np().times(npKept),
        in.u().times(uKept).plus(fromNp.times(npToU)),
        in.th().times(thKept).plus(bred));
  }

  private static Complex kept(Layer layer, Complex loss, Complex s, double t) {
    return layer.exponent(loss).plus(s.times(t)).exp();
  }
}
