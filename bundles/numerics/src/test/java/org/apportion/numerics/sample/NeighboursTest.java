package org.apportion.numerics.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apportion.api.Law;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NeighboursTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void theTreeFindsWhatAFullSearchDoes(int dimensions) {
    SplittableRandom random = new SplittableRandom(dimensions);
    double[][] points = new double[700][];
    Arrays.setAll(points, i -> random.doubles(dimensions).toArray());
    KdTree tree = new KdTree(points);

    for (int i = 0; i < points.length; i++) {
      int point = i;
      int nearest =
          IntStream.range(0, points.length)
              .filter(other -> other != point)
              .boxed()
              .min(Comparator.comparingDouble(other -> distance(points[point], points[other])))
              .orElseThrow();
      assertThat(tree.nearest(point)).isEqualTo(nearest);
    }
  }

  @Test
  void aLevelIsACycleAndALoneLabelHasNoNeighbour() {
    double[] values = {1, 0, 1, 2, 1};
    List<int[]> pool = List.of(new int[] {0, 1, 2, 3, 4});
    SplittableRandom random = new SplittableRandom(1);
    Column labels = new Column(values, Law.Kind.CATEGORICAL);

    assertThat(Neighbours.find(List.of(Column.of(values)), pool, 5, random).second())
        .containsExactly(2, 0, 4, 0);
    assertThat(Neighbours.find(List.of(labels), pool, 5, random).first()).containsExactly(0, 2, 4);
  }

  private static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.pow(a[i] - b[i], 2)).sum();
  }
}
