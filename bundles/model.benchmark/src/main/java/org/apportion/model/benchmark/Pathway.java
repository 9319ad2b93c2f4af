package org.apportion.model.benchmark;

/**
 * The way from the vault to the stream.
 *
 * @param containment the time at which leaching starts; transforms count time from then
 * @param leach the share of the vault's content that leaves it in a year
 * @param intake the share of the stream that a person drinks
 */
record Pathway(double containment, double leach, Layer first, Layer second, double intake) {
  /** The rightmost singularity that this nuclide gives a transform. */
  double edge(Nuclide nuclide) {
    return Math.max(
        -nuclide.decay() - leach, Math.max(first.branch(nuclide), second.branch(nuclide)));
  }

  /** The share of a nuclide that is left when leaching starts. */
  double surviving(Nuclide nuclide) {
    return Math.exp(-nuclide.decay() * containment);
  }

  /** The transform of what remains in the vault of this supply: supply / (s + lambda + k). */
  Complex held(Nuclide nuclide, Complex supply, Complex s) {
    return supply.over(s.plus(nuclide.decay() + leach));
  }
}
