package org.apportion.numerics.sample;

import java.util.Arrays;
import org.apportion.api.Law;
import org.apportion.numerics.Ranks;

/**
 * A factor's or an output's values, sorted once. Equal values form a level, and nothing here ever
 * splits a level, so the order of the rows cannot leak into an estimate. Do not change the arrays.
 */
public final class Column {
  private final double[] values;
  private final Law.Kind kind;
  private final int[] order;
  private final int[] levelOf;
  private final int[] starts;

  /** Sorts values that are of this kind. */
  public Column(double[] values, Law.Kind kind) {
    this.values = values;
    this.kind = kind;
    order = Ranks.order(values);
    levelOf = new int[values.length];
    int[] found = new int[values.length + 1];
    int levels = 0;
    for (int i = 0; i < order.length; i++) {
      if (i == 0 || values[order[i]] != values[order[i - 1]]) {
        found[levels++] = i;
      }
      levelOf[order[i]] = levels - 1;
    }
    found[levels] = values.length;
    starts = Arrays.copyOf(found, levels + 1);
  }

  /** A column of numbers, such as an output. */
  public static Column of(double[] values) {
    return new Column(values, Law.Kind.CONTINUOUS);
  }

  /** The value in each row. */
  public double[] values() {
    return values;
  }

  /** The number of rows. */
  public int rows() {
    return values.length;
  }

  /** Whether the values stand for labels, whose order means nothing. */
  public boolean isCategorical() {
    return kind == Law.Kind.CATEGORICAL;
  }

  /** Whether its law has separate levels, be they numbers or labels. */
  public boolean isDiscrete() {
    return kind != Law.Kind.CONTINUOUS;
  }

  /** The rows from the least value to the greatest. */
  public int[] order() {
    return order;
  }

  /** The number of distinct values. */
  public int levels() {
    return starts.length - 1;
  }

  /** The level of a row, from 0 for the least value. */
  public int level(int row) {
    return levelOf[row];
  }

  /** Where a level starts in {@link #order}; the number of rows for one past the last. */
  public int start(int level) {
    return starts[level];
  }

  /** Each row's rank, scaled to lie between 0 and 1; a level shares the mean of its ranks. */
  public double[] ranks() {
    double[] ranks = new double[rows()];
    Arrays.setAll(ranks, row -> middle(levelOf[row]));
    return ranks;
  }

  /** The same for some rows, ranked among themselves. */
  public double[] ranksAmong(int[] rows) {
    int[] below = new int[levels() + 1];
    for (int row : rows) {
      below[levelOf[row] + 1]++;
    }
    for (int level = 0; level < levels(); level++) {
      below[level + 1] += below[level];
    }
    double[] ranks = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      int level = levelOf[rows[i]];
      ranks[i] = ((double) below[level] + below[level + 1]) / (2.0 * rows.length);
    }
    return ranks;
  }

  /**
   * Up to {@code count} classes of about equal size, in ascending order. Labels, and a column with
   * no more levels than that, get a class for each level.
   */
  public Partition classes(int count) {
    if (isCategorical() || levels() <= count) {
      return Partition.of(levelOf, levels());
    }
    int[] classOfLevel = new int[levels()];
    for (int level = 1; level < levels(); level++) {
      boolean next = (int) (middle(level) * count) > (int) (middle(level - 1) * count);
      classOfLevel[level] = classOfLevel[level - 1] + (next ? 1 : 0);
    }
    int[] classOf = new int[rows()];
    Arrays.setAll(classOf, row -> classOfLevel[levelOf[row]]);
    return Partition.of(classOf, classOfLevel[levels() - 1] + 1);
  }

  private double middle(int level) {
    return ((double) starts[level] + starts[level + 1]) / (2.0 * rows());
  }
}
