package org.apportion.numerics.sample;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apportion.numerics.Ranks;

/**
 * Rows sorted into classes, none of which is empty.
 *
 * @param classOf each row's class, from 0
 * @param sizes the number of rows in each class
 */
public record Partition(int[] classOf, int[] sizes) {
  /** Counts the rows of so many classes. */
  public static Partition of(int[] classOf, int count) {
    int[] sizes = new int[count];
    for (int each : classOf) {
      sizes[each]++;
    }
    return new Partition(classOf, sizes);
  }

  /** The occupied cells of a grid that cuts each column into its {@link Column#classes}. */
  public static Partition grid(List<Column> columns, int classes) {
    Partition cells = columns.get(0).classes(classes);
    for (Column column : columns.subList(1, columns.size())) {
      cells = cells.cut(column, classes);
    }
    return cells;
  }

  /**
   * The most classes along each column with which a {@link #grid} has no more than so many cells; 0
   * if the labels alone make more.
   */
  public static int finest(List<Column> columns, int cells) {
    int fits = 0;
    int tooMany = columns.stream().mapToInt(Column::levels).max().orElseThrow() + 1;
    while (tooMany - fits > 1) {
      int classes = (fits + tooMany) >>> 1;
      double product = 1;
      for (Column column : columns) {
        product *= column.isCategorical() ? column.levels() : Math.min(classes, column.levels());
      }
      if (product <= cells) {
        fits = classes;
      } else {
        tooMany = classes;
      }
    }
    return fits;
  }

  /** The number of classes. */
  public int count() {
    return sizes.length;
  }

  /** The mean of the values in each class. */
  public double[] means(double[] values) {
    double[] means = new double[count()];
    for (int row = 0; row < classOf.length; row++) {
      means[classOf[row]] += values[row] / sizes[classOf[row]];
    }
    return means;
  }

  /** The rows of each class, ascending. */
  public int[][] members() {
    int[][] members = new int[count()][];
    Arrays.setAll(members, each -> new int[sizes[each]]);
    int[] filled = new int[count()];
    for (int row = 0; row < classOf.length; row++) {
      members[classOf[row]][filled[classOf[row]]++] = row;
    }
    return members;
  }

  /** Classes of the same sizes whose rows are drawn at random, as those of an idle factor are. */
  public Partition shuffled(SplittableRandom random) {
    int[] rows = Ranks.shuffled(classOf.length, random);
    int[] drawn = new int[rows.length];
    int next = 0;
    for (int each = 0; each < sizes.length; each++) {
      for (int i = 0; i < sizes[each]; i++) {
        drawn[rows[next++]] = each;
      }
    }
    return new Partition(drawn, sizes);
  }

  private Partition cut(Column column, int classes) {
    int[] slabOf = column.classes(classes).classOf();
    int[] lastSlab = new int[count()];
    Arrays.fill(lastSlab, -1);
    int[] lastCell = new int[count()];
    int[] cellOf = new int[classOf.length];
    int cells = 0;
    for (int row : column.order()) {
      int old = classOf[row];
      if (lastSlab[old] != slabOf[row]) {
        lastSlab[old] = slabOf[row];
        lastCell[old] = cells++;
      }
      cellOf[row] = lastCell[old];
    }
    return of(cellOf, cells);
  }
}
