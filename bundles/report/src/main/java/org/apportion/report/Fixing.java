package org.apportion.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apportion.api.Index;

/** Says which factors can be fixed at any value, from total indices or bounds on them. */
final class Fixing {
  /** A factor can be fixed if the whole interval of its total index is below this. */
  private static final double NEGLIGIBLE = 0.01;

  /** And if those intervals, added over all that are fixed, stay below this. */
  private static final double NEGLIGIBLE_TOGETHER = 0.05;

  /** No smaller bound than this is quoted. */
  private static final double LEAST_BOUND = 1e-4;

  private Fixing() {}

  static String of(List<Index> totals, boolean inDoubt) {
    List<Index> fixable = new ArrayList<>();
    double together = 0;
    for (Index index : totals.stream().sorted(Comparator.comparingDouble(Index::high)).toList()) {
      if (index.high() < NEGLIGIBLE && together + Math.max(0, index.high()) < NEGLIGIBLE_TOGETHER) {
        together += Math.max(0, index.high());
        fixable.add(index);
      }
    }
    if (fixable.isEmpty()) {
      return "No factor is shown to be so weak (ST below 1%) that it can be fixed.";
    }
    fixable.sort(Comparator.comparingInt(totals::indexOf));
    boolean one = fixable.size() == 1;
    if (inDoubt) {
      return Phrases.names(fixable)
          + (one ? " looks" : " look")
          + " negligible, but settle the warnings before fixing any factor.";
    }
    BigDecimal percent =
        BigDecimal.valueOf(Math.max(together, LEAST_BOUND) * 100)
            .round(new MathContext(1, RoundingMode.CEILING));
    return "%s can be fixed at any value in %s a part in at most %s%% of the variance."
        .formatted(
            Phrases.names(fixable),
            one ? "its range: it has" : "their ranges: together they have",
            percent.toPlainString());
  }
}
