package org.apportion.method.sobol;

import static org.apportion.method.sobol.Models.ISHIGAMI;
import static org.apportion.method.sobol.Models.halfWidth;
import static org.apportion.method.sobol.Models.index;
import static org.apportion.method.sobol.Models.method;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.api.Warning;
import org.apportion.numerics.Bootstrap;
import org.apportion.numerics.Moments;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SobolIntervalsTest {
  private static final int REPEATS = 200;

  private final Bench bench = Bench.create();

  private List<Result> repeat(String options, int runs) {
    return IntStream.rangeClosed(1, REPEATS)
        .mapToObj(seed -> bench.run(ISHIGAMI + method(options, runs, seed)))
        .toList();
  }

  private static double coverage(
      List<Result> results, String measure, String factor, double exact) {
    return results.stream()
            .map(result -> index(result, measure, factor))
            .filter(index -> index.low() <= exact && exact <= index.high())
            .count()
        / (double) REPEATS;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "intervals: percentile, points: random, resamples: 400",
        "intervals: moment, points: random, resamples: 100",
        "intervals: probable-error, points: random",
        "intervals: scrambles"
      })
  void intervalsCoverTheTruthAsOftenAsTheyClaim(String options) {
    List<Result> results = repeat(options, 5 * 512);

    for (int i = 0; i < 3; i++) {
      // 0.95 less four standard errors of a share of 200.
      assertThat(coverage(results, "S1", "x" + (i + 1), Models.ISHIGAMI_S1[i]))
          .isGreaterThan(0.888);
      assertThat(coverage(results, "ST", "x" + (i + 1), Models.ISHIGAMI_ST[i]))
          .isGreaterThan(0.888);
    }
  }

  @Test
  void halfIntervalsMissHalfOfTheTime() {
    List<Result> results = repeat("confidence: 0.5, points: random, resamples: 200", 5 * 512);

    // Four standard errors of a share of 200.
    assertThat(coverage(results, "ST", "x1", Models.ISHIGAMI_ST[0])).isCloseTo(0.5, within(0.142));
  }

  @Test
  void scramblesShowTheGainOfQuasiRandomPoints() {
    Index bootstrap = index(bench.run(ISHIGAMI + method("resamples: 200", 5 << 15, 1)), "S1", "x2");
    Index scrambles = index(bench.run(ISHIGAMI + method("scrambles: 8", 5 << 15, 1)), "S1", "x2");

    assertThat(halfWidth(scrambles)).isLessThan(halfWidth(bootstrap) / 3);
  }

  @Test
  void reproducesTheIntervalOfArchersTable() {
    double[] a = IntStream.range(0, 20).mapToDouble(i -> i / 2.0).toArray();
    String options = "estimator: sobol-1993, resamples: 10000, intervals: ";

    Index percentile =
        index(
            bench.run(
                Models.unitFactors(20) + method(options + "percentile", 22 * 512, 1),
                Models.gFunction(a)),
            "ST",
            "x1");
    Index moment =
        index(
            bench.run(
                Models.unitFactors(20) + method(options + "moment", 22 * 512, 1),
                Models.gFunction(a)),
            "ST",
            "x1");

    // Table IV.I prints a half-width of 0.107 for factor 1, and ends that agree to 0.007 at worst.
    // A bootstrap standard error of this heavy-tailed product varies by about a fifth between
    // samples.
    assertThat(halfWidth(percentile)).isBetween(0.107 / 1.6, 0.107 * 1.6);
    assertThat(halfWidth(moment)).isCloseTo(halfWidth(percentile), within(0.007));
    assertThat(0.480).isBetween(percentile.low(), percentile.high());
  }

  @Test
  void theTestOfDifferencesKeepsItsLevelAndFindsARealOne() {
    String study = Models.unitFactors(3) + "%s";
    List<Result> results =
        IntStream.rangeClosed(1, REPEATS)
            .mapToObj(
                seed ->
                    bench.run(
                        study.formatted(
                            method(
                                "differences: true, points: random, resamples: 300",
                                5 * 256,
                                seed)),
                        x -> x[0] + x[1] + 2 * x[2]))
            .toList();

    long falseAlarms =
        results.stream()
            .filter(result -> index(result, "ST_difference_p", "x1", "x2").value() < 0.2)
            .count();

    // 40 expected, with a standard deviation of 5.7.
    assertThat(falseAlarms).isBetween(17L, 63L);
    assertThat(results)
        .allSatisfy(
            result ->
                assertThat(index(result, "ST_difference_p", "x1", "x3").value()).isLessThan(0.01));
    assertThat(
            results.stream()
                .mapToDouble(result -> index(result, "ST_difference", "x1", "x3").value())
                .average()
                .orElseThrow())
        .isCloseTo(1.0 / 6 - 4.0 / 6, within(4 * 0.06 / Math.sqrt(REPEATS)));
  }

  @Test
  void theBiasEstimateHasTheSizeOfTheTrueBias() {
    // With one factor, ST is the variance with divisor 1 of each pair over the pooled variance with
    // divisor 2N. Over all pairings of the same 2N values its mean is exactly 2N / (2N - 1).
    double[] biases =
        IntStream.rangeClosed(1, REPEATS)
            .mapToDouble(
                seed ->
                    index(
                            bench.run(
                                Models.unitFactors(1)
                                    + method("diagnostics: true, points: random", 3 * 32, seed),
                                x -> x[0]),
                            "ST_bias",
                            "x1")
                        .value())
            .toArray();

    // The bootstrap finds the first term in 1 / N; the next is smaller by a factor of order 1 / 32.
    assertThat(Moments.mean(biases))
        .isCloseTo(1.0 / 63, within(4 * Moments.sd(biases) / Math.sqrt(REPEATS) + 3.0 / 32 / 63));
  }

  @Test
  void theJackknifeAfterBootstrapAsksForMoreResamplesOnlyWhenThereAreFew() {
    Result few = bench.run(ISHIGAMI + method("diagnostics: true, resamples: 40", 5 * 512, 1));
    Result many = bench.run(ISHIGAMI + method("diagnostics: true, resamples: 2000", 5 * 512, 1));

    assertThat(few.warnings()).extracting(Warning::code).contains("few-resamples");
    assertThat(many.warnings()).extracting(Warning::code).doesNotContain("few-resamples");
  }

  @Test
  void theJackknifeAfterBootstrapFindsTheErrorsOfTheEndsForAMean() {
    int n = 50;
    double[] values = IntStream.range(0, n).mapToDouble(i -> i).toArray();
    double error = Moments.sd(values) / Math.sqrt(n);
    Bootstrap many = new Bootstrap(n, 200_000, Bench.create().context(1));

    JackknifeAfterBootstrap.Check check =
        new JackknifeAfterBootstrap(many, n)
            .check(many.apply(new double[][] {values}, same -> same)[0], 0.95);

    // An end is mean -+ 1.96 s / sqrt(n). For uniform values var(s) = 0.2 s^2 / n, which gives
    // se = error * sqrt(1 + 0.2 * 1.96^2 / n). Resampling noise adds 0.2% and scatters it by 0.8%.
    assertThat(check.lowError())
        .isCloseTo(error * Math.sqrt(1 + 0.2 * 3.84 / n), withinPercentage(5));
    assertThat(check.highError())
        .isCloseTo(error * Math.sqrt(1 + 0.2 * 3.84 / n), withinPercentage(5));
  }

  @Test
  void theResamplingErrorIsThatOfAQuantileOfSoManyValues() {
    int n = 4000;
    double[] values = new SplittableRandom(1).doubles(n).toArray();
    double error = Moments.sd(values) / Math.sqrt(n);
    double[] found = new double[10];

    for (int seed = 0; seed < found.length; seed++) {
      Bootstrap bootstrap = new Bootstrap(n, 1000, Bench.create().context(seed));
      found[seed] =
          new JackknifeAfterBootstrap(bootstrap, n)
              .check(bootstrap.apply(new double[][] {values}, same -> same)[0], 0.95)
              .resamplingError();
    }

    // The 2.5% quantile of B normal values has the error sqrt(0.025 * 0.975 / B) / 0.05845. Each
    // estimate rests on some 15 spacings at each end, so the mean of ten is good to about 7%.
    assertThat(Moments.mean(found))
        .isCloseTo(error * Math.sqrt(0.025 * 0.975 / 1000) / 0.05845, withinPercentage(28));
  }
}
