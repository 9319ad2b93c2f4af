package org.apportion.report;

import java.util.Set;
import java.util.stream.Collectors;
import org.apportion.api.Result;
import org.apportion.api.Warning;

/** What a result's warnings mean for the claims that may be made of it. */
final class Doubts {
  /** Warnings that leave intervals of shares true. Any other, a third party's too, casts doubt. */
  private static final Set<String> HARMLESS =
      Set.of(
          "not-converged",
          "failed-runs",
          "unfinished",
          "rows-unused",
          "constant-output",
          "log-undefined",
          "groups-ignored",
          "few-resamples",
          "rank-distortion",
          "raw-unreliable",
          "low-r2",
          "exact-fit",
          "categorical-factor",
          "constant-factor");

  private Doubts() {}

  /** Whether an interval may not hold, so that a small index is no licence to fix a factor. */
  static boolean exist(Result result) {
    return !HARMLESS.containsAll(codes(result));
  }

  static Set<String> codes(Result result) {
    return result.warnings().stream().map(Warning::code).collect(Collectors.toSet());
  }
}
