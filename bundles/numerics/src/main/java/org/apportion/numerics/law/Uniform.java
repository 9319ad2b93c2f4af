package org.apportion.numerics.law;

import org.apportion.api.Law;

/** The uniform law, apart from the other continuous ones because most designs map through it. */
final class Uniform extends BaseLaw {
  private final double min;
  private final double max;
  private final double width;

  Uniform(double min, double max) {
    this.min = min;
    this.max = max;
    this.width = max - min;
  }

  @Override
  public Kind kind() {
    return Kind.CONTINUOUS;
  }

  @Override
  public double quantile(double p) {
    double x = min + p * width;
    return x > max || p >= 1 ? max : x;
  }

  @Override
  public double cdf(double x) {
    return Math.max(0, Math.min(1, (x - min) / width));
  }

  @Override
  public String text() {
    return "uniform(" + numbers(min, max) + ")";
  }

  @Override
  Law between(double from, double to) {
    if (from >= max || to <= min) {
      throw nothingLeft(from, to);
    }
    return new Uniform(/* min= */ Math.max(min, from), /* max= */ Math.min(max, to));
  }
}
