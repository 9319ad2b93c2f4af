package org.apportion.method.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apportion.numerics.sample.Column;
import org.apportion.numerics.sample.Partition;
import org.apportion.numerics.sample.Parts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapsTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 20, 1_000_000})
  void aResampleWithTiesGivesCommonsMathsTwoSampleDistance(int levels) {
    SplittableRandom random = new SplittableRandom(levels);
    double[] values = random.ints(200, 0, levels).asDoubleStream().toArray();
    int[] sides = random.ints(200, 0, 2).toArray();
    int[] drawn = random.ints(200, 0, 200).toArray();
    byte[] counts = new byte[200];
    Arrays.stream(drawn).forEach(row -> counts[row]++);
    IntFunction<double[]> side =
        which ->
            Parts.pick(values, Arrays.stream(drawn).filter(row -> sides[row] == which).toArray());

    double distance = Gaps.of(Column.of(values), Partition.of(sides, 2), counts).betweenTwo();

    assertThat(distance)
        .isCloseTo(
            new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(side.apply(0), side.apply(1)),
            within(1e-12));
  }

  @Test
  void theMedianIsTheUsualOneForEqualClasses() {
    double[] quarters = {0.25, 0.25, 0.25, 0.25};

    assertThat(new Gaps(new double[] {9, 1, 4, 2}, quarters).median()).isEqualTo(3);
  }
}
