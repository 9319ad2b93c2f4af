package org.apportion.tests.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.numerics.Series;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published figures of Level E; docs/validation/level-e.md has them side by side. */
class LevelEValidationTest {
  private static final String ON_RANKS = "sobol(transform=rank, resamples=200)";
  private static final String ON_LOGS = "sobol(transform=log, resamples=200)";

  private static final Result RESULT =
      Bench.create()
          .run(
              """
              model: {benchmark: level-e}
              method:
                - sobol: {transform: rank, resamples: 200}
                - sobol: {transform: log, resamples: 200}
              runs: 57344
              seed: 1
              """);

  private static Stream<Index> figures(String method, String measure, String factor) {
    return RESULT.indices().stream()
        .filter(index -> index.method().equals(method) && index.measure().equals(measure))
        .filter(index -> index.factors().equals(List.of(factor)));
  }

  /** First-order indices from an independent solver of the same specification. */
  @ParameterizedTest
  @CsvSource({
    "peak, false, v1, 0.153",
    "peak, false, W, 0.218",
    "peak, true, v1, 0.403",
    "peak, true, W, 0.515",
    "peak_time, true, v1, 0.332",
    "peak_time, true, RI1, 0.071",
    "peak_time, true, RC1, 0.049",
    "peak_time, true, RC2, 0.017"
  })
  void firstOrderIndicesOfThePeak(String output, boolean log, String factor, double expected) {
    Index index =
        figures(log ? ON_LOGS : ON_RANKS, log ? "S1" : "S1_raw", factor)
            .filter(figure -> figure.output().equals(output))
            .findFirst()
            .orElseThrow();
    // The bootstrap takes quasi-random points for random ones, so its interval is generous.
    assertThat(expected).isBetween(index.low(), index.high());
    assertThat(index.high() - index.low()).isLessThan(log ? 0.1 : 0.2);
  }

  private static double meanOverTime(String measure, String factor) {
    return figures(ON_RANKS, measure, factor)
        .filter(index -> !Series.step(index.output()).isEmpty())
        .mapToDouble(Index::value)
        .average()
        .orElseThrow();
  }

  /** Saltelli and Sobol' 1995, Figures 3 and 4. */
  @Test
  void ranksHideTheStreamAndAWarningSaysSo() {
    // The dose is A / W, so ST = 1 - r + r S1 with r = E[1 / W]^2 / E[1 / W^2]. At this size the
    // heavy tails leave a raw total index good to some 0.2.
    double r = 2 * 0.99 * 0.99 / (0.9999 * Math.log(100));
    assertThat(meanOverTime("ST_raw", "W"))
        .isCloseTo(1 - r + r * meanOverTime("S1_raw", "W"), within(0.2));
    assertThat(meanOverTime("ST", "W")).isBetween(0.01, 0.05);
    assertThat(meanOverTime("ST", "v1")).isGreaterThan(0.5);
    assertThat(RESULT.warnings())
        .filteredOn(warning -> warning.code().equals("rank-distortion"))
        .anyMatch(warning -> Pattern.compile("\\bW\\b").matcher(warning.message()).find());
  }
}
