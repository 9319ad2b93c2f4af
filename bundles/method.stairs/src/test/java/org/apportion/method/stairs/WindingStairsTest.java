package org.apportion.method.stairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.apportion.api.BadInputException;
import org.apportion.api.Execution;
import org.apportion.api.Factors;
import org.apportion.api.Index;
import org.apportion.api.Model;
import org.apportion.api.Options;
import org.apportion.api.Result;
import org.apportion.api.Warning;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindingStairsTest {
  private static final String THREE =
      """
      factors:
        x1: uniform(0, 1)
        x2: integer(0, 1)
        x3: uniform(0, 1)
      """;

  /** With centred factors of variance 1, the parts are 4 (x1), 1 (x2) and 1 (x1 with x3). */
  private static final ToDoubleFunction<double[]> MODEL =
      x -> Math.sqrt(12) * (x[0] - 0.5) * (2 + Math.sqrt(12) * (x[2] - 0.5)) + 2 * x[1];

  private final Bench bench = Bench.create();

  private static String method(String options, int runs) {
    return "method: {winding-stairs: {" + options + "}}\nruns: " + runs + "\nseed: 1\n";
  }

  /** Within two 95% half-widths, about four standard errors. */
  private static void assertAgrees(Result result, String measure, double exact, String... names) {
    Index index = result.find("y", measure, names).orElseThrow();
    assertThat(index.high() - index.low()).as("the width of %s", index).isLessThan(0.08);
    assertThat(index.value()).as("%s", index).isCloseTo(exact, within(index.high() - index.low()));
  }

  private static void assertExact(Result result) {
    assertAgrees(result, "S1", 4.0 / 6, "x1");
    assertAgrees(result, "S1", 1.0 / 6, "x2");
    assertAgrees(result, "S1", 0, "x3");
    assertAgrees(result, "ST", 5.0 / 6, "x1");
    assertAgrees(result, "ST", 1.0 / 6, "x2");
    assertAgrees(result, "ST", 1.0 / 6, "x3");
    assertAgrees(result, "association", 1.0 / 6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "estimator: jansen"})
  void findsTheIndices(String options) {
    assertExact(bench.run(THREE + method(options, 120_000), MODEL));
  }

  @Test
  void givesTheIndicesOfGroups() {
    String factors = THREE.replace("uniform(0, 1)", "{distribution: 'uniform(0, 1)', group: ends}");
    Result result = bench.run(factors + method("", 40_000), MODEL);
    assertAgrees(result, "S1", 5.0 / 6, "ends");
    assertAgrees(result, "ST", 5.0 / 6, "ends");
  }

  @Test
  void aFactorAloneHasAllTheVariance() {
    Result result = bench.run("factors: {x: 'normal(0, 1)'}\n" + method("", 500), x -> x[0]);
    assertAgrees(result, "S1", 1, "x");
  }

  @ParameterizedTest
  @CsvSource({"1e200, 0", "-1e-200, 0", "1, 1e9"})
  void scaleAndOffsetChangeNothing(double scale, double offset) {
    String study = THREE + method("", 600);
    Result moved = bench.run(study, x -> scale * MODEL.applyAsDouble(x) + offset);
    for (Index index : bench.run(study, MODEL).indices()) {
      if (index.measure().startsWith("S")) {
        Index other = moved.find("y", index.measure(), index.factors().get(0)).orElseThrow();
        // An offset of 1e9 leaves the outputs seven digits.
        assertThat(other.value()).isCloseTo(index.value(), within(1e-6));
        assertThat(other.high()).isCloseTo(index.high(), within(1e-6));
      }
    }
  }

  /** Fails so large a share of the runs, whatever their inputs. */
  private Result withFailures(double share, int runs, ToDoubleFunction<double[]> function) {
    Model sound = Bench.model(3, function);
    Model failing =
        batch -> {
          sound.evaluate(batch);
          if (new SplittableRandom(batch.seed(0)).nextDouble() < share) {
            batch.fail(0, "the licence server is away");
          }
        };
    return bench.run(
        bench.parse(THREE + method("", runs)),
        new Execution().withModel(failing).withOnFailure(Execution.OnFailure.DROP));
  }

  @Test
  void failedRunsCostPrecisionButBringNoBias() {
    Result result = withFailures(0.05, 90_000, MODEL);
    assertExact(result);
    assertThat(result.warnings()).extracting(Warning::code).contains("failed-runs", "broken-chain");
  }

  @Test
  void runsAreNotComparedAcrossABreak() {
    // Every factor changes at a break, and the change would be put down to the first.
    Result result = withFailures(0.05, 900, x -> x[2]);
    assertThat(result.find("y", "ST", "x1").orElseThrow().value()).isZero();
  }

  @Test
  void aChainInPiecesIsRefused() {
    assertThatThrownBy(() -> withFailures(0.25, 450, MODEL))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("stretches of three whole turns");
  }

  @Test
  void theLeastBudgetIsNamedAndWorks() {
    assertThatThrownBy(() -> bench.run(THREE + method("", 95), MODEL))
        .hasMessageContaining("The least that works is --runs 96");
    assertThat(bench.run(THREE + method("", 96), MODEL).warnings())
        .extracting(Warning::code)
        .contains("few-runs");
  }

  @Test
  void eachRunDrawsTheNextFactorWhateverTheBudgetOrBatch() {
    StairsSampler sampler = new StairsSampler();
    Factors factors = Factors.unitCube(4);
    double[][] all = sampler.design(factors, 400, Options.DEFAULTS, bench.context(1)).columns(4);
    double[][] part = new double[4][9];
    sampler.design(factors, 200, Options.DEFAULTS, bench.context(1)).fill(6, 9, part);
    for (int factor = 0; factor < 4; factor++) {
      assertThat(part[factor]).isEqualTo(Arrays.copyOfRange(all[factor], 6, 15));
      for (int row = 1; row < 400; row++) {
        assertThat(all[factor][row] != all[factor][row - 1]).isEqualTo(row % 4 == factor);
      }
    }
  }
}
