package org.apportion.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BootstrapTest {
  private static final int UNITS = 203;

  private final double[][] terms = {
    new SplittableRandom(1).doubles(UNITS).toArray(),
    new SplittableRandom(2).doubles(UNITS).toArray()
  };

  @Test
  void equalsTheMeansOfResamplesThatAreCopiedOut() {
    Bootstrap bootstrap = new Bootstrap(UNITS, 150, Contexts.of(1, 2));

    double[][] ratios = bootstrap.apply(terms, means -> new double[] {means[0] / means[1]});

    for (int resample = 0; resample < 150; resample++) {
      byte[] counts = bootstrap.counts(resample);
      int[] drawn =
          IntStream.range(0, UNITS)
              .flatMap(unit -> IntStream.generate(() -> unit).limit(counts[unit]))
              .toArray();
      double expected =
          Arrays.stream(drawn).mapToDouble(unit -> terms[0][unit]).sum()
              / Arrays.stream(drawn).mapToDouble(unit -> terms[1][unit]).sum();
      assertThat(drawn).hasSize(UNITS);
      assertThat(ratios[0][resample]).isCloseTo(expected, within(1e-13));
    }
  }

  @Test
  void givesTheStandardErrorOfAMean() {
    double[] means = new Bootstrap(UNITS, 20_000, Contexts.of(1, 2)).apply(terms, same -> same)[0];

    // A standard deviation from 20,000 values has a relative error of 0.5%; this allows four.
    assertThat(Moments.sd(means))
        .isCloseTo(Moments.populationSd(terms[0]) / Math.sqrt(UNITS), withinPercentage(2));
  }

  @Test
  void doesNotDependOnTheNumberOfThreads() {
    assertThat(new Bootstrap(UNITS, 1000, Contexts.of(7, 1)).apply(terms, same -> same))
        .isDeepEqualTo(new Bootstrap(UNITS, 1000, Contexts.of(7, 5)).apply(terms, same -> same));
  }
}
