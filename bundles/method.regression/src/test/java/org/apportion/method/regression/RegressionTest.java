package org.apportion.method.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apportion.api.BadInputException;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Index;
import org.apportion.api.Layout;
import org.apportion.api.Options;
import org.apportion.api.Result;
import org.apportion.api.Sample;
import org.apportion.api.Warning;
import org.apportion.numerics.Moments;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegressionTest {
  private static final String THREE =
      "factors: {a: 'normal(0, 1)', b: 'normal(0, 1)', c: 'normal(0, 1)'}\n";

  private final Bench bench = Bench.create();

  @Test
  void aSmallTableWithTiesGivesWhatNumPyAndSciPyDo() {
    double[][] x = {{1, 2, 2, 4, 5, 5, 7, 9}, {3, 1, 4, 1, 5, 9, 2, 6}};
    Findings findings = analyse(Factors.unitCube(2), x, new double[] {2, 1, 5, 2, 8, 13, 5, 30});

    Map<String, double[]> expected =
        Map.of(
            "pearson", new double[] {0.7816200466, 0.6498902305},
            "SRC", new double[] {0.6270082722, 0.4179314928},
            "PCC", new double[] {0.7664509716, 0.6224893379},
            "R2", new double[] {0.7616918291},
            "spearman", new double[] {0.7621951220, 0.9030468881},
            "SRRC", new double[] {0.4509248687, 0.7035431306},
            "PRCC", new double[] {0.9414452600, 0.9746526251},
            "R2rank", new double[] {0.9790251700});
    expected.forEach(
        (measure, values) ->
            assertThat(values(findings, measure))
                .as(measure)
                .containsExactly(values, within(1e-9)));
  }

  @Test
  void intervalsCoverTheClosedFormsOfACorrelatedGaussianModel() {
    // y = a + b + noise with corr(a, b) = 0.5, so that Var y = 4.
    Map<String, Double> exact =
        Map.of(
            "pearson", 0.75,
            "SRC", 0.5,
            "PCC", Math.sqrt(0.75 / 1.75),
            "spearman", 6 / Math.PI * Math.asin(0.75 / 2),
            "R2", 0.75);
    int repeats = 200;
    Map<String, Integer> covered = new HashMap<>();
    for (int seed = 0; seed < repeats; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[][] x = new double[2][150];
      double[] y = new double[150];
      for (int i = 0; i < y.length; i++) {
        x[0][i] = random.nextGaussian();
        x[1][i] = 0.5 * x[0][i] + Math.sqrt(0.75) * random.nextGaussian();
        y[i] = x[0][i] + x[1][i] + random.nextGaussian();
      }
      Findings findings = analyse(Factors.unitCube(2), x, y);
      exact.forEach(
          (measure, truth) -> {
            Index index = indices(findings, measure).findFirst().orElseThrow();
            boolean inside = index.low() <= truth && truth <= index.high();
            covered.merge(measure, inside ? 1 : 0, Integer::sum);
          });
    }

    // Of 200 true 95% intervals, fewer than 179 or all cover with a chance below 0.001.
    covered.forEach((measure, count) -> assertThat(count).as(measure).isBetween(179, 199));
  }

  @ParameterizedTest
  @CsvSource({
    "'uniform(-pi, pi)', 'sin(a) + 7 * sin(b)^2 + 0.1 * c^4 * sin(a)', 0.1908",
    "'uniform(0, 1)', 'if(a > 0.5, b, -b)', 0.5625"
  })
  void paminasModelsHaveTheirLowR2AndAWarning(String law, String formula, double exact) {
    String factors = "factors: {a: '%1$s', b: '%1$s', c: '%1$s'}\n".formatted(law);
    Result result = run(factors, formula, 10_000);

    // The standard error of R2 is below 0.007 here.
    assertThat(result.find("y", "R2").orElseThrow().value()).isCloseTo(exact, within(0.025));
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("low-r2");
  }

  @Test
  void aMonotoneModelIsSentToTheMeasuresOnRanks() {
    Result result = run(THREE, "exp(2 * a + b)", 1000);

    assertThat(result.warnings().get(0).message()).contains("The measures on ranks hold");
  }

  @Test
  void anExactFitLeavesOnlyTheIdleFactorsPartialCorrelationUndefined() {
    Result result = run(THREE, "a - 2 * b", 200);

    assertThat(result.find("y", "PCC", "b").orElseThrow().value()).isEqualTo(-1);
    assertThat(result.find("y", "PCC", "c").orElseThrow().value()).isNaN();
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("exact-fit");
  }

  @Test
  void everyFactorOfAnExactRelationLosesItsSlopeAndTheOthersKeepTheirs() {
    double[][] x = new double[5][100];
    double[] y = new double[100];
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < y.length; i++) {
      x[0][i] = random.nextDouble();
      x[1][i] = random.nextDouble();
      x[2][i] = random.nextDouble();
      x[3][i] = 1 - x[0][i] - x[2][i];
      x[4][i] = 7;
      y[i] = x[0][i] + 2 * x[1][i];
    }
    Findings findings = analyse(Factors.unitCube(5), x, y);

    double[] slopes = values(findings, "SRC");
    assertThat(slopes[1]).isCloseTo(2 * Moments.sd(x[1]) / Moments.sd(y), within(1e-9));
    assertThat(List.of(slopes[0], slopes[2], slopes[3], slopes[4])).containsOnly(Double.NaN);
    assertThat(values(findings, "pearson")[3]).isNegative();
    assertThat(findings.warnings())
        .extracting(Warning::code)
        .contains("collinear", "constant-factor");
  }

  @Test
  void nearlyCollinearFactorsAreNamed() {
    Result result = run(THREE + "correlations: [[a, c, 0.98]]\n", "a + b + c^3 / 9", 500);

    assertThat(result.warnings()).extracting(Warning::code).containsOnly("collinear");
    assertThat(result.warnings().get(0).message()).contains("a and c");
  }

  @Test
  void labelsGetNoSlopeButAreAllowedFor() {
    String factors = "factors: {a: 'normal(0, 1)', soil: 'categorical(clay, sand, loam)'}\n";
    Result result = run(factors, "a + if(soil == \"sand\", 9, 0)", 300);

    assertThat(result.find("y", "spearman", "soil").orElseThrow().value()).isNaN();
    assertThat(result.find("y", "R2").orElseThrow().value()).isCloseTo(1, within(1e-9));
    assertThat(result.find("y", "PCC", "a").orElseThrow().value()).isEqualTo(1);
    assertThat(result.warnings()).extracting(Warning::code).contains("categorical-factor");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-200 * (%s)", "1e200 * (%s)", "1e6 + (%s)"})
  void theOutputsScaleAndOffsetChangeNothing(String wrapper) {
    Index plain = run(THREE, "a + b * c", 100).find("y", "PCC", "a").orElseThrow();
    Index moved =
        run(THREE, wrapper.formatted("a + b * c"), 100).find("y", "PCC", "a").orElseThrow();

    assertThat(moved.value()).isCloseTo(plain.value(), within(1e-8));
    assertThat(moved.low()).isCloseTo(plain.low(), within(1e-8));
  }

  @Test
  void tooFewRunsAreRefusedWithTheLeastThatWorks() {
    assertThatThrownBy(() -> run(THREE, "a + b * c", 6))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("least that works here is 7");
    assertThat(run(THREE, "a + b * c", 7).find("y", "PCC", "a").orElseThrow().hasInterval())
        .isTrue();
  }

  private Result run(String factors, String formula, int runs) {
    return bench.run(
        "%smodel: {expression: '%s'}\nmethod: regression\nruns: %s\nseed: 1"
            .formatted(factors, formula, runs));
  }

  private Findings analyse(Factors factors, double[][] x, double[] y) {
    int[] rows = IntStream.range(0, y.length).toArray();
    Sample sample = new Sample(factors, Layout.plain(), rows, i -> x[i], Map.of("y", y));
    Findings findings = new Findings("regression");
    new RegressionEstimator().estimate(sample, Options.DEFAULTS, findings, bench.context(1));
    return findings;
  }

  private static Stream<Index> indices(Findings findings, String measure) {
    return findings.indices().stream().filter(index -> index.measure().equals(measure));
  }

  private static double[] values(Findings findings, String measure) {
    return indices(findings, measure).mapToDouble(Index::value).toArray();
  }
}
