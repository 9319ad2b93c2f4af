package org.apportion.method.screening;

import java.util.SplittableRandom;
import org.apportion.api.Factor;
import org.apportion.api.Law;

/** Draws the two coordinates between which a factor moves in a trajectory. */
@FunctionalInterface
interface Moves {
  /** Two coordinates at which the factor's values differ. */
  double[] draw(SplittableRandom random);

  /**
   * A bounded continuous law takes Morris' grid of so many levels from 0 to 1, and moves by half of
   * them. An unbounded one takes the centres of as many cells, since its ends are infinite. A grid
   * could miss some values of a discrete law, so that is drawn from directly.
   */
  static Moves of(Factor factor, int levels) {
    Law law = factor.law();
    LawShapes.requireVarying(factor);
    if (!LawShapes.hasDensity(law)) {
      return random -> between(law, random);
    }
    double offset = LawShapes.isBounded(law) ? 0 : 0.5;
    double cells = LawShapes.isBounded(law) ? levels - 1 : levels;
    int half = levels / 2;
    return random -> {
      int level = random.nextInt(half);
      return new double[] {(level + offset) / cells, (level + half + offset) / cells};
    };
  }

  /** Half of the probability apart if values have an order; failing that, any other value. */
  private static double[] between(Law law, SplittableRandom random) {
    double first = random.nextDouble();
    double value = law.quantile(first);
    double opposite = (first + 0.5) % 1;
    if (law.kind() != Law.Kind.CATEGORICAL && law.quantile(opposite) != value) {
      return new double[] {first, opposite};
    }
    double below = LawShapes.below(law, value);
    double own = law.cdf(value) - below;
    double other = random.nextDouble() * (1 - own);
    return new double[] {first, other < below ? other : Math.min(1, other + own)};
  }
}
