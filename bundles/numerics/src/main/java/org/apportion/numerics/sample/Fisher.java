package org.apportion.numerics.sample;

import java.util.Arrays;
import org.apportion.api.Estimate;
import org.apportion.numerics.Intervals;

/** Intervals on Fisher's scale atanh(r), where a correlation's error is nearly normal. */
public final class Fisher {
  private static final double NEARLY_ONE = 1 - 1e-12;

  private Fisher() {}

  /** The jackknife interval of a correlation; see {@link Intervals#jackknife}. */
  public static Estimate jackknife(double correlation, double[] leftOut, double confidence) {
    if (Math.abs(correlation) >= NEARLY_ONE) {
      return Estimate.around(correlation, 0);
    }
    double[] scaled = Arrays.stream(leftOut).map(Fisher::atanh).toArray();
    Estimate interval = Intervals.jackknife(atanh(correlation), scaled, confidence);
    return new Estimate(correlation, Math.tanh(interval.low()), Math.tanh(interval.high()));
  }

  /**
   * The interval of a squared correlation, which is skewed away from 0 and from 1.
   *
   * @param margin the half-width of the symmetric interval that it replaces
   */
  public static Estimate ofSquare(double square, double margin) {
    if (square >= NEARLY_ONE || square <= 1 - NEARLY_ONE) {
      return Estimate.around(square, margin);
    }
    double root = Math.sqrt(square);
    double scaled = margin / (2 * root * (1 - square));
    double low = Math.tanh(Math.max(0, atanh(root) - scaled));
    double high = Math.tanh(atanh(root) + scaled);
    return new Estimate(square, low * low, high * high);
  }

  private static double atanh(double correlation) {
    double inside = Math.max(-NEARLY_ONE, Math.min(NEARLY_ONE, correlation));
    return Math.log((1 + inside) / (1 - inside)) / 2;
  }
}
