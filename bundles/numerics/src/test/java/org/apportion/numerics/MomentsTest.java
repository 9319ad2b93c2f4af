package org.apportion.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MomentsTest {
  /** Their mean is 5 and their variance 4. */
  private static final double[] VALUES = {2, 4, 4, 4, 5, 5, 7, 9};

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 1e13", "1e-300, 0", "1e300, 0", "-3, 7"})
  void survivesAnyScaleAndOffset(double scale, double offset) {
    double[] values = Arrays.stream(VALUES).map(value -> scale * value + offset).toArray();

    assertThat(Moments.mean(values)).isCloseTo(5 * scale + offset, withinPercentage(1e-12));
    assertThat(Moments.populationSd(values))
        .isCloseTo(2 * Math.abs(scale), withinPercentage(1e-12));
    assertThat(Moments.standardised(values)[7]).isCloseTo(2 * Math.signum(scale), within(1e-14));
    assertThat(Moments.isConstant(values)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-200, 1, 1e200})
  void roundingNoiseIsNoVariation(double scale) {
    double[] ones =
        IntStream.range(0, 1000)
            .mapToDouble(i -> scale * (Math.sin(i) * Math.sin(i) + Math.cos(i) * Math.cos(i)))
            .toArray();

    assertThat(Moments.isConstant(ones)).isTrue();
  }

  @Test
  void correlationIsThatOfTheDefinition() {
    // The deviations are (-1, 0, 1) and (-1, 1, 0), so r = 1 / 2.
    assertThat(Moments.correlation(new double[] {1, 2, 3}, new double[] {1, 3, 2}))
        .isCloseTo(0.5, within(1e-15));
    assertThat(Moments.correlation(new double[] {1, 2, 3}, new double[] {4, 4, 4})).isNaN();
  }
}
