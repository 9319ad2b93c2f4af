package org.apportion.report.text;

import org.apportion.api.Index;
import org.apportion.report.Figures;

/** Figures as they stand in the text report's tables. */
final class Cells {
  /** A bar of this many signs is all of the variance. */
  private static final int BAR = 25;

  private Cells() {}

  /** The number with room for a sign, so that a column lines up. */
  static String number(double value, boolean fixed) {
    String text = Figures.number(value, fixed);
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
