package org.apportion.method.sobol;

import static org.apportion.method.sobol.Models.ISHIGAMI;
import static org.apportion.method.sobol.Models.assertAgrees;
import static org.apportion.method.sobol.Models.index;
import static org.apportion.method.sobol.Models.method;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.api.Warning;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SobolIndicesTest {
  private static final double[] A = {0, 0.5, 3, 9};

  private final Bench bench = Bench.create();

  @ParameterizedTest
  @ValueSource(strings = {"saltelli", "jansen", "sobol-1993", "ihs"})
  void everyEstimatorFindsAllOfIshigamisIndices(String estimator) {
    Result result =
        bench.run(
            ISHIGAMI
                + method(
                    "estimator: " + estimator + ", second-order: true, resamples: 200",
                    8 << 15,
                    1));

    for (int i = 0; i < 3; i++) {
      assertAgrees(index(result, "S1", "x" + (i + 1)), Models.ISHIGAMI_S1[i]);
      assertAgrees(index(result, "ST", "x" + (i + 1)), Models.ISHIGAMI_ST[i]);
    }
    assertAgrees(index(result, "S2", "x1", "x2"), 0);
    assertAgrees(index(result, "S2", "x1", "x3"), Models.ISHIGAMI_S13);
    assertAgrees(index(result, "Sclosed", "x1", "x3"), Models.ISHIGAMI_ST[0]);
    assertAgrees(index(result, "association"), Models.ISHIGAMI_S13);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"random", "lhs", "{lhs: {midpoints: true}}", "{sobol: {scramble: false}}"})
  void anyPlainSamplerSuppliesTheBasePoints(String sampler) {
    Result result =
        bench.run(ISHIGAMI + method("resamples: 200", 5 << 14, 1) + "sampler: " + sampler);

    assertAgrees(index(result, "S1", "x2"), Models.ISHIGAMI_S1[1]);
    assertAgrees(index(result, "ST", "x3"), Models.ISHIGAMI_ST[2]);
    assertThat(result.study().sampler().orElseThrow().toSetting())
        .hasToString("{pick-freeze: {points: " + sampler + "}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"'x3+x1,x2+x3+x4'", "[[x3, x1], [x2, x3, x4]]", "[x3 + x1, x2 + x3 + x4]"})
  void namedSubsetsGetClosedAndTotalIndices(String subsets) {
    Result result =
        bench.run(
            Models.unitFactors(4) + method("resamples: 200, subsets: " + subsets, 8 << 14, 1),
            Models.gFunction(A));

    assertAgrees(index(result, "Sclosed", "x1", "x3"), Models.closedOfG(A, 0, 2));
    assertAgrees(index(result, "ST", "x1", "x3"), 1 - Models.closedOfG(A, 1, 3));
    assertAgrees(index(result, "ST", "x2", "x3", "x4"), 1 - Models.closedOfG(A, 0));
  }

  @Test
  void aGroupGetsItsTrueIndexAndCostsOneRun() {
    String factors =
        """
        factors:
          x1: {distribution: "uniform(0, 1)", group: pair}
          x2: uniform(0, 1)
          x3: {distribution: "uniform(0, 1)", group: pair}
          x4: uniform(0, 1)
        """;

    Result result =
        bench.run(factors + method("resamples: 200", (5 << 14) + 4, 1), Models.gFunction(A));

    assertThat(result.runs()).isEqualTo(5 << 14);
    assertAgrees(index(result, "S1", "pair"), Models.closedOfG(A, 0, 2));
    assertAgrees(index(result, "ST", "pair"), 1 - Models.closedOfG(A, 1, 3));
    assertThat(result.find("y", "S1", "x1")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 0.383", "9, 0.272"})
  void theAssociationIndexIsThatOfSaltelliAndSobolsTable2(double last, double printed) {
    Result result =
        bench.run(
            Models.unitFactors(4) + method("resamples: 200", 6 << 15, 1),
            Models.gFunction(0, 0, 0, last));

    assertAgrees(index(result, "association"), printed);
  }

  @Test
  void integerAndCategoricalFactorsAreApportionedLikeAnyOther() {
    // The variances are (5^2 - 1) / 12 = 2 and 16 * 0.25 * 0.75 = 3.
    String study =
        """
        factors:
          n: integer(1, 5)
          soil: categorical(clay=0.25, sand=0.75)
          g: 4
        model:
          expression: n + if(soil == "clay", g, 0)
        """;

    Result result = bench.run(study + method("resamples: 200", 4 << 14, 1));

    assertAgrees(index(result, "S1", "n"), 0.4);
    assertAgrees(index(result, "ST", "soil"), 0.6);
    assertThat(result.find("y", "S1", "g")).isEmpty();
  }

  @Property(seed = "1", tries = 30)
  void nothingChangesUnderAnAffineMapOfTheOutput(
      @ForAll Formula formula,
      @ForAll @IntRange(min = -250, max = 250) int exponent,
      @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int offset,
      @ForAll boolean flip) {
    String name = formula.name().toLowerCase(Locale.ROOT).replace('_', '-');
    String study =
        Models.unitFactors(4)
            + method("resamples: 50, second-order: true, estimator: " + name, 640, 1);
    ToDoubleFunction<double[]> g = Models.gFunction(A);
    double scale = (flip ? -1 : 1) * Math.pow(10, exponent);

    Result plain = bench.run(study, g);
    Result mapped = bench.run(study, x -> scale * (g.applyAsDouble(x) + offset));

    for (Index before :
        plain.indices().stream().filter(index -> index.method().equals("sobol")).toList()) {
      Index after = index(mapped, before.measure(), before.factors().toArray(String[]::new));
      // An offset of a million costs the outputs six of their sixteen digits.
      assertThat(new double[] {after.value(), after.low(), after.high()})
          .containsExactly(
              new double[] {before.value(), before.low(), before.high()}, within(1e-8));
    }
  }

  @Property(seed = "1", tries = 20)
  void anIdleFactorHasNoEffectAtAllAndTotalsAreNeverNegative(
      @ForAll long seed, @ForAll @IntRange(min = 60, max = 900) int runs) {
    Result result =
        bench.run(
            Models.unitFactors(3) + method("resamples: 20", runs, seed),
            x -> Math.exp(x[0] * x[2]));

    assertThat(index(result, "ST", "x2").value()).isZero();
    assertThat(index(result, "S1", "x2").value()).isZero();
    assertThat(index(result, "ST", "x1").low()).isPositive();
    assertThat(result.runs()).isEqualTo(runs / 5 * 5);
  }

  @Test
  void anOutputThatAlmostNeverMovesGetsNoFalseInterval() {
    // The 64 values of x1 in each of A and B have one in every 64th, so just two blocks see the
    // event.
    Result result =
        bench.run(Models.unitFactors(2) + method("", 4 * 64, 1), x -> x[0] < 1.0 / 64 ? 1 : 0);

    assertThat(index(result, "ST", "x1").hasInterval()).isFalse();
    assertThat(result.warnings()).extracting(Warning::code).contains("few-runs");
  }

  @Test
  void refusesBeforeAnyRunWhatCannotWork() {
    ToDoubleFunction<double[]> never =
        x -> {
          throw new AssertionError("the model was run");
        };
    String factors = Models.unitFactors(3);

    assertThatThrownBy(() -> bench.run(factors + method("", 39, 1), never))
        .hasMessageContainingAll("39", "--runs 40");
    assertThatThrownBy(() -> bench.run(factors + method("subsets: x1+x9", 999, 1), never))
        .hasMessageContainingAll(":5", "'x9'", "x1, x2, x3");
    assertThatThrownBy(() -> bench.run(factors + method("subsets: [x1, x2]", 999, 1), never))
        .hasMessageContaining("fewer than two");
    assertThatThrownBy(
            () ->
                bench.run(factors + method("intervals: scrambles, scramble: false", 999, 1), never))
        .hasMessageContaining("not random");
    assertThatThrownBy(() -> bench.run(factors + method("resamples: 3", 999, 1), never))
        .hasMessageContaining("at least 20");
  }
}
