package org.apportion.method.distribution;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apportion.api.BadInputException;
import org.apportion.api.Estimate;
import org.apportion.api.Findings;
import org.apportion.api.Law;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Setting;
import org.apportion.numerics.Numbers;
import org.apportion.numerics.Ranks;
import org.apportion.numerics.sample.Column;

/**
 * The region of an output that lies above a threshold, which is given outright or as a quantile.
 */
final class Target {
  static final Option<Optional<Double>> THRESHOLD =
      Option.of(
          "threshold",
          "number",
          "",
          "the target is the runs whose output is above this",
          value -> isBlank(value) ? Optional.empty() : Optional.of(value.number()));

  /** The option that every method takes, of which only the word is needed here. */
  private static final Option<String> TRANSFORM = Option.text("transform", "none", "");

  private static final int LEAST_RUNS = 5;
  private static final int ENOUGH_RUNS = 20;

  private final Optional<Double> threshold;
  private final Optional<Double> quantile;

  /**
   * Reads the options.
   *
   * @throws BadInputException if they conflict
   */
  Target(Options options, Option<Optional<Double>> quantileOption) {
    threshold = options.get(THRESHOLD);
    quantile = options.get(quantileOption);
    Setting given = options.setting(THRESHOLD);
    if (threshold.isPresent() && options.isSet(quantileOption)) {
      throw given.error("both threshold and quantile are set", "Give one of them.");
    }
    if (threshold.isPresent() && !options.get(TRANSFORM).strip().equalsIgnoreCase("none")) {
      throw given.error(
          "the threshold " + given + " is in the output's units, but the output is transformed",
          "Leave the transform out: it would not change which runs are above the threshold.");
    }
  }

  /** The option for a quantile; an empty default means none. */
  static Option<Optional<Double>> quantile(String fallback) {
    return Option.of(
        "quantile",
        "number",
        fallback,
        "the target is the runs above this quantile of the output",
        value -> {
          if (isBlank(value)) {
            return Optional.empty();
          }
          if (!(value.number() > 0 && value.number() < 1)) {
            throw value.error(
                "'" + value + "' is out of range", "Give a number between 0 and 1, such as 0.95.");
          }
          return Optional.of(value.number());
        });
  }

  boolean isSet() {
    return threshold.isPresent() || quantile.isPresent();
  }

  /** The fewest rows that leave enough on both sides. */
  long leastRows() {
    if (threshold.isPresent() || quantile.isEmpty()) {
      return 2L * LEAST_RUNS;
    }
    double smaller = Math.min(quantile.get(), 1 - quantile.get());
    return Math.round(LEAST_RUNS / smaller);
  }

  /**
   * A column that is 1 in the target and 0 elsewhere; none, with a warning, if a side has too few
   * runs. Adds the figures {@code threshold} and {@code exceedance}, the share of runs above it.
   */
  Optional<Column> split(String output, double[] values, Findings findings) {
    double limit = threshold.orElseGet(() -> atQuantile(values));
    double[] above = Arrays.stream(values).map(value -> value > limit ? 1 : 0).toArray();
    long count = Arrays.stream(values).filter(value -> value > limit).count();
    findings.add(output, "threshold", List.of(), Estimate.of(limit));
    findings.add(output, "exceedance", List.of(), Estimate.of((double) count / values.length));
    long smaller = Math.min(count, values.length - count);
    if (smaller < ENOUGH_RUNS) {
      DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
      findings.warn(
          "few-runs",
          ("%s of the %s runs have %s above %s, which leaves %s on one side. Add runs, or move the"
                  + " threshold: the runs reach from %s to %s.")
              .formatted(
                  count,
                  values.length,
                  output,
                  Numbers.significant(limit, 6),
                  smaller < LEAST_RUNS ? "too few for any figure" : "few",
                  Numbers.significant(range.getMin(), 6),
                  Numbers.significant(range.getMax(), 6)));
    }
    return smaller < LEAST_RUNS
        ? Optional.empty()
        : Optional.of(new Column(above, Law.Kind.CATEGORICAL));
  }

  /**
   * Where the quantile is the greatest value, as for a flag, the target is the runs that have it.
   */
  private double atQuantile(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double limit = Ranks.quantile(sorted, quantile.orElseThrow());
    double greatest = sorted[sorted.length - 1];
    return limit < greatest
        ? limit
        : Arrays.stream(sorted).filter(value -> value < greatest).max().orElse(limit);
  }

  private static boolean isBlank(Setting value) {
    return value.isText() && value.text().isEmpty();
  }
}
