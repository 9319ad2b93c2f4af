package org.apportion.cli;

import org.apportion.numerics.Numbers;

/** Lengths of time as people say them. */
final class Times {
  private Times() {}

  /** To two digits or so, in a unit that suits. */
  static String rough(double seconds) {
    if (seconds < 1) {
      return Numbers.significant(seconds * 1000, 2) + " ms";
    }
    if (seconds < 100) {
      return Numbers.significant(seconds, 2) + " s";
    }
    if (seconds < 100 * 60) {
      return Numbers.significant(seconds / 60, 2) + " min";
    }
    return seconds < 48 * 3600
        ? Numbers.significant(seconds / 3600, 2) + " h"
        : Numbers.significant(seconds / 86_400, 2) + " days";
  }
}
