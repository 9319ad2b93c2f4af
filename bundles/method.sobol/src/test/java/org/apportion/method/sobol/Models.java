package org.apportion.method.sobol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apportion.api.Index;
import org.apportion.api.Result;

/** Test functions with their exact indices. */
final class Models {
  static final String ISHIGAMI =
      """
      factors:
        x1: uniform(-pi, pi)
        x2: uniform(-pi, pi)
        x3: uniform(-pi, pi)
      model:
        expression: sin(x1) + 7 * sin(x2)^2 + 0.1 * x3^4 * sin(x1)
      """;

  private static final double V1 = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
  private static final double V2 = 49.0 / 8;
  private static final double V13 = 0.01 * Math.pow(Math.PI, 8) * (1.0 / 18 - 1.0 / 50);
  private static final double V = V1 + V2 + V13;

  static final double[] ISHIGAMI_S1 = {V1 / V, V2 / V, 0};
  static final double[] ISHIGAMI_ST = {(V1 + V13) / V, V2 / V, V13 / V};
  static final double ISHIGAMI_S13 = V13 / V;

  private Models() {}

  static String unitFactors(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> "  x" + i + ": uniform(0, 1)\n")
        .collect(Collectors.joining("", "factors:\n", ""));
  }

  /** Sobol's g function. */
  static ToDoubleFunction<double[]> gFunction(double... a) {
    return x -> {
      double product = 1;
      for (int i = 0; i < a.length; i++) {
        product *= (Math.abs(4 * x[i] - 2) + a[i]) / (1 + a[i]);
      }
      return product;
    };
  }

  /** The g function's closed index of the factors at these positions. */
  static double closedOfG(double[] a, int... positions) {
    return varianceOfG(Arrays.stream(positions).mapToDouble(i -> a[i]))
        / varianceOfG(Arrays.stream(a));
  }

  private static double varianceOfG(DoubleStream a) {
    return a.map(each -> 1 + 1 / (3 * (1 + each) * (1 + each))).reduce(1, (x, y) -> x * y) - 1;
  }

  static String method(String options, int runs, long seed) {
    return "method: {sobol: {" + options + "}}\nruns: " + runs + "\nseed: " + seed + "\n";
  }

  static Index index(Result result, String measure, String... factors) {
    return result.find("y", measure, factors).orElseThrow();
  }

  static double halfWidth(Index index) {
    return (index.high() - index.low()) / 2;
  }

  /** Asserts that an estimate is within two 95% half-widths, about four standard errors. */
  static void assertAgrees(Index index, double exact) {
    assertThat(halfWidth(index)).as("the half-width of %s", index).isLessThan(0.03);
    assertThat(index.value())
        .as("%s", index)
        .isCloseTo(exact, within(2 * halfWidth(index) + 1e-12));
  }
}
