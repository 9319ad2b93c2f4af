package org.apportion.model.benchmark;

/**
 * A semi-infinite layer of rock that starts empty. The flow F of a nuclide with retardation R,
 * whose parent is p, follows R dF/dt + v dF/dx - v d d2F/dx2 = -lambda R F + lambda_p R_p F_p
 * (Saltelli, Tarantola and Chan 1999, section 5.3).
 *
 * @param retention the layer's RI or RC
 */
record Layer(double velocity, double length, double dispersion, double retention) {
  /** q = R (s + lambda), the rate at which the transformed equation loses the nuclide. */
  Complex loss(Nuclide nuclide, Complex s) {
    return s.plus(nuclide.decay()).times(retention * nuclide.retardation());
  }

  /** lambda R, the rate at which it gives a parent's flow to the daughter. */
  double gain(Nuclide parent) {
    return parent.decay() * retention * parent.retardation();
  }

  /** The logarithm of outflow over inflow at a loss q: l (1 - sqrt(1 + 4 d q / v)) / 2d. */
  Complex exponent(Complex loss) {
    Complex root = loss.times(4 * dispersion / velocity).plus(1).sqrt();
    return root.plus(-1).times(-length / (2 * dispersion));
  }

  double peclet() {
    return length / dispersion;
  }

  /** The s at which that root has its branch point. */
  double branch(Nuclide nuclide) {
    return -nuclide.decay() - velocity / (4 * dispersion * retention * nuclide.retardation());
  }
}
