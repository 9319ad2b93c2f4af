package org.apportion.numerics;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal law. */
public final class Normal {
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

  private Normal() {}

  /** The probability of a value at or below z. */
  public static double cdf(double z) {
    return STANDARD.cumulativeProbability(z);
  }

  /** The inverse of {@link #cdf}. */
  public static double quantile(double p) {
    return STANDARD.inverseCumulativeProbability(p);
  }
}
