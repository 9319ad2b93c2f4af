package org.apportion.method.fourier;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apportion.api.Law;
import org.apportion.numerics.Ranks;

/** The runs in the order of one factor, with equal values in a random order. */
final class SortedRuns {
  private final int[] order;

  /** Where each level ends in that order; empty if the factor is taken as continuous. */
  private final int[] levelEnds;

  SortedRuns(double[] column, Law.Kind kind, SplittableRandom random) {
    order = Ranks.order(column);
    int rows = order.length;
    // With so few levels, a mean for each costs no more degrees of freedom than harmonics would.
    int mostLevels = kind == Law.Kind.CATEGORICAL ? rows : (int) Math.sqrt(rows);
    IntStream.Builder ends = IntStream.builder();
    int levels = 0;
    int start = 0;
    double level = column[order[0]];
    for (int i = 1; i <= rows; i++) {
      double value = i < rows ? column[order[i]] : Double.NaN;
      if (value != level) {
        // Ties left in the table's order would show whatever else the table is sorted by.
        shuffle(start, i, random);
        levels++;
        if (levels <= mostLevels) {
          ends.add(i);
        }
        start = i;
        level = value;
      }
    }
    levelEnds = levels <= mostLevels ? ends.build().toArray() : new int[0];
  }

  /** An output in this order. */
  double[] arrange(double[] output) {
    double[] sorted = new double[order.length];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = output[order[i]];
    }
    return sorted;
  }

  int[] levelEnds() {
    return levelEnds;
  }

  private void shuffle(int from, int to, SplittableRandom random) {
    for (int i = from + 1; i < to; i++) {
      int other = random.nextInt(from, i + 1);
      int run = order[i];
      order[i] = order[other];
      order[other] = run;
    }
  }
}
