package org.apportion.sampler.basic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apportion.api.BadInputException;
import org.apportion.api.Sampler;
import org.apportion.numerics.Moments;
import org.junit.jupiter.api.Test;

class SobolSamplerTest {
  private final Sampler sampler = new SobolSampler();

  @Test
  void plainPointsAreSciPysFromItsSecond() {
    // scipy.stats.qmc.Sobol(1000, scramble=False) of SciPy 1.17.1.
    double[][] columns = Designs.columns(sampler, 1000, 1000, 1, "scramble", "false");

    assertThat(Arrays.copyOf(columns[0], 7))
        .containsExactly(0.5, 0.75, 0.25, 0.375, 0.875, 0.625, 0.125);
    assertThat(Arrays.copyOf(columns[3], 7))
        .containsExactly(0.5, 0.25, 0.75, 0.875, 0.375, 0.625, 0.125);
    assertThat(
            IntStream.of(0, 9, 99, 999).mapToDouble(dimension -> columns[dimension][999]).toArray())
        .containsExactly(0.2197265625, 0.0693359375, 0.1865234375, 0.2001953125);
  }

  @Property(seed = "1", tries = 20)
  void scramblingKeepsOnePointInEveryElementaryBox(
      @ForAll long seed, @ForAll @IntRange(max = 8) int split) {
    double[][] columns = Designs.columns(sampler, 2, 256, seed);

    assertThat(
            IntStream.range(0, 256)
                .map(
                    i ->
                        256 * (int) (columns[0][i] * (1 << split))
                            + (int) (columns[1][i] * (256 >> split)))
                .distinct()
                .count())
        .isEqualTo(256);
  }

  @Test
  void theErrorOfASmoothIntegralFallsAsOwensScrambleMakesIt() {
    // With one point uniform in each of n cells, the mean of x has variance 1 / (12 n^3). A mere
    // digital shift would give n times that. The tolerance is four standard errors over 400 seeds.
    int n = 1024;
    double[] means = new double[400];
    Arrays.setAll(means, seed -> Moments.mean(Designs.columns(sampler, 1, n, seed)[0]) - 0.5);

    double rms =
        Math.sqrt(Arrays.stream(means).map(error -> error * error).average().orElseThrow());

    assertThat(rms)
        .isCloseTo(Math.sqrt(1 / (12.0 * n * n * n)), withinPercentage(400 / Math.sqrt(2 * 400)));
  }

  @Test
  void dimensionsBeyondTheTableAreStratifiedAndIndependent() {
    double[][] columns = Designs.columns(sampler, 2010, 1024, 1);

    assertThat(Designs.cellsHit(columns[2005], 1024)).isEqualTo(1024);
    assertThat(Moments.correlation(columns[5], columns[1005]))
        .isCloseTo(0, within(4 / Math.sqrt(1024)));
    assertThat(Moments.correlation(columns[1005], columns[2005]))
        .isCloseTo(0, within(4 / Math.sqrt(1024)));
  }

  @Test
  void thePlainSequenceRefusesDimensionsThatItDoesNotHave() {
    assertThatThrownBy(() -> Designs.columns(sampler, 1001, 8, 1, "scramble", "false"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("1000", "1001");
  }
}
