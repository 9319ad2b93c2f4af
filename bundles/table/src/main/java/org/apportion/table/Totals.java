package org.apportion.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Tells the rows that sum up a table from its runs. */
final class Totals {
  private static final int LEAST_SUMMED = 8;

  /** A total is written with four digits or more, and a mean with three of the values' size. */
  private static final double TOLERANCE = 5e-4;

  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?:(?:grand |sub)?totals?|sum(?:me)?|mean|average|avg|median|min(?:imum)?|max(?:imum)?|count|variance"
              + "|sd|st\\.? ?dev|std\\.? ?(?:dev)?|standard deviation|gesamt|mittelwert|somme|moyenne|итого|合[计計])[.:]?",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

  private Totals() {}

  /** Whether a row that starts with this text may be a summary. */
  static boolean isLabel(String text) {
    return SUMMARY.matcher(text).matches();
  }

  /**
   * Whether the last of so many rows holds the sums of at least two columns and no other numbers,
   * or their means. The centre of a factorial design is a mean too, so that must stand apart.
   */
  static boolean endIn(List<Column> columns, int[] lines, int count) {
    if (count <= LEAST_SUMMED) {
      return false;
    }
    List<double[]> filled =
        columns.stream()
            .filter(NumberColumn.class::isInstance)
            .map(Column::peek)
            .filter(values -> !Double.isNaN(values[count - 1]))
            .toList();
    boolean apart =
        lines[count - 1] > lines[count - 2] + 1 && lines[count - 2] == lines[count - 3] + 1;
    return filled.size() > 1
        && (filled.stream().allMatch(values -> isSum(values, count - 1))
            || (apart && filled.stream().allMatch(values -> isMean(values, count - 1))));
  }

  private static DoubleStream above(double[] values, int row) {
    return Arrays.stream(values, 0, row).filter(Double::isFinite);
  }

  private static boolean isSum(double[] values, int row) {
    double sum = above(values, row).sum();
    return Math.abs(values[row] - sum) < TOLERANCE * Math.abs(sum);
  }

  private static boolean isMean(double[] values, int row) {
    double mean = above(values, row).average().orElse(Double.NaN);
    return Math.abs(values[row] - mean)
        < TOLERANCE * above(values, row).map(Math::abs).max().orElse(0);
  }
}
