package org.apportion.sampler.basic;

import java.util.Arrays;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apportion.api.Context;
import org.apportion.api.Design;

/**
 * Sobol' points in Gray-code order. A coordinate is kept as a long whose lowest bit is the first
 * binary digit of the fraction, which is the form that {@link Scramble} works on.
 */
abstract class SobolDesign extends PlainDesign {
  /** The dimensions for which Commons Math has direction numbers. */
  static final int MAX_DIMENSIONS = 1000;

  private final long[][] directions;

  private SobolDesign(int dimensions, int rows) {
    super(rows);
    directions = directions(Math.min(dimensions, MAX_DIMENSIONS));
  }

  /** The sequence itself, from its second point: the first is 0, which has no finite quantile. */
  static Design plain(int dimensions, int rows) {
    return new SobolDesign(dimensions, rows) {
      @Override
      void fill(int dimension, int first, int count, double[] column) {
        for (int i = 0; i < count; i++) {
          column[i] = (Long.reverse(digits(dimension, first + i + 1)) >>> 11) * 0x1p-53;
        }
      }
    };
  }

  /**
   * The scrambled sequence. Each further set of 1,000 dimensions repeats the first with its points
   * in an independent order that keeps every aligned run of 2^m points together (Burley 2020).
   */
  static Design scrambled(int dimensions, int rows, Context context) {
    Scramble[] scrambles = new Scramble[dimensions];
    Arrays.setAll(scrambles, dimension -> new Scramble(context.random("scramble", dimension)));
    Scramble[] orders = new Scramble[dimensions / MAX_DIMENSIONS + 1];
    Arrays.setAll(orders, set -> new Scramble(context.random("order", set)));
    return new SobolDesign(dimensions, rows) {
      @Override
      void fill(int dimension, int first, int count, double[] column) {
        int set = dimension / MAX_DIMENSIONS;
        for (int i = 0; i < count; i++) {
          int index = set == 0 ? first + i : orders[set].shuffle(first + i);
          long digits = digits(dimension % MAX_DIMENSIONS, index);
          column[i] = unit(Long.reverse(scrambles[dimension].apply(digits)));
        }
      }
    };
  }

  /** Point 2^(k+1) - 1 has the Gray code 2^k, so its coordinates are the k-th direction numbers. */
  private static long[][] directions(int dimensions) {
    SobolSequenceGenerator generator = new SobolSequenceGenerator(dimensions);
    long[][] directions = new long[dimensions][Integer.SIZE - 1];
    for (int bit = 0; bit < Integer.SIZE - 1; bit++) {
      double[] point = generator.skipTo((int) ((2L << bit) - 1));
      for (int dimension = 0; dimension < dimensions; dimension++) {
        directions[dimension][bit] = Long.reverse((long) (point[dimension] * 0x1p52) << 12);
      }
    }
    return directions;
  }

  final long digits(int dimension, int index) {
    long digits = 0;
    for (int gray = index ^ (index >>> 1); gray != 0; gray &= gray - 1) {
      digits ^= directions[dimension][Integer.numberOfTrailingZeros(gray)];
    }
    return digits;
  }

  abstract void fill(int dimension, int first, int count, double[] column);

  @Override
  public void fill(int first, int count, double[][] columns) {
    for (int dimension = 0; dimension < columns.length; dimension++) {
      fill(dimension, first, count, columns[dimension]);
    }
  }

  @Override
  public boolean extensible() {
    return true;
  }
}
