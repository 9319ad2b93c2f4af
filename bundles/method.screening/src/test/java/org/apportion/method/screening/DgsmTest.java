package org.apportion.method.screening;

import static org.apportion.method.screening.Studies.BENCH;
import static org.apportion.method.screening.Studies.assertAgrees;
import static org.apportion.method.screening.Studies.codes;
import static org.apportion.method.screening.Studies.index;
import static org.apportion.method.screening.Studies.run;
import static org.apportion.method.screening.Studies.study;
import static org.apportion.method.screening.Studies.unit;
import static org.apportion.method.screening.Studies.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apportion.api.Execution;
import org.apportion.api.Law;
import org.apportion.api.Result;
import org.apportion.api.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DgsmTest {
  /**
   * Closed forms. A triangle's is 1 / j^2 with j the first zero of Bessel's J0, and a half normal's
   * is 1/2, from the second Hermite polynomial. An exponential on [0, L] has 1 / (1/4 + pi^2 /
   * L^2), and a gamma law of shape k above 1 has (k + 1)^2 / k.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uniform(1, 1 + 2*pi)            | 4
          beta(1, 1, lower=0, upper=2*pi) | 4
          normal(5, 3)                    | 9
          normal(0, 1, min=0)             | 0.5
          triangular(-1, 0, 1)            | 0.172915
          exponential(2)                  | 1
          exponential(1, max=2*pi)        | 2
          gamma(0.5, 3)                   | 36
          gamma(4, 2)                     | 25
          gumbel(7, 3)                    | 36
          weibull(1, 3)                   | 36
          lognormal(1, 0.5)               | 0.25
          lognormal(0, 1, min=1)          | 0.5
          loguniform(1, e^pi)             | 1
          """)
  void eachLawHasItsConstant(String text, double exact) {
    Law law = BENCH.parse(study(text, "x1", "dgsm", 100)).factors().get(0).law();
    // The grid's cells are at most 0.06 of a tail's scale, and its error is of second order.
    assertThat(Math.pow(Poincare.of(law).root(), 2)).isCloseTo(exact, withinPercentage(0.1));
  }

  @Test
  void matchesTheIntegralsOfIshigami() {
    String formula = "sin(x1) + 7*sin(x2)^2 + 0.1*x3^4*sin(x1)";
    Result result = run("uniform(-pi, pi);".repeat(3), formula, "dgsm", 4 << 15);
    double fourth = Math.pow(Math.PI, 4);
    double[] exact = {
      (1 + 0.2 * fourth / 5 + 0.01 * fourth * fourth / 9) / 2, 24.5, 0.08 * Math.pow(Math.PI, 6) / 7
    };
    double variance = 49.0 / 8 + exact[0];
    for (int i = 0; i < 3; i++) {
      assertAgrees(index(result, "dgsm", "x" + (i + 1)), exact[i]);
      assertAgrees(index(result, "ST_bound", "x" + (i + 1)), 4 * exact[i] / variance);
    }
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e200, -1e-200})
  void theBoundIsReachedByEachLawsExtremeFunction(double scale) {
    // Their variances are 4, 1 and 1/2.
    Result result =
        run(
            "normal(3, 2); lognormal(0, 1); uniform(0, 1)",
            scale + " * (x1 + log(x2) + cos(pi * x3))",
            "dgsm",
            4 << 13);
    assertAgrees(index(result, "ST_bound", "x1"), 4 / 5.5);
    assertAgrees(index(result, "ST_bound", "x2"), 1 / 5.5);
    assertAgrees(index(result, "ST_bound", "x3"), 0.5 / 5.5);
    assertThat(codes(result)).doesNotContain("not-smooth", "rounded-output");
  }

  @Test
  void aGroupHasTheSumOfItsMembersBounds() {
    String member = "{distribution: 'normal(0, 1)', group: both};";
    Result result = run(member + member + "normal(0, 1)", "x1 + 2*x2 + x3", "dgsm", 4 << 13);
    assertAgrees(index(result, "ST_bound", "both"), 5.0 / 6);
    assertThat(value(result, "dgsm", "both")).isNaN();
  }

  @Test
  void whatHasNoBoundIsUndefinedWithAWarning() {
    Result result =
        run("weibull(0.7, 1); integer(1, 3); normal(0, 1)", "2*x1 + x2 + x3", "dgsm", 300);
    assertThat(result.runs()).isEqualTo(300);
    assertThat(value(result, "dgsm", "x1")).isCloseTo(4, within(1e-6));
    assertThat(value(result, "ST_bound", "x1")).isNaN();
    assertThat(value(result, "dgsm", "x2")).isNaN();
    assertThat(value(result, "dgsm", "x3")).isCloseTo(1, within(1e-6));
    assertThat(result.warnings().toString()).contains("tail of x1", "no derivative along x2");
  }

  @Test
  void aJumpThatTheStepsMissIsNoticed() {
    assertThat(codes(run(unit(2), "if(x1 > 0.5, x2, -x2)", "dgsm", 600))).contains("not-smooth");
  }

  @Test
  void aFactorThatActsOnlyByAJumpGetsNoBound() {
    // x1 has a sixth of the variance, and x2's loose bound keeps the sum above 1.
    Result result = run(unit(2), "0.6 * (x1 > 0.5) + sin(4 * pi * x2)", "dgsm", 1500);
    assertThat(value(result, "ST_bound", "x1")).isNaN();
    assertThat(value(result, "ST_bound", "x2")).isGreaterThan(1);
    assertThat(codes(result)).containsExactly("not-smooth");
  }

  @Test
  void theFloorIsWhatRoundingAdds() {
    // A step moves x1's term by a hundred units of 1e-6, and x2's by 1.37 on average.
    String study = study(unit(2), "x1", "dgsm", 3 << 12);
    Result result = BENCH.run(study, x -> Math.rint(1e6 * x[0] + 1.37e4 * x[1] * x[1]) / 1e6);
    double floor = 1e-12 / 6 / 1e-8;
    assertThat(value(result, "dgsm_floor", "x2")).isCloseTo(floor, withinPercentage(1e-6));
    assertThat(codes(result)).doesNotContain("rounded-output");
    assertThat(codes(BENCH.run(study, x -> Math.rint(1e3 * (x[0] + x[1])) / 1e3)))
        .contains("rounded-output");
  }

  @Test
  void ranksTakeALongerStep() {
    String method = "{dgsm: {transform: rank}}";
    // The ranks of any rising function of x1 are uniform, so the bound is 12 / pi^2.
    assertAgrees(
        index(run(unit(2), "exp(5 * x1)", method, 3 << 12), "ST_bound", "x1"),
        12 / (Math.PI * Math.PI));
    assertThatThrownBy(() -> run(unit(2), "x1", method, 300))
        .hasMessageContaining("The least that works is --runs 600");
  }

  @Test
  void intervalsCoverTheTruth() {
    Study study = BENCH.parse(study(unit(2), "x1^3 + x2", "{dgsm: {points: random}}", 300));
    List<Result> results =
        IntStream.range(0, 400)
            .mapToObj(seed -> BENCH.run(study.withSeed(seed), new Execution().withJobs(1)))
            .toList();
    double variance = 1.0 / 7 - 1.0 / 16 + 1.0 / 12;
    Map.of("dgsm", 1.8, "ST_bound", 1.8 / (Math.PI * Math.PI) / variance)
        .forEach(
            (measure, exact) ->
                // 95% of 400, less four standard errors.
                assertThat(results.stream().map(result -> index(result, measure, "x1")))
                    .filteredOn(index -> index.low() <= exact && exact <= index.high())
                    .hasSizeGreaterThan(362));
  }
}
