package org.apportion.numerics.law;

import org.apportion.api.Law;

/** The whole numbers from min to max, equally likely. */
final class Integers extends BaseLaw {
  private final double min;
  private final double max;
  private final double count;

  Integers(double min, double max) {
    this.min = min;
    this.max = max;
    this.count = max - min + 1;
  }

  /** Which of n equal cells holds p, from 0: the least k with (k + 1) / n ≥ p. */
  static double cell(double p, double n) {
    double k = Math.ceil(p * n);
    // The product may round across the edge of a cell.
    if ((k - 1) / n >= p) {
      k--;
    } else if (k / n < p) {
      k++;
    }
    return Math.max(1, Math.min(n, k)) - 1;
  }

  @Override
  public Kind kind() {
    return Kind.DISCRETE;
  }

  @Override
  public double quantile(double p) {
    return min + cell(p, count);
  }

  @Override
  public double cdf(double x) {
    return Math.max(0, Math.min(1, (Math.floor(x) - min + 1) / count));
  }

  @Override
  public String text() {
    return "integer(" + numbers(min, max) + ")";
  }

  @Override
  Law between(double from, double to) {
    double first = Math.max(min, Math.ceil(from));
    double last = Math.min(max, Math.floor(to));
    if (first >= last) {
      throw nothingLeft(from, to);
    }
    return new Integers(first, last);
  }
}
