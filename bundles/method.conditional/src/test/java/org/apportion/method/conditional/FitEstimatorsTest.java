package org.apportion.method.conditional;

import static org.apportion.method.conditional.Studies.ISHIGAMI;
import static org.apportion.method.conditional.Studies.assertAgrees;
import static org.apportion.method.conditional.Studies.index;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apportion.api.BadInputException;
import org.apportion.api.Execution;
import org.apportion.api.Factors;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.api.Study;
import org.apportion.api.Table;
import org.apportion.api.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitEstimatorsTest {
  static List<String> methods() {
    return List.of("correlation-ratio", "polynomial-fit", "local-linear");
  }

  @ParameterizedTest
  @CsvSource({
    "'{correlation-ratio: {classes: 4, estimator: vce}}', 0.3572656802",
    "'{correlation-ratio: {classes: 4}}', 0.2608555323",
    "'{local-linear: {classes: 4, estimator: vce}}', 0.5165518431",
    "'{local-linear: {classes: 4}}', 0.3050432744",
    "'{polynomial-fit: {degree: 3, estimator: vce}}', 0.4105053896",
    "'{polynomial-fit: {degree: 3}}', 0.3284736939"
  })
  void fixedSettingsGiveWhatNumPysLeastSquaresDo(String method, double expected) {
    double[][] x = {IntStream.range(0, 24).mapToDouble(i -> Math.pow(i * 7 % 24, 1.5)).toArray()};
    double[] y = IntStream.range(0, 24).mapToDouble(i -> Math.sin(x[0][i] / 20) + i % 3).toArray();

    Result result = analyse(method, Factors.unitCube(1), x, y);

    assertThat(index(result, "S1", "x1").value()).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void findsIshigamisFirstOrderAndTotalEffects(String method) {
    Result result = ISHIGAMI.run(method, 10_000, 1);

    for (int i = 0; i < 3; i++) {
      assertAgrees(index(result, "S1", "x" + (i + 1)), ISHIGAMI.first()[i]);
      assertAgrees(index(result, "ST", "x" + (i + 1)), ISHIGAMI.total()[i]);
    }
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "lhs", "sobol"})
  void classesChosenFromTheDataFindAJumpAnywhere(String sampler) {
    for (double c : new double[] {0.002, 0.013, 0.05, 0.137, 1 / 3.0, 0.5, 0.505, 0.77, 0.99}) {
      Studies.Known model = Studies.switchAt(c);
      Result result = model.run("correlation-ratio", 10_000, 1, "sampler: " + sampler);

      assertThat(index(result, "S1", "x1").value())
          .as("c = %s", c)
          .isCloseTo(model.first()[0], within(0.03));
    }
  }

  @Test
  void fixedClassesThatMissAJumpAreWarnedOf() {
    Result result = Studies.switchAt(0.5).run("{correlation-ratio: {classes: 5}}", 10_000, 1);

    // The middle class has mean 0, which loses a fifth of 0.75; the standard error is 0.01.
    assertThat(index(result, "S1", "x1").value()).isCloseTo(0.6, within(0.04));
    assertThat(index(result, "S1", "x1").high()).isGreaterThan(0.74);
    assertThat(result.warnings()).extracting(Warning::code).contains("coarse-fit");
  }

  @ParameterizedTest
  @MethodSource("methods")
  void holdsForPaminasDependentFactors(String method) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] x = new double[2][10_000];
    double[] y = new double[10_000];
    for (int i = 0; i < y.length; i++) {
      int half = random.nextInt(2);
      x[0][i] = (half + random.nextDouble()) / 2;
      x[1][i] = (half + random.nextDouble()) / 2;
      y[i] = x[0][i] + x[1][i];
    }
    Result result = analyse(method, Factors.unitCube(2), x, y);

    for (String factor : List.of("x1", "x2")) {
      assertAgrees(index(result, "S1", factor), 13.0 / 14);
      assertAgrees(index(result, "ST", factor), 1.0 / 14);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aGroupWithALabelGetsItsInteraction(String method) {
    String factors =
        "a: {distribution: 'uniform(-1, 1)', group: g}, b: 'uniform(-1, 1)',"
            + " s: {distribution: 'categorical(up=0.25, flat=0.5, down=0.25)', group: g}";
    Result result =
        Studies.run(factors, "b + if(s == \"up\", a, if(s == \"down\", -a, 0))", method, 5000);

    assertAgrees(index(result, "S1", "g"), 1.0 / 3);
    assertAgrees(index(result, "ST", "g"), 1.0 / 3);
    assertAgrees(index(result, "ST", "b"), 2.0 / 3);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void discreteFactorsGoByLevel(String method) {
    // Neighbouring levels have opposite effects, which no smooth fit would see.
    Result result =
        Studies.run("k: 'integer(1, 200)', z: 'normal(0, 1)'", "cos(pi * k) + z", method, 4000);

    assertAgrees(index(result, "S1", "k"), 0.5);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void totalsThatTheSampleCannotBearAreLeftOutOrRefused(String method) {
    Result result = Studies.caseC().run(method, 2000, 1);

    assertThat(result.indices()).extracting(Index::measure).contains("S1").doesNotContain("ST");
    assertThat(result.notes()).anyMatch(note -> note.contains("cannot resolve the total effects"));
    assertThatThrownBy(() -> Studies.caseC().run("{" + method + ": {totals: true}}", 2000, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("2000 runs of 8 factors");
  }

  @Test
  void aPolynomialBearsTheTotalsOfManyFactorsIfItExplainsEverything() {
    double[] shares = {1 / 14.0, 4 / 14.0, 9 / 14.0, 0, 0, 0, 0, 0};
    Result result =
        new Studies.Known(x -> x[0] + 2 * x[1] + 3 * x[2], shares, shares)
            .run("polynomial-fit", 3000, 1);

    for (int i = 0; i < shares.length; i++) {
      assertAgrees(index(result, "ST", "x" + (i + 1)), shares[i]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"correlation-ratio", "polynomial-fit", "local-linear", "chatterjee"})
  void aGroupThatIsTooLargeIsUndefinedAndTheRestGoOn(String method) {
    String factors =
        Stream.of("a", "b", "c", "d", "f", "h")
            .map(name -> name + ": {distribution: 'normal(0, 1)', group: g}")
            .collect(Collectors.joining(", ", "z: 'normal(0, 1)', ", ""));
    Result result = Studies.run(factors, "z + sin(5 * a * b) + sin(5 * c * d)", method, 1000);

    assertThat(index(result, "S1", "g").value()).isNaN();
    assertThat(index(result, "S1", "z").low()).isPositive();
    assertThat(result.warnings()).extracting(Warning::code).contains("few-runs");
  }

  @Test
  void patternsAmongSobolPointsAreNotTakenForEffects() {
    double[] shares = new double[30];
    Result result =
        new Studies.Known(x -> x[0] + x[1] + x[2] + x[3], shares, shares)
            .run("correlation-ratio", 1024, 1, "sampler: sobol");

    // A pattern that gives away the half in which one active factor lies would score 0.19.
    for (int i = 5; i <= shares.length; i++) {
      assertThat(index(result, "S1", "x" + i).value()).isLessThan(0.03);
    }
  }

  @Test
  void moreClassesThanTheRunsCanFillAreRefused() {
    assertThatThrownBy(() -> ISHIGAMI.run("{local-linear: {classes: 100}}", 300, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("classes is 100, which takes at least 400 runs");
  }

  private static Result analyse(String method, Factors factors, double[][] x, double[] y) {
    Study study = Studies.BENCH.parse("method: " + method);
    return Studies.BENCH.analyze(study, Table.of(factors, x, Map.of("y", y)), new Execution());
  }
}
