package org.apportion.method.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apportion.api.Execution;
import org.apportion.api.Factors;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.api.Table;
import org.apportion.api.Warning;
import org.apportion.testkit.Bench;

/** Test functions with their exact indices, and ways to run them. */
final class Models {
  static final Bench BENCH = Bench.create();

  static final String ISHIGAMI =
      """
      factors: {x1: "uniform(-pi, pi)", x2: "uniform(-pi, pi)", x3: "uniform(-pi, pi)"}
      model: {expression: sin(x1) + 7 * sin(x2)^2 + 0.1 * x3^4 * sin(x1)}
      """;

  /** PAMINA, section 5.1. */
  static final double[] ISHIGAMI_S1 = {0.313905, 0.442411, 0};

  static final double[] ISHIGAMI_ST = {0.557589, 0.442411, 0.243684};

  /** Variances: 1/3 for a, 1/9 for a b, 4/3 for c, 1/3 for d and 4/9 for b d; 23/9 in all. */
  static final String GROUPED =
      """
      factors:
        a: {distribution: "uniform(-1, 1)", group: ab}
        c: uniform(-1, 1)
        b: {distribution: "uniform(-1, 1)", group: ab}
        d: uniform(-1, 1)
      model: {expression: a + a * b + 2 * c + d + 2 * b * d}
      """;

  /** Variances: 2/3 for n, 1.21 for soil and 1/3 for x. */
  static final String MIXED =
      """
      factors:
        n: integer(1, 3)
        soil: categorical(clay=0.3, sand=0.5, peat=0.2)
        x: uniform(-1, 1)
      model: {expression: 'n + x + if(soil == "sand", 2.2, 0)'}
      """;

  private Models() {}

  static String unit(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> "  x" + i + ": uniform(0, 1)\n")
        .collect(Collectors.joining("", "factors:\n", ""));
  }

  static String method(String name, String options, int runs) {
    return "method: {" + name + ": {" + options + "}}\nruns: " + runs + "\nseed: 1\n";
  }

  static Result run(String model, String name, String options, int runs) {
    return BENCH.run(model + method(name, options, runs));
  }

  /** The inputs of a design on so many factors that are uniform from 0 to 1. */
  static double[][] inputs(int count, String name, String options, int runs) {
    return BENCH
        .sample(BENCH.parse(unit(count) + method(name, options, runs)), new Execution())
        .inputs();
  }

  /** Analyses a table with the factors x1, x2, ... and the output y. */
  static Result analyze(String method, double[] y, double[]... inputs) {
    Table table = Table.of(Factors.unitCube(inputs.length), inputs, Map.of("y", y));
    return BENCH.analyze(BENCH.parse(unit(1) + method + "\nseed: 1\n"), table, new Execution());
  }

  static Index index(Result result, String measure, String... factors) {
    return result.find("y", measure, factors).orElseThrow();
  }

  static List<String> warnings(Result result) {
    return result.warnings().stream().map(Warning::code).toList();
  }

  /** Asserts that the truth is within twice the reach of a 95% interval that is narrow enough. */
  static void assertAgrees(Index index, double exact, double widest) {
    double reach = Math.max(index.high() - index.value(), index.value() - index.low());
    assertThat(reach).as("the reach of %s", index).isLessThan(widest);
    // The exact figures have six digits.
    assertThat(index.value()).as("%s", index).isCloseTo(exact, within(2 * reach + 1e-6));
  }

  /** The variance at one frequency of a series, straight from eq. A.1 of Saltelli et al. (1999). */
  static double power(double[] y, int frequency) {
    double a = 0;
    double b = 0;
    for (int j = 0; j < y.length; j++) {
      a += y[j] * Math.cos(2 * Math.PI * frequency * j / y.length) / y.length;
      b += y[j] * Math.sin(2 * Math.PI * frequency * j / y.length) / y.length;
    }
    return 2 * (a * a + b * b);
  }

  /** A function's value in each row of these columns. */
  static double[] evaluate(double[][] inputs, ToDoubleFunction<double[]> function) {
    return IntStream.range(0, inputs[0].length)
        .mapToObj(row -> Arrays.stream(inputs).mapToDouble(column -> column[row]).toArray())
        .mapToDouble(function)
        .toArray();
  }
}
