package org.apportion.numerics;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.apportion.api.Context;
import org.apportion.api.Option;

/**
 * The bootstrap of anything that is a function of means over n units, such as the blocks of a
 * design. A resample is a count for each unit, so the sample is reweighted and never copied.
 */
public final class Bootstrap {
  /** The usual option for the number of resamples. */
  public static final Option<Integer> RESAMPLES =
      Option.integer("resamples", 1000, 0, 1_000_000, "bootstrap resamples; 0 for no intervals");

  /** Resamples handled together: the innermost loop runs across them, and is vectorised. */
  private static final int WIDTH = 128;

  /** Units whose weights stay in the first-level cache while all terms pass over them. */
  private static final int TILE = 16;

  private final int units;
  private final int resamples;
  private final Context context;

  /** The same units and context always give the same resamples. */
  public Bootstrap(int units, int resamples, Context context) {
    this.units = units;
    this.resamples = resamples;
    this.context = context;
  }

  /** The number of resamples. */
  public int resamples() {
    return resamples;
  }

  /** How often each unit is drawn into one resample. A count above 127 has no real chance. */
  public byte[] counts(int resample) {
    SplittableRandom random = context.random("bootstrap", resample);
    byte[] counts = new byte[units];
    for (int draw = 0; draw < units; draw++) {
      // Scaling 63 random bits is uniform to within 2^-32, and needs no division.
      counts[(int) Math.multiplyHigh(random.nextLong() >>> 1, 2L * units)]++;
    }
    return counts;
  }

  /**
   * Applies a statistic to the means of the terms in every resample.
   *
   * @param terms columns with a value for each unit
   * @param statistic from the terms' means to any number of figures; called from several threads
   * @return for each figure, its value in each resample
   */
  public double[][] apply(double[][] terms, UnaryOperator<double[]> statistic) {
    int figures = statistic.apply(new double[terms.length]).length;
    double[][] resampled = new double[figures][resamples];
    int parts = (resamples + WIDTH - 1) / WIDTH;
    AtomicInteger done = new AtomicInteger();
    context.parallel(
        parts,
        part -> {
          int first = part * WIDTH;
          int width = Math.min(WIDTH, resamples - first);
          double[][] sums = weightedSums(terms, first, width);
          double[] means = new double[terms.length];
          for (int b = 0; b < width; b++) {
            for (int term = 0; term < terms.length; term++) {
              means[term] = sums[term][b] / units;
            }
            double[] values = statistic.apply(means);
            for (int figure = 0; figure < figures; figure++) {
              resampled[figure][first + b] = values[figure];
            }
          }
          context.monitor().progress("resampling", done.incrementAndGet(), parts);
        });
    return resampled;
  }

  private double[][] weightedSums(double[][] terms, int first, int width) {
    byte[][] counts = new byte[width][];
    for (int b = 0; b < width; b++) {
      counts[b] = counts(first + b);
    }
    double[][] sums = new double[terms.length][width];
    double[][] weights = new double[TILE][width];
    for (int start = 0; start < units; start += TILE) {
      if (start % 4096 == 0) {
        context.checkCancelled();
      }
      int size = Math.min(TILE, units - start);
      transpose(counts, start, size, weights);
      for (int term = 0; term < terms.length; term++) {
        addTile(sums[term], terms[term], start, size, weights);
      }
    }
    return sums;
  }

  private static void transpose(byte[][] counts, int start, int size, double[][] weights) {
    for (int b = 0; b < counts.length; b++) {
      byte[] count = counts[b];
      for (int i = 0; i < size; i++) {
        weights[i][b] = count[start + i];
      }
    }
  }

  private static void addTile(
      double[] sum, double[] term, int start, int size, double[][] weights) {
    int i = 0;
    for (; i + 4 <= size; i += 4) {
      addFour(sum, term, start + i, weights, i);
    }
    for (; i < size; i++) {
      for (int b = 0; b < sum.length; b++) {
        sum[b] += term[start + i] * weights[i][b];
      }
    }
  }

  private static void addFour(double[] sum, double[] term, int unit, double[][] weights, int row) {
    double t0 = term[unit];
    double t1 = term[unit + 1];
    double t2 = term[unit + 2];
    double t3 = term[unit + 3];
    double[] w0 = weights[row];
    double[] w1 = weights[row + 1];
    double[] w2 = weights[row + 2];
    double[] w3 = weights[row + 3];
    for (int b = 0; b < sum.length; b++) {
      sum[b] += t0 * w0[b] + t1 * w1[b] + t2 * w2[b] + t3 * w3[b];
    }
  }
}
