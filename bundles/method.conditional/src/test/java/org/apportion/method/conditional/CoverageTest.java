package org.apportion.method.conditional;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.numerics.Moments;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverageTest {
  private static final int REPEATS = 150;

  /** A true 95% interval falls below 85% of 150 with a chance of 3e-6, and one of 93% with 6e-4. */
  @ParameterizedTest
  @CsvSource({
    "correlation-ratio, ishigami, 4000",
    "correlation-ratio, g, 1000",
    "polynomial-fit, ishigami, 1000",
    "'{polynomial-fit: {totals: false}}', g, 500",
    "local-linear, ishigami, 1500",
    "local-linear, g, 1000",
    "chatterjee, ishigami, 1000",
    "chatterjee, g, 1000"
  })
  void everyIntervalCoversTheTruthAndIsNotFarTooWide(String method, String name, int runs) {
    Studies.Known model = name.equals("g") ? Studies.caseC() : Studies.ISHIGAMI;
    List<Result> results =
        IntStream.range(0, REPEATS).mapToObj(seed -> model.run(method, runs, seed)).toList();

    for (int i = 0; i < model.first().length; i++) {
      List<Index> first = given(results, "S1", i);
      assertThat(first).hasSize(REPEATS);
      assertCovers(first, model.first()[i]);
      if (name.equals("ishigami") && !method.equals("chatterjee")) {
        assertCovers(given(results, "ST", i), model.total()[i]);
      }
    }
    List<Index> leading = given(results, "S1", 0);
    double spread = Moments.sd(leading.stream().mapToDouble(Index::value).toArray());
    double width = Moments.mean(leading.stream().mapToDouble(i -> i.high() - i.low()).toArray());
    // An exact interval is 3.92 standard deviations wide, and the spread is known to 6%.
    assertThat(width / spread).isLessThan(5.5);
  }

  private static void assertCovers(List<Index> indices, double exact) {
    assertThat(indices).hasSizeGreaterThan(REPEATS / 2);
    double covered = indices.stream().filter(index -> Studies.covers(index, exact)).count();
    assertThat(covered / indices.size()).as("%s", indices.get(0)).isGreaterThanOrEqualTo(0.85);
  }

  private static List<Index> given(List<Result> results, String measure, int factor) {
    return results.stream()
        .flatMap(result -> result.find("y", measure, "x" + (factor + 1)).stream())
        .toList();
  }
}
