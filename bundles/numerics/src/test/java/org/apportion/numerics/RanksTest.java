package org.apportion.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RanksTest {
  @Test
  void tiesShareTheirRanksAsInSciPysRankdata() {
    assertThat(Ranks.of(new double[] {3, 1, 4, 1, 5, -0.0, 0.0, -2}))
        .containsExactly(6, 4.5, 7, 4.5, 8, 2.5, 2.5, 1);
  }

  @Property(seed = "1", tries = 200)
  void orderIsThatOfAStableSort(@ForAll double[] values) {
    int[] expected =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i] + 0.0))
            .mapToInt(Integer::intValue)
            .toArray();

    assertThat(Ranks.order(values)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0, 10", "0.25, 17.5", "0.5, 30", "0.9, 68", "1, 80"})
  void quantilesInterpolateBetweenOrderStatistics(double p, double expected) {
    assertThat(Ranks.quantile(new double[] {10, 20, 40, 80}, p)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void everyOrderIsAsLikelyAsAnyOther() {
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Long> counts =
        Stream.generate(() -> Arrays.toString(Ranks.shuffled(3, random)))
            .limit(60_000)
            .collect(Collectors.groupingBy(order -> order, Collectors.counting()));

    // Each count has a standard deviation of 91; five of them give a false alarm 3 times in a
    // million.
    assertThat(counts.values())
        .hasSize(6)
        .allSatisfy(count -> assertThat(count).isBetween(9545L, 10_455L));
  }
}
