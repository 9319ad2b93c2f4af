package org.apportion.tests.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apportion.api.Choice;
import org.apportion.api.Execution;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.api.Table;
import org.apportion.api.Warning;
import org.apportion.numerics.Ranks;
import org.apportion.numerics.law.Laws;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every estimator of given samples owes a user's table. */
class GivenSampleTest {
  private static final int ROWS = 600;
  private static final List<String> LABELS = List.of("clay", "sand", "loam");

  private final Bench bench = Bench.create();

  static List<String> methods() {
    return List.of(
        "regression",
        "correlation-ratio",
        "polynomial-fit",
        "local-linear",
        "chatterjee",
        "smirnov",
        "delta",
        "pawn",
        "hsic",
        "regional",
        "shapley");
  }

  @TestFactory
  Stream<DynamicTest> keepsTheEstimatorsContract() {
    return methods().stream()
        .flatMap(method -> bench.contracts().estimator(Choice.of(method)).stream())
        .map(clause -> DynamicTest.dynamicTest(clause.name(), clause.check()::run));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void rowsSortedByTheOutputDoNotMakeIdleLevelsMatter(String method) {
    double[][] columns = columns();
    int[] order = Ranks.order(columns[3]);
    double[][] sorted =
        Arrays.stream(columns)
            .map(column -> Arrays.stream(order).mapToDouble(row -> column[row]).toArray())
            .toArray(double[][]::new);
    Result result = analyse(method, sorted, Map.of("y", sorted[3]));

    String measure = result.indices().get(method.equals("smirnov") ? 2 : 0).measure();
    Index idle = result.find("y", measure, "idle").orElseThrow();
    // Twice the interval's reach below the value is about four standard errors.
    assertThat(2 * idle.low() - idle.value()).isLessThanOrEqualTo(0);
    assertThat(result.find("y", measure, "rounded").orElseThrow().low()).isGreaterThan(0.1);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void anOutputsFiguresDoNotDependOnTheOthers(String method) {
    double[][] columns = columns();
    Map<String, double[]> both = new LinkedHashMap<>();
    both.put("other", Arrays.stream(columns[3]).map(y -> Math.max(0, Math.sin(3 * y))).toArray());
    both.put("y", columns[3]);

    assertThat(of(analyse(method, columns, both), method))
        .isNotEmpty()
        .isEqualTo(of(analyse(method, columns, Map.of("y", columns[3])), method));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aConstantColumnIsUndefinedAndTheRestGoOn(String method) {
    double[][] columns = columns();
    Arrays.fill(columns[1], 4);
    Result result = analyse(method, columns, Map.of("y", columns[3]));

    String measure = result.indices().get(method.equals("smirnov") ? 2 : 0).measure();
    assertThat(result.find("y", measure, "idle").orElseThrow().value()).isNaN();
    assertThat(result.find("y", measure, "rounded").orElseThrow().value()).isGreaterThan(0.1);
    assertThat(result.warnings()).extracting(Warning::code).contains("constant-factor");
  }

  /** A rounded factor, an idle one of three levels, labels, and the output. */
  private static double[][] columns() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] columns = new double[4][ROWS];
    for (int row = 0; row < ROWS; row++) {
      columns[0][row] = Math.rint(10 * random.nextGaussian()) / 10;
      columns[1][row] = random.nextInt(3);
      columns[2][row] = random.nextInt(LABELS.size());
      columns[3][row] = columns[0][row] + (columns[2][row] == 1 ? 1 : 0) + random.nextDouble() / 2;
    }
    return columns;
  }

  private Result analyse(String method, double[][] columns, Map<String, double[]> outputs) {
    Factors factors =
        Factors.of(
            List.of(
                Factor.of("rounded", Laws.empirical(columns[0])),
                Factor.of("idle", Laws.empirical(columns[1])),
                Factor.of("soil", Laws.categorical(LABELS, new double[] {1, 1, 1}))));
    Table table = Table.of(factors, Arrays.copyOf(columns, 3), outputs);
    return bench.analyze(bench.parse("method: " + method), table, new Execution());
  }

  private static List<Index> of(Result result, String method) {
    return result.indices().stream()
        .filter(index -> index.output().equals("y") && index.method().equals(method))
        .toList();
  }
}
