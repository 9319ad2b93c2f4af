package org.apportion.api;

/** A value with its confidence interval. NaN marks an undefined value, or a missing interval. */
public record Estimate(double value, double low, double high) {
  /** A figure that cannot be given. */
  public static final Estimate UNDEFINED = of(Double.NaN);

  /** A value with no interval. */
  public static Estimate of(double value) {
    return new Estimate(value, Double.NaN, Double.NaN);
  }

  /** The interval from {@code value - margin} to {@code value + margin}. */
  public static Estimate around(double value, double margin) {
    return new Estimate(value, value - margin, value + margin);
  }
}
