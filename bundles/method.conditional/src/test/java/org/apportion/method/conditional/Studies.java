package org.apportion.method.conditional;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apportion.api.Execution;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.api.Study;
import org.apportion.testkit.Bench;

/** Test models with their exact indices. */
final class Studies {
  static final Bench BENCH = Bench.create();

  static final Known ISHIGAMI =
      new Known(
          Studies::ishigami,
          new double[] {0.31391, 0.44241, 0},
          new double[] {0.55759, 0.44241, 0.24368});

  private static final double[] CASE_C = {0, 1, 4.5, 9, 99, 99, 99, 99};

  /** A function on the unit cube with its S1 and ST. */
  record Known(ToDoubleFunction<double[]> function, double[] first, double[] total) {
    Result run(String method, int runs, long seed) {
      return run(method, runs, seed, "");
    }

    Result run(String method, int runs, long seed, String more) {
      String factors =
          IntStream.rangeClosed(1, first.length)
              .mapToObj(i -> "x" + i + ": 'uniform(0, 1)'")
              .collect(Collectors.joining(", ", "factors: {", "}\n"));
      Study study = BENCH.parse(factors + tail(method, runs, seed) + more);
      return BENCH.run(
          study, new Execution().withJobs(1).withModel(Bench.model(first.length, function)));
    }
  }

  private Studies() {}

  static Known caseC() {
    double[] parts = Arrays.stream(CASE_C).map(a -> 1 / (3 * (1 + a) * (1 + a))).toArray();
    double product = Arrays.stream(parts).reduce(1, (all, part) -> all * (1 + part));
    return new Known(
        x ->
            IntStream.range(0, CASE_C.length)
                .mapToDouble(i -> (Math.abs(4 * x[i] - 2) + CASE_C[i]) / (1 + CASE_C[i]))
                .reduce(1, (a, b) -> a * b),
        Arrays.stream(parts).map(part -> part / (product - 1)).toArray(),
        Arrays.stream(parts).map(part -> part * product / (1 + part) / (product - 1)).toArray());
  }

  /** x2 where x1 is above c, and -x2 elsewhere. */
  static Known switchAt(double c) {
    double mean = 0.5 - c;
    double variance = 1.0 / 3 - mean * mean;
    double first = c * (1 - c) / variance;
    double second = mean * mean / 3 / variance;
    return new Known(
        x -> x[0] > c ? x[1] : -x[1],
        new double[] {first, second},
        new double[] {1 - second, 1 - first});
  }

  static Result run(String factors, String formula, String method, int runs) {
    return BENCH.run(
        "factors: {%s}\nmodel: {expression: '%s'}\n".formatted(factors, formula)
            + tail(method, runs, 1));
  }

  static Index index(Result result, String measure, String factor) {
    return result.find("y", measure, factor).orElseThrow();
  }

  static boolean covers(Index index, double exact) {
    return index.low() <= exact && exact <= index.high();
  }

  /** Asserts a narrow interval, and the truth within twice its reach: four standard errors. */
  static void assertAgrees(Index index, double exact) {
    assertThat(index.high() - index.low()).as("the width of %s", index).isLessThan(0.12);
    assertThat(exact)
        .as("%s", index)
        .isBetween(2 * index.low() - index.value() - 1e-9, 2 * index.high() - index.value() + 1e-9);
  }

  private static String tail(String method, int runs, long seed) {
    return "method: %s\nruns: %s\nseed: %s\n".formatted(method, runs, seed);
  }

  private static double ishigami(double[] unit) {
    double[] x = Arrays.stream(unit).map(u -> Math.PI * (2 * u - 1)).toArray();
    return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2);
  }
}
