package org.apportion.method.surrogate;

/**
 * The effects of a surrogate g of one output.
 *
 * @param norms for each effect, E[(P g)^2] under the factors' laws
 * @param values for each effect, P g at some points
 */
record Parts(double[] norms, double[][] values) {
  Parts(int effects, int points) {
    this(new double[effects], new double[effects][points]);
  }
}
