package org.apportion.numerics.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apportion.numerics.Moments;

/**
 * Tells quasi-random points, such as Sobol's, from independent ones. Rows that are neighbours along
 * one factor are then kept apart along the others, and a narrow class of one factor may lie in one
 * half of another. Estimators that look closely would take either for an effect.
 */
public final class QuasiRandom {
  /** Columns tested against each other; low dimensions show the pattern best. */
  private static final int MOST_TESTED = 8;

  private static final int MOST_ROWS = 20_000;
  private static final int LAGS = 16;

  /** Standard errors by which one pair, or all pairs together, must stand out. */
  private static final double ONE_PAIR = 4.5;

  private static final double ALL_PAIRS = 3.5;

  /** Columns whose pattern with another is looked for. */
  private static final int MOST_PARTNERS = 64;

  private static final int ALWAYS_SAFE = 8;

  /** A true dependence gains less than this share of a partner when its classes are halved. */
  private static final double MOST_GAIN = 0.03;

  private QuasiRandom() {}

  /** Whether the columns are more evenly spread than independent rows would be. */
  public static boolean shows(List<Column> columns) {
    List<Column> tested = untied(columns).limit(MOST_TESTED).toList();
    double sum = 0;
    int pairs = 0;
    for (int i = 0; i < tested.size(); i++) {
      double[] ranks = tested.get(i).ranks();
      for (int j = 0; j < tested.size(); j++) {
        if (i != j) {
          double score = repulsion(Parts.pick(ranks, tested.get(j).order()));
          if (score > ONE_PAIR) {
            return true;
          }
          sum += score;
          pairs++;
        }
      }
    }
    return sum > ALL_PAIRS * Math.sqrt(pairs);
  }

  /**
   * The most classes of a quasi-random column that tell no more of the others than wide ones do.
   */
  public static int safeClasses(Column column, List<Column> all) {
    List<double[]> partners = new ArrayList<>();
    untied(all)
        .filter(other -> !other.equals(column))
        .limit(MOST_PARTNERS)
        .map(Column::ranks)
        .forEach(
            ranks -> {
              partners.add(Moments.standardised(ranks));
              double[] folded = Arrays.stream(ranks).map(rank -> Math.abs(rank - 0.5)).toArray();
              partners.add(Moments.standardised(folded));
            });
    int rows = column.rows();
    int classes = ALWAYS_SAFE;
    double[] before = explained(column.classes(classes), partners);
    while (2 * classes <= 3 * Math.sqrt(rows)) {
      double[] after = explained(column.classes(2 * classes), partners);
      double chance = 2.0 * classes / rows;
      for (int i = 0; i < after.length; i++) {
        if (after[i] - before[i] > MOST_GAIN + chance) {
          return classes;
        }
      }
      before = after;
      classes *= 2;
    }
    return classes;
  }

  private static Stream<Column> untied(List<Column> columns) {
    return columns.stream()
        .filter(column -> !column.isCategorical() && column.levels() > column.rows() / 8)
        .filter(column -> column.levels() > 2 * LAGS);
  }

  /** By how many standard errors next neighbours differ more than those a few places on. */
  private static double repulsion(double[] values) {
    int count = Math.min(MOST_ROWS, values.length - LAGS - 1);
    double next = 0;
    double further = 0;
    for (int i = 0; i < count; i++) {
      next += (values[i + 1] - values[i]) * (values[i + 1] - values[i]);
      for (int lag = 2; lag <= LAGS + 1; lag++) {
        further += (values[i + lag] - values[i]) * (values[i + lag] - values[i]);
      }
    }
    return (next * LAGS / further - 1) * Math.sqrt(count);
  }

  private static double[] explained(Partition classes, List<double[]> partners) {
    double[] shares = new double[partners.size()];
    for (int i = 0; i < shares.length; i++) {
      double[] means = classes.means(partners.get(i));
      for (int each = 0; each < means.length; each++) {
        shares[i] += means[each] * means[each] * classes.sizes()[each] / classes.classOf().length;
      }
    }
    return shares;
  }
}
