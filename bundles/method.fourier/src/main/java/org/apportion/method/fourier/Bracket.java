package org.apportion.method.fourier;

/**
 * An estimate with the least and the most that it could be if there were no sampling error. They
 * differ where a design cannot tell whose some of the variance is.
 */
record Bracket(double low, double value, double high) {
  static final Bracket UNDEFINED = of(Double.NaN);

  /** Outputs are standardised, so a variance below this is rounding. */
  private static final double NO_VARIANCE = 1e-24;

  static Bracket of(double value) {
    return new Bracket(value, value, value);
  }

  /** These variances as shares of another; undefined if that is nil. */
  Bracket over(double variance) {
    return variance > NO_VARIANCE
        ? new Bracket(low / variance, value / variance, high / variance)
        : UNDEFINED;
  }

  Bracket plus(Bracket other) {
    return new Bracket(low + other.low, value + other.value, high + other.high);
  }

  /** One less this share. */
  Bracket complement() {
    return new Bracket(1 - high, 1 - value, 1 - low);
  }

  /** Reports another, biased estimate and keeps the bounds, so that its interval shows the bias. */
  Bracket reporting(double part, double variance) {
    return new Bracket(low, of(part).over(variance).value, high);
  }
}
