package org.apportion.method.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables are those of Saltelli, Tarantola and Chan (1999). */
class FrequenciesTest {
  private static List<Integer> numbers(String text) {
    return Pattern.compile(" ").splitAsStream(text).map(Integer::valueOf).toList();
  }

  private static List<Integer> set(int count, int order) {
    return Frequencies.interferenceFree(count, order, Integer.MAX_VALUE).orElseThrow();
  }

  /** Eq. B.1 by trying every combination. */
  private static boolean canVanish(List<Integer> set, int spare, int sum, boolean used) {
    if (set.isEmpty()) {
      return used && sum == 0;
    }
    List<Integer> rest = set.subList(1, set.size());
    return IntStream.rangeClosed(-spare, spare)
        .anyMatch(a -> canVanish(rest, spare - Math.abs(a), sum + a * set.get(0), used || a != 0));
  }

  /** The table prints 625 in its first row, which is 4 M w + 1; the other rows are 2 M w + 1. */
  @ParameterizedTest
  @CsvSource({
    "313, 11 21 27 35 39",
    "393, 1 21 31 37 45 49",
    "697, 17 39 59 69 75 83 87",
    "1001, 23 55 77 97 107 113 121 125",
    "1289, 19 59 91 113 133 143 149 157 161",
    "1641, 25 63 103 135 157 177 187 193 201 205",
    "1977, 41 67 105 145 177 199 219 229 235 243 247"
  })
  void table2IsUsedAndIsFreeOfInterferenceToOrder4(int least, String published) {
    List<Integer> expected = numbers(published);

    assertThat(set(expected.size(), 4)).isEqualTo(expected);
    assertThat(canVanish(expected, 5, 0, false)).isFalse();
    assertThatThrownBy(() -> Models.inputs(expected.size(), "fast", "", least - 1))
        .hasMessageContaining("The least that works is --runs " + least + ";");
    assertThat(Models.inputs(expected.size(), "fast", "", least)[0]).hasSize(least);
  }

  @ParameterizedTest
  @CsvSource({"1, 4", "2, 4", "3, 4", "4, 4", "12, 4", "20, 4", "2, 16", "3, 1", "4, 7", "8, 6"})
  void generatedSetsAreOddAndFreeOfInterference(int count, int order) {
    List<Integer> set = set(count, order);

    assertThat(set).hasSize(count).doesNotHaveDuplicates().allMatch(each -> each % 2 == 1);
    assertThat(canVanish(set, order + 1, 0, false)).isFalse();
  }

  @Test
  void anySetIsJudgedAsByTryingEveryCombination() {
    SplittableRandom random = new SplittableRandom(1);
    Set<Boolean> verdicts = new HashSet<>();
    for (int trial = 0; trial < 200; trial++) {
      List<Integer> set = random.ints(4, 1, 60).boxed().toList();
      boolean free = !canVanish(set, 5, 0, false);
      verdicts.add(free);
      assertThat(Frequencies.areFree(set, 4)).as("%s", set).isEqualTo(free);
    }
    assertThat(verdicts).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "65, 1 1 1 8 1 1 1 1",
    "129, 1 2 1 16 1 2 1 2",
    "257, 1 2 3 32 1 2 3 4",
    "513, 1 2 3 64 5 6 7 8",
    "1025, 1 3 5 128 9 11 13 15",
    "2049, 1 5 9 256 17 21 25 29",
    "4097, 1 9 17 512 33 41 49 57",
    "8193, 1 17 33 1024 65 81 97 113"
  })
  void table3IsTheFourthFactorsCurve(int points, String published) {
    double[][] inputs = Models.inputs(8, "efast", "harmonics: 4, curves: 1", 8 * points);

    assertThat(inputs[0]).hasSize(8 * points);
    List<Integer> expected = numbers(published);
    for (int factor = 0; factor < 8; factor++) {
      double[] curve = Arrays.copyOfRange(inputs[factor], 3 * points, 4 * points);
      // A triangle from 0 to 1 has the variance 8 / pi^4 at its own frequency.
      assertThat(Models.power(curve, expected.get(factor)))
          .isCloseTo(8 / Math.pow(Math.PI, 4), within(1e-3));
    }
  }
}
