package org.apportion.numerics.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apportion.api.BadInputException;
import org.apportion.api.Law;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ContinuousLawsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double[] LEVELS = {1e-6, 0.1, 0.5, 0.9, 0.999};

  /** Quantiles at {@link #LEVELS} from scipy.stats 1.17.1, to 13 digits. */
  static Stream<Arguments> laws() {
    return Stream.of(
        row(Laws.uniform(-2, 5), "-1.999993 -1.3 1.5 4.3 4.993"),
        row(
            Laws.loguniform(1e-3, 1e2),
            "0.001000011512992 0.003162277660168 0.3162277660168 31.62277660168 98.85530946569"),
        row(Laws.normal(10, 2), "0.4931513823542 7.436896868911 10 12.56310313109 16.18046461234"),
        row(
            Laws.lognormal(1.5, 0.8),
            "0.09998456578477 1.607626306936 4.481689070338 12.49390908604 53.10047347816"),
        row(
            Laws.triangular(1, 2, 5),
            "1.002 1.632455532034 2.550510257217 3.90455488499 4.890455488499"),
        row(
            Laws.beta(2, 5),
            "0.0002582878293541 0.09259525891313 0.2644499832957 0.5103163065515 0.8186138669191"),
        row(
            Laws.beta(0.5, 0.3, 10, 30),
            "10.0000000001 11.01244274466 24.95589979742 29.97373772569 29.99999999434"),
        row(
            Laws.gamma(2.5, 3),
            "0.01934424030975 2.415461980443 6.527190286643 13.85453534967 30.77250847865"),
        row(
            Laws.gamma(0.2, 3),
            "1.957644253037e-30 1.957654898586e-05 0.06223901757847 1.81470696296 12.30589297422"),
        row(
            Laws.weibull(1.7, 4),
            "0.001182084041753 1.064546486787 3.224244068744 6.533231442127 12.46773621351"),
        row(
            Laws.exponential(0.25),
            "4.000002000001e-06 0.4214420626313 2.77258872224 9.210340371976 27.63102111593"),
        row(
            Laws.gumbel(3, 2),
            "-2.251583828952 1.331935109504 3.733025841163 7.500734654625 16.81451014105"),
        row(
            Laws.truncated(Laws.normal(1, 2), 0, NONE),
            "3.928033061595e-06 0.3768606134166 1.793742350179 3.964359356882 7.396382664718"),
        row(
            Laws.truncated(Laws.normal(0, 1), 10, 12),
            "10.00000009903 10.01042837009 10.06841183606 10.225526811 10.66252837913"),
        row(
            Laws.truncated(Laws.normal(0, 1), -12, -10),
            "-11.28683179534 -10.225526811 -10.06841183606 -10.01042837009 -10.00009907766"),
        row(
            Laws.truncated(Laws.exponential(0.25), -NONE, 8),
            "3.458660362345e-06 0.3617408027674 2.264876678068 6.023885167823 7.974525069602"),
        row(
            Laws.truncated(Laws.weibull(1.7, 4), 1, 6),
            "1.000005278443 1.475718018848 3.099496833853 5.162856047451 5.989978556045"));
  }

  private static Arguments row(Law law, String quantiles) {
    return Arguments.of(
        law, Stream.of(quantiles.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @ParameterizedTest
  @MethodSource("laws")
  void agreesWithScipy(Law law, double[] quantiles) {
    assertThat(law.kind()).isEqualTo(Law.Kind.CONTINUOUS);
    for (int i = 0; i < LEVELS.length; i++) {
      // Just above a truncation, both sides lose six digits to the sum F(min) + p.
      assertThat(law.quantile(LEVELS[i])).isCloseTo(quantiles[i], withinPercentage(1e-7));
      // The 13 digits, times the steepest density here.
      assertThat(law.cdf(quantiles[i])).isCloseTo(LEVELS[i], within(1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void isFiniteAndRisingOverAllThatADesignAsksFor(Law law, double[] unused) {
    double[] values =
        DoubleStream.of(0x1p-53, 1e-9, 0.25, 0.5, 0.500001, 0.75, 1 - 1e-9, 1 - 0x1p-53)
            .map(law::quantile)
            .toArray();
    assertThat(values).isSorted();
    assertThat(values[values.length - 1] - values[0]).isFinite().isPositive();
    assertThat(values[0]).isGreaterThanOrEqualTo(law.quantile(0));
    assertThat(values[values.length - 1]).isLessThanOrEqualTo(law.quantile(1));
    assertThat(law.cdf(-NONE)).isZero();
    assertThat(law.cdf(NONE)).isOne();
    assertThat(law.cdf(Double.NaN)).isNaN();
  }

  @Test
  void boundedLawsEndAtExactlyTheirBounds() {
    for (Law law :
        List.of(
            Laws.uniform(0.1, 0.7),
            Laws.loguniform(0.1, 0.7),
            Laws.triangular(0.1, 0.1, 0.7),
            Laws.triangular(0.1, 0.7, 0.7),
            Laws.beta(2, 3, 0.1, 0.7),
            Laws.truncated(Laws.gumbel(0, 1), 0.1, 0.7))) {
      assertThat(law.quantile(0)).as(law.text()).isEqualTo(0.1);
      assertThat(law.quantile(1)).as(law.text()).isEqualTo(0.7);
    }
  }

  @Property(seed = "1", tries = 200)
  void truncatingTwiceIsTruncatingToTheOverlap(
      @ForAll @DoubleRange(min = -6, max = 6) double min,
      @ForAll @DoubleRange(min = 0.01, max = 5) double width,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double p) {
    Law whole = Laws.normal(0, 1);
    Law once = Laws.truncated(whole, min, min + width);
    Law twice = Laws.truncated(Laws.truncated(whole, min, NONE), min - 1, min + width);
    assertThat(twice).isEqualTo(once).hasSameHashCodeAs(once);
    assertThat(once.quantile(p)).isBetween(min, min + width);
    assertThat(once.cdf(once.quantile(p))).isCloseTo(p, within(1e-10));
  }

  @Test
  void textNamesOnlyTheBoundsThatCut() {
    assertThat(Laws.truncated(Laws.gamma(2, 1e-7), -1, 1e-6).text())
        .isEqualTo("gamma(2, 1e-7, max=0.000001)");
    assertThat(Laws.truncated(Laws.uniform(0, 1), 0.25, 3).text()).isEqualTo("uniform(0.25, 1)");
    assertThat(Laws.uniform(-Math.PI, 0.1 + 0.2).text())
        .isEqualTo("uniform(-3.141592653589793, 0.30000000000000004)");
  }

  @Test
  void refusesParametersThatGiveNoLaw() {
    refused(() -> Laws.uniform(2, 1), "min is 2", "smaller bound");
    refused(() -> Laws.uniform(1, 1), "min is 1", "number alone");
    refused(() -> Laws.uniform(-1e308, 1e308), "max - min", "finite");
    refused(() -> Laws.loguniform(-3, -2), "min is -3", "real units");
    refused(() -> Laws.normal(0, 0), "sd is 0", "above 0");
    refused(() -> Laws.normal(Double.NaN, 1), "mean is NaN", "finite");
    refused(() -> Laws.normal(1e20, 1e-9), "rounds to 1e20", "constant");
    refused(() -> Laws.lognormal(1000, 200), "beyond 1e308", "ln X");
    refused(() -> Laws.triangular(0, 2, 1), "mode is 2", "triangular(min, mode, max)");
    refused(() -> Laws.beta(0, 1), "alpha is 0", "1e-6");
    refused(() -> Laws.exponential(-1), "rate is -1", "above 0");
  }

  @Test
  void refusesTruncationsThatLeaveNothing() {
    refused(() -> Laws.truncated(Laws.uniform(0, 1), 1, 2), "leaves nothing", "do not shift");
    refused(() -> Laws.truncated(Laws.exponential(1), -2, -1), "leaves nothing", "Widen");
    refused(() -> Laws.truncated(Laws.normal(0, 1), 50, NONE), "leaves nothing", "Widen");
    refused(() -> Laws.truncated(Laws.normal(0, 1), 0, 1e-12), "too thin", "uniform");
    refused(() -> Laws.truncated(Laws.beta(2, 2), 0, 10), "truncated at 10", "lower=");
    refused(() -> Laws.truncated(Laws.normal(0, 1), 1, 0), "min is 1", "smaller bound");
  }

  static void refused(Runnable making, String... words) {
    assertThatThrownBy(making::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }
}
