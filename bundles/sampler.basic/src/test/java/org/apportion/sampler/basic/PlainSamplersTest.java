package org.apportion.sampler.basic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apportion.api.Design;
import org.apportion.api.Factors;
import org.apportion.api.Sampler;
import org.apportion.numerics.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlainSamplersTest {
  static List<Sampler> samplers() {
    return List.of(new RandomSampler(), new LatinHypercubeSampler(), new SobolSampler());
  }

  @ParameterizedTest
  @MethodSource("samplers")
  void anyRowsCanBeHadOnDemand(Sampler sampler) {
    Design design = Designs.of(sampler, Factors.unitCube(3), 100, 1);
    double[][] part = new double[3][7];

    design.fill(41, 7, part);

    assertThat(part[2]).isEqualTo(Arrays.copyOfRange(design.columns(3)[2], 41, 48));
  }

  @ParameterizedTest
  @MethodSource("samplers")
  void saysTrulyWhetherItCanBeExtended(Sampler sampler) {
    Design small = Designs.of(sampler, Factors.unitCube(2), 50, 1);
    double[] start = Arrays.copyOf(Designs.columns(sampler, 2, 80, 1)[1], 50);

    assertThat(Arrays.equals(small.columns(2)[1], start)).isEqualTo(small.extensible());
  }

  @ParameterizedTest
  @MethodSource("samplers")
  void overSeedsEachPointIsUniformInTheSquare(Sampler sampler) {
    int[] counts = new int[16];
    for (int seed = 0; seed < 3200; seed++) {
      double[][] columns = Designs.columns(sampler, 2, 8, seed);
      counts[4 * (int) (4 * columns[0][5]) + (int) (4 * columns[1][5])]++;
    }

    // Chi-squared with 15 degrees of freedom exceeds 44.3 once in 10,000 times.
    assertThat(
            Arrays.stream(counts).mapToDouble(count -> (count - 200.0) * (count - 200) / 200).sum())
        .isLessThan(44.3);
  }

  @Test
  void aLatinHypercubeHasOnePointInEachStratum() {
    for (double[] column : Designs.columns(new LatinHypercubeSampler(), 4, 37, 1)) {
      assertThat(Designs.cellsHit(column, 37)).isEqualTo(37);
    }
  }

  @Test
  void midpointsAreTheCentresOfTheStrata() {
    assertThat(Designs.columns(new LatinHypercubeSampler(), 2, 4, 1, "midpoints", "true")[1])
        .containsExactlyInAnyOrder(0.125, 0.375, 0.625, 0.875);
  }

  @Test
  void aCorrelatedLatinHypercubeStaysStratified() {
    Factors factors =
        new Factors(
            Factors.unitCube(2).list(),
            Map.of(),
            List.of(new Factors.Correlation("x1", "x2", -0.7)));

    double[][] columns = Designs.of(new LatinHypercubeSampler(), factors, 5000, 1).columns(2);

    assertThat(Designs.cellsHit(columns[1], 5000)).isEqualTo(5000);
    // Twice the standard error of independent draws, (1 - 0.49) / sqrt(5000).
    assertThat(Moments.correlation(columns[0], columns[1])).isCloseTo(-0.7, within(0.015));
  }
}
