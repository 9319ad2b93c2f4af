package org.apportion.io;

import static org.apportion.io.Studies.parse;
import static org.apportion.io.Studies.refused;
import static org.apportion.io.Studies.withLaw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.apportion.api.Choice;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Law;
import org.apportion.api.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyKeysTest {
  static final String EVERY_KEY =
      """
      factors:
        x1: uniform(-pi, pi)
        load: normal(mean=10, sd=g / 2, min=0)
        leach: {distribution: "loguniform(1e-3, 1e-2)", unit: 1/yr, group: source}
        soil: categorical(clay=0.3, sand=0.7)
        g: 9.81
        weight: 2 * g
      correlations: [[x1, load, 0.6]]
      model:
        command:
          run: [./simulate, "{x1}"]
      method:
        - sobol: {resamples: 200}
        - easi
      sampler: lhs
      runner: {slurm: {partition: short}}
      runs: 1e4
      seed: -7
      precision: 0.02
      replicates: 3
      directory: models/pump
      """;

  @Test
  void readsTheFactors() {
    Factors factors = parse(EVERY_KEY).factors();
    assertThat(factors.list())
        .extracting(Factor::name, factor -> factor.law().text(), Factor::unit, Factor::group)
        .containsExactly(
            tuple("x1", "uniform(-3.141592653589793, 3.141592653589793)", "", ""),
            tuple("load", "normal(10, 4.905, min=0)", "", ""),
            tuple("leach", "loguniform(0.001, 0.01)", "1/yr", "source"),
            tuple("soil", "categorical(clay=0.3, sand=0.7)", "", ""));
    assertThat(factors.constants()).isEqualTo(Map.of("g", 9.81, "weight", 19.62));
    assertThat(factors.correlations()).containsExactly(new Factors.Correlation("x1", "load", 0.6));
  }

  @Test
  void readsEveryOtherKey() {
    Study study = parse(EVERY_KEY);
    assertThat(study.model().orElseThrow().toSetting())
        .hasToString("{command: {run: [./simulate, {x1}]}}");
    assertThat(study.methods()).extracting(Choice::name).containsExactly("sobol", "easi");
    assertThat(study.methods().get(0).settings().entries().get("resamples").place())
        .isEqualTo("s.yaml:13");
    assertThat(study.sampler().orElseThrow().name()).isEqualTo("lhs");
    assertThat(study.runner().toSetting()).hasToString("{slurm: {partition: short}}");
    assertThat(study.runs()).hasValue(10_000);
    assertThat(study.seed()).hasValue(-7);
    assertThat(study.precision()).hasValue(0.02);
    assertThat(study.replicates()).isEqualTo(3);
    assertThat(study.directory()).isEqualTo(Path.of("models/pump").toAbsolutePath());
  }

  @Test
  void aKeyWithNoValueIsLeftOpen() {
    Study study = parse(withLaw("uniform(0, 1)") + "runs:\nseed: ~\nmethod:\n");
    assertThat(study.runs()).isEmpty();
    assertThat(study.seed()).isEmpty();
    assertThat(study.methods()).isEmpty();
    assertThat(study.runner().name()).isEqualTo("local");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Uniform (max=3, min=1)             | uniform(1, 3)
          uniform(0, 4, min=1)               | uniform(1, 4)
          normal(max(1, 2), sd=sqrt(4))      | normal(2, 2)
          lognormal(0, 1, max=5)             | lognormal(0, 1, max=5)
          triangular(0, 1, 4)                | triangular(0, 1, 4)
          beta(2, 5, lower=10, upper=20)     | beta(2, 5, lower=10, upper=20)
          gamma(2, rate=4)                   | gamma(2, 0.25)
          weibull(scale=3, shape=2)          | weibull(2, 3)
          exponential(mean=4)                | exponential(0.25)
          gumbel(1, 2)                       | gumbel(1, 2)
          integer(1, 2^3)                    | integer(1, 8)
          categorical(a, "b, c")             | categorical(a, 'b, c')
          categorical(a=1, b=3)              | categorical(a=0.25, b=0.75)
          categorical(a=1/3, b=1/3, '1'=1/3) | categorical(a, b, '1')
          """)
  void readsEachWayOfWritingALaw(String written, String meant) {
    assertThat(parse(withLaw(written)).factors().get(0).law().text()).isEqualTo(meant);
  }

  @Test
  void aLognormalLawTakesTheMomentsOfItsValues() {
    Law law = parse(withLaw("lognormal(mean=3, sd=4)")).factors().get(0).law();
    // The median is mean² / sqrt(mean² + sd²), and exp(sigma²) is 1 + sd² / mean².
    assertThat(law.quantile(0.5)).isCloseTo(1.8, within(1e-12));
    double oneSigmaUp = 1.8 * Math.exp(Math.sqrt(Math.log(25.0 / 9)));
    assertThat(law.cdf(oneSigmaUp)).isCloseTo(0.8413447460685, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          unifrom(0, 1)                | 'unifrom(0, 1)'   | Did you mean 'uniform'?
          uniform 0 1                  | 'uniform 0 1'     | parentheses
          uniform(0)                   | lacks its max     | uniform(min, max)
          uniform(0,5, 1,5)            | too many          | 0.5, not 0,5
          uniform(0; 1)                | 0; 1              | semicolons
          uniform(0, 1                 | closing           | normal(10, 2)
          uniform(0, 1) m              | 'm'               | unit
          uniform(0,, 1)               | empty argument    | extra comma
          uniform(3, 1)                | min is 3          | smaller bound
          uniform(0, 1/0)              | '1/0'             | 1e308
          uniform(0, x)                | 'x' is a factor   | correlations
          normal(mean=0, 1)            | bare argument     | normal(mean, sd)
          normal(0, 1, mean=2)         | mean twice        | normal(mean, sd)
          normal(maen=0, sd=1)         | 'maen'            | Did you mean 'mean'?
          lognormal(1, sd=2)           | both mu and sd    | Keep to one
          beta(2, 5, 0, 10)            | too many          | lower=
          categorical(a=0.5, b)        | some labels only  | every label
          categorical(a=0.5, b=0.4)    | sum to 0.9        | sum to 1
          categorical(1, 2)            | label 1           | integer(min, max)
          categorical(“a”, b)          | curly quotes      | straight
          empirical(none.csv, x)       | no such file      | Check the name
          [0, 1]                       | '[0, 1]'          | uniform(0, 1)
          {unit: m}                    | has no law        | distribution
          {distribution: 1, untt: m}   | 'untt'            | Did you mean 'unit'?
          {distribution: normal(0, 1)} | ends at its comma | quotes
          9,81                         | '9,81'            | 0.5, not 0,5
          """)
  void aFaultyLawNamesItsLineValueAndRemedy(String law, String value, String remedy) {
    refused(withLaw(law), "s.yaml:2: ", value, remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mehtod: sobol                            | 'mehtod'        | Did you mean 'method'?
          runs: 10,000                             | '10,000'        | without separators
          runs: 0                                  | '0'             | from 1 to
          seed: 1.5                                | '1.5'           | whole number
          precision: 5                             | precision is 5  | below 1
          replicates: -1                           | '-1'            | from 1 to
          method: {sobol: {}, easi: {}}            | one name        | indented
          correlations: [a, b, 0.5]                | 'a'             | [[a, b, 0.6]
          correlations: [[a, b, 0,5]]              | [a, b, 0, 5]    | decimal point
          correlations: [[a, B, 0.5]]              | 'B'             | Did you mean 'b'?
          correlations: [[a, a, 0.5]]              | with itself     | two different
          correlations: [[a, b, 1]]                | is 1            | below 1
          correlations: [[a, c, 0.5]]              | is categorical  | Remove
          correlations: [[a, k, 0.5]]              | is a constant   | Remove
          correlations: [[a, b, 0.5], [b, a, 0.4]] | repeats         | once
          """)
  void aFaultyKeyNamesItsLineValueAndRemedy(String line, String value, String remedy) {
    String factors =
        "factors:\n  a: uniform(0, 1)\n  b: normal(0, 1)\n  c: categorical(u, v)\n  k: 3\n";
    refused(factors + line, "s.yaml:6: ", value, remedy);
  }

  @Test
  void aFactorNamedEIsNeverTakenForEulersNumber() {
    refused("factors:\n  e: uniform(0, 1)\n  x: uniform(0, e)\n", "s.yaml:3", "'e' is a factor");
    assertThat(parse("factors:\n  x: uniform(1e-1, e)\n  e: 4\n").factors().get(0).law().text())
        .isEqualTo("uniform(0.1, 4)");
  }

  @Test
  void aGroupCannotHaveTheNameOfAFactorOutsideIt() {
    refused(
        "factors:\n  a: uniform(0, 1)\n  b: {distribution: \"uniform(0, 1)\", group: a}\n",
        "s.yaml:3",
        "both a factor and a group");
  }
}
