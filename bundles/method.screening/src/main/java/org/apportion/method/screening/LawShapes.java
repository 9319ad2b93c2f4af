package org.apportion.method.screening;

import java.util.function.DoubleUnaryOperator;
import org.apportion.api.BadInputException;
import org.apportion.api.Factor;
import org.apportion.api.Law;
import org.apportion.numerics.law.Laws;

/** What the screening designs need to know of a law. */
final class LawShapes {
  /** Designs keep their coordinates this far from 0 and 1. */
  private static final double EDGE = 0x1p-53;

  private LawShapes() {}

  static boolean isBounded(Law law) {
    return Double.isFinite(law.quantile(0)) && Double.isFinite(law.quantile(1));
  }

  /** Whether no single value has a probability of its own. */
  static boolean hasDensity(Law law) {
    return law.kind() == Law.Kind.CONTINUOUS && !Laws.isEmpirical(law);
  }

  /** The probability of a value below x. */
  static double below(Law law, double x) {
    return law.cdf(Math.nextDown(x));
  }

  /** Where a value lies in the unit cube: at the middle of its own probability, if it has any. */
  static DoubleUnaryOperator position(Law law) {
    return hasDensity(law) ? law::cdf : x -> (below(law, x) + law.cdf(x)) / 2;
  }

  static void requireVarying(Factor factor) {
    if (factor.law().quantile(EDGE) == factor.law().quantile(1 - EDGE)) {
      throw new BadInputException(
          "'" + factor.name() + "' has only one value, so it cannot be moved",
          "Give it another value, or make it a constant.");
    }
  }
}
