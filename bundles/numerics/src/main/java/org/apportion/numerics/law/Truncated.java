package org.apportion.numerics.law;

import org.apportion.api.BadInputException;
import org.apportion.api.Law;

/**
 * A continuous law given that min ≤ X ≤ max: its cdf is (F(x) − F(min)) / (F(max) − F(min)). Above
 * the median it works with 1 − F, which keeps its digits where F rounds to 1.
 */
final class Truncated extends BaseLaw {
  /** Below this, the mass times the least probability of a design would underflow. */
  private static final double LEAST_MASS = 1e-290;

  /** The mass is a difference; at this share of its terms, it still has seven digits. */
  private static final double LEAST_SHARE = 1e-9;

  private final Continuous whole;
  private final double min;
  private final double max;
  private final double below;
  private final double above;
  private final double fromMin;
  private final double mass;

  Truncated(Continuous whole, double min, double max) {
    this.whole = whole;
    this.min = min;
    this.max = max;
    this.below = whole.cdf(min);
    this.above = whole.survival(max);
    this.fromMin = whole.survival(min);
    this.mass = massUpTo(max);
    if (min >= max || Math.min(below, above) + mass < LEAST_MASS) {
      throw whole.nothingLeft(min, max);
    }
    if (mass < LEAST_MASS || mass < LEAST_SHARE * Math.min(below, above)) {
      throw new BadInputException(
          range(min, max) + " is too thin a slice of " + whole.text() + " to sample accurately",
          "Widen min and max, or use a uniform law between them.");
    }
  }

  private double massUpTo(double x) {
    return below > 0.5 ? fromMin - whole.survival(x) : whole.cdf(x) - below;
  }

  @Override
  public Kind kind() {
    return Kind.CONTINUOUS;
  }

  @Override
  public double quantile(double p) {
    if (p <= 0 || p >= 1) {
      return p <= 0 ? min : max;
    }
    double u = below + p * mass;
    double x = u <= 0.5 ? whole.quantile(u) : whole.upperQuantile(above + (1 - p) * mass);
    return Math.max(min, Math.min(max, x));
  }

  @Override
  public double cdf(double x) {
    if (x <= min || x >= max) {
      return x <= min ? 0 : 1;
    }
    return Math.max(0, Math.min(1, massUpTo(x) / mass));
  }

  @Override
  public String text() {
    return whole.text(min, max);
  }

  @Override
  Law between(double from, double to) {
    if (from >= max || to <= min) {
      throw nothingLeft(from, to);
    }
    return whole.between(/* min= */ Math.max(min, from), /* max= */ Math.min(max, to));
  }
}
