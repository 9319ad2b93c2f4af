package org.apportion.numerics.sample;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apportion.numerics.Ranks;

/** The rows, dealt at random into parts whose sizes differ by at most one. */
public final class Parts {
  private final int[] shuffled;
  private final int count;

  /** Deals so many rows into so many parts. */
  public Parts(int rows, int count, SplittableRandom random) {
    this.shuffled = Ranks.shuffled(rows, random);
    this.count = count;
  }

  /** The number of parts. */
  public int count() {
    return count;
  }

  /** The rows of one part, in random order. */
  public int[] get(int part) {
    return Arrays.copyOfRange(shuffled, start(part), start(part + 1));
  }

  /** The rows of each part. */
  public List<int[]> all() {
    return IntStream.range(0, count).mapToObj(this::get).toList();
  }

  /** The rows of all other parts; all rows for the part numbered {@link #count}. */
  public int[] without(int part) {
    int from = start(part);
    int to = Math.min(shuffled.length, start(part + 1));
    int[] rest = Arrays.copyOf(shuffled, shuffled.length - (to - from));
    System.arraycopy(shuffled, to, rest, from, shuffled.length - to);
    return rest;
  }

  /** The values in these rows. */
  public static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return picked;
  }

  private int start(int part) {
    return (int) ((long) part * shuffled.length / count);
  }
}
