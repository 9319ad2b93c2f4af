package org.apportion.model.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apportion.api.Batch;
import org.apportion.api.Factors;
import org.apportion.api.Index;
import org.apportion.api.Model;
import org.apportion.api.Setting;
import org.apportion.api.Study;
import org.apportion.numerics.Copula;
import org.apportion.numerics.Moments;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyticTest {
  private final Bench bench = Bench.create();
  private final BenchmarkAdapter adapter = new BenchmarkAdapter();

  private Study study(String benchmark) {
    return bench.parse("model: {benchmark: " + benchmark + "}\nseed: 1\n");
  }

  private double[] exact(String benchmark, String measure) {
    return adapter.exact(study(benchmark).model().orElseThrow().settings()).stream()
        .filter(index -> index.measure().equals(measure))
        .mapToDouble(Index::value)
        .toArray();
  }

  private static double[] numbers(String text) {
    return Pattern.compile(" ").splitAsStream(text).mapToDouble(Double::parseDouble).toArray();
  }

  /** Saltelli et al. 1999, Tables 4 and 5; Plischke et al. 2009; Saltelli and Sobol' 1995. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g-a                    | ST          | .278 .278 .278 .278 .278 .278 .278 .278 | 5e-4
          g-b                    | ST          | .125 .125 .125 .125 .125 .125 .125 .125 | 5e-4
          g-c                    | ST          | .787 .242 .034 .010 0 0 0 0             | 5e-4
          g-d                    | ST          | 0 .512 .007 .512 0 .022 .158 0          | 5e-4
          legendre               | S1          | .2 0                                    | 1e-15
          legendre               | ST          | 1 .8                                    | 1e-15
          legendre               | S2          | .8                                      | 1e-15
          ishigami               | S1          | .3139 .4424 0                           | 5e-5
          ishigami               | ST          | .5576 .4424 .2437                       | 5e-5
          switch                 | S1          | .75 0                                   | 1e-15
          switch                 | ST          | 1 .25                                   | 1e-15
          dependent-linear       | S1          | .9285714 .9285714                       | 1e-7
          dependent-linear       | ST          | .0714285 .0714285                       | 1e-7
          power-series           | association | .13                                     | 5e-3
          {power-series: {c: 3}} | association | .23                                     | 5e-3
          """)
  void exactIndicesAreThePublishedOnes(
      String benchmark, String measure, String printed, double rounding) {
    assertThat(exact(benchmark, measure)).containsExactly(numbers(printed), within(rounding));
  }

  @Test
  void tinyIndicesKeepTheirDigits() {
    assertThat(exact("g-c", "ST")[7]).isCloseTo(1.05e-4, within(5e-7));
    assertThat(exact("g-d", "ST")[0])
        .isBetween(6.82e-5, 6.83e-5); // The paper cuts off the next digit.
    assertThat(new Legendre().closedVariance(any -> true)).isCloseTo(0.1756, within(5e-5));
  }

  /** Saltelli and Sobol' 1995, Table 2, to its last digit: it prints 0.149505 as 0.149. */
  @ParameterizedTest
  @CsvSource({
    "0000, .383", "0009, .272", "0099, .147", "0999, .00974", "00000, .481", "00009, .384",
    "00099, .274", "00999, .149", "09999, .0129", "000000, .567", "000009, .483", "000099, .386",
    "000999, .276", "009999, .152", "099999, .016"
  })
  void associationsOfGAreThePublishedOnes(String digits, BigDecimal printed) {
    String a = digits.chars().mapToObj(Character::toString).collect(Collectors.joining(", "));
    assertThat(exact("{g: {a: [" + a + "]}}", "association")[0])
        .isCloseTo(printed.doubleValue(), within(printed.ulp().doubleValue()));
  }

  /** Ties each closed form to the function that is run: Cov(y, y') for runs that share u. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ishigami: {a: 3, b: 0.2}}",
        "{g: {a: [0, 1, 9]}}",
        "legendre",
        "{switch: {threshold: 0.2}}",
        "{power-series: {i: 3, j: 2, k: 60, a: -2, c: 1.5}}",
        "morris"
      })
  void exactIndicesAgreeWithBruteForce(String benchmark) {
    Study study = study(benchmark);
    Setting settings = study.model().orElseThrow().settings();
    Factors factors = adapter.factors(settings).orElseThrow();
    Model model = adapter.open(settings, study, bench.context(1));
    int n = 40_000;
    SplittableRandom random = new SplittableRandom(1);
    double[][] a = draw(factors, n, random);
    double[][] b = draw(factors, n, random);
    double[] base = run(model, a);
    double variance = Math.pow(Moments.sd(base), 2);
    double[] other = run(model, b);
    double mean = Moments.mean(other);

    List<Index> checked =
        adapter.exact(settings).stream()
            .filter(index -> Set.of("S1", "ST", "Sclosed").contains(index.measure()))
            .filter(index -> index.factors().size() == 1 || index.factors().contains("x3"))
            .toList();
    assertThat(checked).hasSizeGreaterThan(3);
    for (Index index : checked) {
      double[][] mixed = a.clone();
      index.factors().stream().map(factors::indexOf).forEach(i -> mixed[i] = b[i]);
      double[] y = run(model, mixed);
      double[] terms = new double[n];
      Arrays.setAll(
          terms,
          i ->
              index.measure().equals("ST")
                  ? Math.pow(y[i] - base[i], 2) / 2
                  : (other[i] - mean) * (y[i] - base[i]));
      // Four standard errors of the mean, and as many of a variance whose kurtosis is below 10.
      double error = 4 * (Moments.sd(terms) / variance + 3 * index.value()) / Math.sqrt(n);
      assertThat(Moments.mean(terms) / variance)
          .as("%s", index)
          .isCloseTo(index.value(), within(error));
    }
  }

  private static double[][] draw(Factors factors, int n, SplittableRandom random) {
    return factors.list().stream()
        .map(factor -> random.doubles(n).map(factor.law()::quantile).toArray())
        .toArray(double[][]::new);
  }

  private static double[] run(Model model, double[][] inputs) {
    Batch batch = new Batch(IntStream.rangeClosed(1, inputs[0].length).toArray(), inputs, 1, null);
    model.evaluate(batch);
    return batch.output("y");
  }

  @Test
  void theMorrisFunctionHasItsCoefficients() {
    double[] ones = new double[20];
    Arrays.fill(ones, 1);
    // Every w is 1. Signs cancel among the singles, and sum to -10 over all pairs and -3 over the
    // first six's.
    assertThat(new MorrisFunction().value(ones))
        .isCloseTo(10 * 20 + 15 * -15 + (-10 + 3) + 10 * -10 + 5, within(1e-12));
  }

  @Test
  void theDependentFactorsAreSampledWithTheCorrelationBehindTheirIndices() {
    Factors factors = new DependentLinear().factors();
    int n = 100_000;
    double[][] x = draw(Factors.unitCube(2), n, new SplittableRandom(1));
    Copula.of(factors).correlate(x, n);
    Arrays.setAll(x, i -> Arrays.stream(x[i]).map(factors.get(i).law()::quantile).toArray());
    double[] y = new double[n];
    Arrays.setAll(y, i -> x[0][i] + x[1][i]);
    // E[Y | x1] is linear, so S1 is r^2, whose standard error is 2 r (1 - r^2) / sqrt(n).
    assertThat(Math.pow(Moments.correlation(x[0], y), 2))
        .isCloseTo(13.0 / 14, within(4 * 2.0 / 14 / Math.sqrt(n)));
  }
}
