package org.apportion.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apportion.api.Estimate;
import org.junit.jupiter.api.Test;

class IntervalsTest {
  /** SciPy's t.ppf(0.975, 4). */
  private static final double T4 = 2.7764451051977934;

  private static final double[] FIVE = {1, 2, 3, 4, 5};

  @Test
  void percentileCutsOffBothTails() {
    double[] resampled = IntStream.rangeClosed(0, 1000).mapToDouble(i -> 1000 - i).toArray();

    Estimate estimate = Intervals.percentile(400, resampled, 0.9);

    assertThat(new double[] {estimate.value(), estimate.low(), estimate.high()})
        .containsExactly(new double[] {400, 50, 950}, within(1e-9));
  }

  @Test
  void momentIsSymmetricAboutTheEstimate() {
    assertThat(Intervals.moment(10, FIVE, 0.95).low())
        .isCloseTo(10 - 1.959964 * Math.sqrt(2.5), within(1e-6));
  }

  @Test
  void theJackknifeOfAMeanIsStudentsInterval() {
    double[] leftOut = Arrays.stream(FIVE).map(value -> (15 - value) / 4).toArray();
    double high = 3 + T4 * Math.sqrt(2.5 / 5);

    assertThat(Intervals.ofReplicates(FIVE, 0.95).high()).isCloseTo(high, within(1e-8));
    assertThat(Intervals.jackknife(3, leftOut, 0.95).high()).isCloseTo(high, within(1e-8));
  }

  @Test
  void thereIsNoIntervalFromOneReplicateOrFromManyUndefinedResamples() {
    double[] partly = {1, 2, 3, Double.NaN};

    assertThat(Intervals.ofReplicates(new double[] {1}, 0.95).low()).isNaN();
    assertThat(Intervals.percentile(2, partly, 0.95).low()).isNaN();
    assertThat(Intervals.moment(2, partly, 0.95).low()).isNaN();
  }
}
