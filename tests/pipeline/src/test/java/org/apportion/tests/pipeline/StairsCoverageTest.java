package org.apportion.tests.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apportion.api.Comparison;
import org.apportion.api.Execution;
import org.apportion.api.Study;
import org.apportion.testkit.Bench;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StairsCoverageTest {
  private static final int REPEATS = 200;

  @ParameterizedTest
  @ValueSource(strings = {"ishigami", "g-c"})
  void everyIntervalCoversTheTruthAsOftenAsItClaims(String benchmark) {
    Bench bench = Bench.create();
    Study study =
        bench.parse("model: {benchmark: " + benchmark + "}\nmethod: winding-stairs\nruns: 2000\n");
    Comparison.Entry entry =
        bench.compare(List.of(study), REPEATS, 1, new Execution().withJobs(1)).entries().get(0);
    assertThat(entry.measures()).contains("S1", "ST");
    for (Comparison.Figure figure : entry.figures()) {
      double truth = figure.truth().value();
      // 95% of 200, less four standard errors.
      assertThat(figure.estimates())
          .as("%s", figure.truth())
          .filteredOn(estimate -> estimate.low() <= truth && truth <= estimate.high())
          .hasSizeGreaterThan(177);
    }
  }
}
