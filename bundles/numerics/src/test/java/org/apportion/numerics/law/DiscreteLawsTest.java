package org.apportion.numerics.law;

import static org.apportion.numerics.law.ContinuousLawsTest.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apportion.api.Law;
import org.junit.jupiter.api.Test;

class DiscreteLawsTest {
  /** The quantiles at the centres of so many equal cells. */
  private static double[] grid(Law law, int cells) {
    return IntStream.range(0, cells).mapToDouble(i -> law.quantile((i + 0.5) / cells)).toArray();
  }

  @Test
  void integersIncludeBothEndsWithEqualShares() {
    Law law = Laws.integer(-1, 2);
    assertThat(grid(law, 8)).containsExactly(-1, -1, 0, 0, 1, 1, 2, 2);
    assertThat(law.quantile(0)).isEqualTo(-1);
    assertThat(law.quantile(1)).isEqualTo(2);
    assertThat(law.cdf(0.9)).isEqualTo(0.5);
    assertThat(law.kind()).isEqualTo(Law.Kind.DISCRETE);
    assertThat(Laws.truncated(law, -0.5, 1.5).text()).isEqualTo("integer(0, 1)");
  }

  @Property(seed = "1", tries = 500)
  void anIntegerIsTheLeastWhoseCdfReachesP(
      @ForAll @IntRange(min = 2, max = 100_000) int count, @ForAll @IntRange(min = 0) int pick) {
    Law law = Laws.integer(1, count);
    int value = 1 + pick % (count - 1);
    assertThat(law.quantile(law.cdf(value))).isEqualTo(value);
    assertThat(law.quantile(Math.nextUp(law.cdf(value)))).isEqualTo(value + 1);
  }

  @Test
  void categoriesFollowTheirWeightsAndOneWithoutWeightNeverOccurs() {
    Law law = Laws.categorical(List.of("peat", "clay", "silt", "sand"), new double[] {0, 3, 0, 2});
    assertThat(grid(law, 5)).containsExactly(1, 1, 1, 3, 3);
    assertThat(law.quantile(0)).isEqualTo(1);
    assertThat(law.quantile(0.6)).isEqualTo(1);
    assertThat(law.cdf(2)).isEqualTo(0.6);
    assertThat(law.text()).isEqualTo("categorical(peat=0, clay=0.6, silt=0, sand=0.4)");
  }

  @Test
  void labelsThatAreNoPlainWordsAreQuoted() {
    assertThat(Laws.categorical(List.of("a b", "it's", "7"), new double[] {2, 2, 2}).text())
        .isEqualTo("categorical('a b', 'it''s', '7')");
  }

  @Test
  void anEmpiricalLawResamplesWithoutInterpolation() {
    double[] values = {5, 1, 5, 2};
    Law law = Laws.empirical(values);
    assertThat(grid(law, 8)).containsExactly(1, 1, 2, 2, 5, 5, 5, 5);
    assertThat(law.cdf(4.9)).isEqualTo(0.5);
    assertThat(law.cdf(0)).isZero();
    assertThat(values).containsExactly(5, 1, 5, 2);
    assertThat(Laws.values(Laws.truncated(law, 2, 5)).orElseThrow()).containsExactly(2, 5, 5);
    assertThat(Laws.values(Laws.uniform(0, 1))).isEmpty();
    assertThat(List.of(law, Laws.integer(1, 5)))
        .map(Laws::isEmpirical)
        .containsExactly(true, false);
  }

  @Test
  void empiricalLawsAreEqualIfTheirValuesAreInAnyOrder() {
    assertThat(Laws.empirical(new double[] {1, -0.0, 2}))
        .isEqualTo(Laws.empirical(new double[] {2, 1, 0}))
        .isNotEqualTo(Laws.empirical(new double[] {2, 1, 1e-300}));
  }

  @Test
  void anEmpiricalLawIsDiscreteUpToTwentyLevels() {
    IntFunction<Law> levels =
        count -> Laws.empirical(IntStream.range(0, 100).mapToDouble(i -> i % count).toArray());
    assertThat(levels.apply(20).kind()).isEqualTo(Law.Kind.DISCRETE);
    assertThat(levels.apply(21).kind()).isEqualTo(Law.Kind.CONTINUOUS);
  }

  @Test
  void refusesWhatGivesNoLaw() {
    List<String> two = List.of("a", "b");
    refused(() -> Laws.integer(0.5, 3), "min is 0.5", "whole number");
    refused(() -> Laws.truncated(Laws.integer(1, 5), 2.5, 3.5), "leaves nothing");
    refused(() -> Laws.categorical(List.of("a", "a"), new double[] {1, 1}), "'a' is given twice");
    refused(() -> Laws.categorical(two, new double[] {1, -1}), "weight of 'b' is -1");
    refused(() -> Laws.categorical(two, new double[] {0, 0}), "every weight is 0");
    refused(() -> Laws.truncated(Laws.categorical(two, new double[] {1, 1}), 0, 1), "no order");
    refused(() -> Laws.empirical(new double[0]), "no values");
    refused(() -> Laws.empirical(new double[] {1, Double.NaN}), "value 2", "NaN");
    refused(() -> Laws.truncated(Laws.empirical(new double[] {1, 2}), 3, 4), "[1, 2]");
  }
}
