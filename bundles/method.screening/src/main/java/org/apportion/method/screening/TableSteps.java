package org.apportion.method.screening;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apportion.api.BadInputException;
import org.apportion.api.Factor;
import org.apportion.api.Table;
import org.apportion.numerics.law.Laws;

/** The length in the unit cube of the moves in a table of trajectories. */
final class TableSteps {
  /** Moves that differ by less than this share are equal but for the digits of the file. */
  private static final double ROUNDING = 0.02;

  private TableSteps() {}

  /** Refuses values beyond a declared law, where a move would seem shorter than it is. */
  static void checkLaws(Table table, int size) {
    for (int i = 0; i < table.factors().size(); i++) {
      Factor factor = table.factors().get(i);
      if (!LawShapes.hasDensity(factor.law())) {
        continue;
      }
      double[] x = table.inputs()[i];
      double slack = ROUNDING * moves(x, size).min().orElse(0);
      double least = factor.law().quantile(0) - slack;
      double most = factor.law().quantile(1) + slack;
      for (int row = 0; row < x.length; row++) {
        if (x[row] < least || x[row] > most) {
          throw new BadInputException(
              table.places().apply(row),
              "%s is %s, outside its law %s".formatted(factor.name(), x[row], factor.law().text()),
              "Declare the laws that the Morris design was made with, or leave --factors out.");
        }
      }
    }
  }

  /**
   * The one length for the factors that have no declared law; absent if there are none. It is a
   * move over the range in columns that show the whole grid and move evenly. If none does, it is p
   * / 2(p - 1), as on Morris' grid of p levels.
   */
  static OptionalDouble length(Table table, int size) {
    List<double[]> columns =
        IntStream.range(0, table.factors().size())
            .filter(i -> Laws.isEmpirical(table.factors().get(i).law()))
            .mapToObj(i -> table.inputs()[i])
            .toList();
    if (columns.isEmpty()) {
      return OptionalDouble.empty();
    }
    long levels = columns.stream().mapToLong(TableSteps::levels).max().orElseThrow();
    double[] shares =
        columns.stream()
            .filter(x -> levels(x) == levels)
            .mapToDouble(x -> evenShare(x, size))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return OptionalDouble.of(
        shares.length > 0 ? shares[shares.length / 2] : levels / (2.0 * (levels - 1)));
  }

  private static long levels(double[] x) {
    return Arrays.stream(x).map(value -> value + 0.0).distinct().count();
  }

  /** A move over the column's range, or NaN if moves differ in length. */
  private static double evenShare(double[] x, int size) {
    DoubleSummaryStatistics moves = moves(x, size).summaryStatistics();
    DoubleSummaryStatistics values = Arrays.stream(x).summaryStatistics();
    double share = moves.getAverage() / (values.getMax() - values.getMin());
    return share > 0 && moves.getMax() <= (1 + ROUNDING) * moves.getMin() ? share : Double.NaN;
  }

  private static DoubleStream moves(double[] x, int size) {
    return IntStream.range(0, x.length / size)
        .mapToDouble(block -> Math.abs(x[block * size + size - 1] - x[block * size]));
  }
}
