package org.apportion.method.stairs;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apportion.api.Sample;

/**
 * The stretches of the chain that the estimators use: two turns and the run before them. No window
 * spans a dropped turn, across which runs do not share the factors that they should.
 *
 * <p>A window rests on three random points, so it depends on the two windows on either side. Sums
 * over batches of neighbours are nearly independent, and give the intervals.
 *
 * @param starts the first row of each window's first turn
 */
record Windows(int[] starts) {
  private static final int LEAST_IN_BATCH = 10;
  private static final int LEAST_BATCHES = 3;
  private static final int MOST_BATCHES = 100;

  static final int LEAST = LEAST_IN_BATCH * LEAST_BATCHES;

  /** An unbroken chain has two turns more than windows. */
  static final int LEAST_TURNS = LEAST + 2;

  static Windows of(Sample sample) {
    return new Windows(
        IntStream.range(1, sample.blocks() - 1)
            .filter(turn -> sample.blockNumber(turn + 1) - sample.blockNumber(turn - 1) == 2)
            .map(turn -> turn * sample.layout().blockSize())
            .toArray());
  }

  int batches() {
    return Math.min(MOST_BATCHES, starts.length / LEAST_IN_BATCH);
  }

  /** For each batch, the sum of a term of the windows' first rows. */
  double[] sums(IntToDoubleFunction term) {
    double[] sums = new double[batches()];
    for (int i = 0; i < starts.length; i++) {
      sums[(int) ((long) i * sums.length / starts.length)] += term.applyAsDouble(starts[i]);
    }
    return sums;
  }
}
