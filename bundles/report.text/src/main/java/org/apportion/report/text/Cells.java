package org.apportion.report.text;

import java.util.List;
import java.util.Locale;
import org.apportion.api.Index;
import org.apportion.numerics.Numbers;
import org.apportion.report.Measures;

/** Figures as they stand in the text report's tables. */
final class Cells {
  /** A bar of this many signs is all of the variance. */
  private static final int BAR = 25;

  private Cells() {}

  /** Whether three decimals suit these figures; otherwise they get three significant digits. */
  static boolean fixed(List<Index> column) {
    double largest =
        column.stream()
            .mapToDouble(index -> Math.abs(index.value()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    boolean share = column.stream().allMatch(index -> Measures.isShare(index.measure()));
    return largest < 100 && (share || largest >= 0.05);
  }

  static String number(double value, boolean fixed) {
    if (!Double.isFinite(value)) {
      return " undefined";
    }
    String text =
        fixed
            ? String.format(Locale.ROOT, "%.3f", value).replace("-0.000", "0.000")
            : Numbers.significant(value, 3);
    return text.startsWith("-") ? text : " " + text;
  }

  static String figure(Index index, boolean fixed) {
    String value = number(index.value(), fixed);
    return index.hasInterval()
        ? value
            + " ["
            + number(index.low(), fixed)
            + ","
            + spaced(number(index.high(), fixed))
            + "]"
        : value;
  }

  private static String spaced(String number) {
    return " " + number.strip();
  }

  /** Solid up to {@code alone} and shaded from there to {@code total}, both out of 1. */
  static String bar(double alone, double total) {
    int solid = signs(alone);
    return "█".repeat(solid) + "░".repeat(Math.max(0, signs(total) - solid));
  }

  private static int signs(double share) {
    return (int) Math.max(0, Math.min(BAR, Math.round(share * BAR)));
  }
}
