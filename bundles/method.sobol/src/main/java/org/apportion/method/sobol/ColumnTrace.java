package org.apportion.method.sobol;

import static org.apportion.method.sobol.Arrangement.A;
import static org.apportion.method.sobol.Arrangement.B;
import static org.apportion.method.sobol.Arrangement.FIRST_MIXED;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far one input follows an arrangement: in each mixed slot it must always have its value from
 * A, or always that from B. Base points where the two are equal, as they often are for a discrete
 * or rounded factor, show nothing. A missing value fits anywhere.
 */
final class ColumnTrace {
  /** Copies of one value agree to the six digits that programs print by default. */
  private static final double RELATIVE = 1e-5;

  /** Or to six decimals of the range; and never by more than a thousandth of it. */
  private static final double OF_RANGE = 1e-6;

  private static final double MOST_OF_RANGE = 1e-3;
  private static final int RANGE_ROWS = 256;

  /** An input whose A and B are equal at so many base points is no factor of the design. */
  private static final int MOST_SILENT = 2000;

  /** Three base points with six different values do not fit by chance. */
  private static final int TELLING_VALUES = 6;

  private final double[] column;
  private final double range;
  private final Arrangement arrangement;
  private final BitSet fromB = new BitSet();
  private final Set<Double> valuesOfA = new HashSet<>();
  private final Set<Double> valuesOfB = new HashSet<>();
  private int witnesses;
  private int brokenRow = -1;

  ColumnTrace(double[] column, double range, Arrangement arrangement) {
    this.column = column;
    this.range = range;
    this.arrangement = arrangement;
    for (int point = 0; point < arrangement.points() && brokenRow < 0; point++) {
      if (witnesses == 0 && point > MOST_SILENT) {
        return;
      }
      follow(point);
    }
  }

  /** The range of some rows from all over a column. */
  static double range(double[] column) {
    int step = Math.max(1, column.length / RANGE_ROWS);
    DoubleSummaryStatistics some =
        IntStream.range(0, column.length / step)
            .mapToDouble(i -> column[i * step])
            .filter(Double::isFinite)
            .summaryStatistics();
    return Math.max(0, some.getMax() - some.getMin());
  }

  private void follow(int point) {
    double a = column[arrangement.row(point, A)];
    double b = column[arrangement.row(point, B)];
    double size = Math.max(Math.abs(a), Math.abs(b));
    double tolerance = Math.min(MOST_OF_RANGE * range, RELATIVE * size + OF_RANGE * range);
    boolean apart = Math.abs(a - b) > 2 * tolerance;
    for (int slot = FIRST_MIXED; slot < arrangement.slots(); slot++) {
      double value = column[arrangement.row(point, slot)];
      apart &= !Double.isNaN(value);
      if (witnesses == 0) {
        fromB.set(slot, Math.abs(value - b) < Math.abs(value - a));
      }
      if (Math.abs(value - (fromB.get(slot) ? b : a)) > tolerance && !Double.isNaN(a + b)) {
        brokenRow = arrangement.row(point, slot);
        return;
      }
    }
    witnesses += apart ? 1 : 0;
    if (apart && !isTelling()) {
      valuesOfA.add(a);
      valuesOfB.add(b);
    }
  }

  /** The mixed slots in which it has its value from B. */
  BitSet fromB() {
    return fromB;
  }

  /** The number of base points that bear out {@link #fromB}. */
  int witnesses() {
    return witnesses;
  }

  /** The first row that does not fit, or -1. */
  int brokenRow() {
    return brokenRow;
  }

  /** Whether it fits throughout. The corners of a factorial design fit too, but never move. */
  boolean fits() {
    return brokenRow < 0 && valuesOfA.size() > 1 && valuesOfB.size() > 1;
  }

  /** Whether it shows the arrangement for sure, even if it breaks off later. */
  boolean isTelling() {
    return 2 * Math.min(valuesOfA.size(), valuesOfB.size()) >= TELLING_VALUES
        && Stream.concat(valuesOfA.stream(), valuesOfB.stream()).distinct().count()
            >= TELLING_VALUES;
  }
}
