package org.apportion.tests.pipeline;

import static org.apportion.tests.pipeline.Parts.BENCH;
import static org.apportion.tests.pipeline.Parts.TWO_FACTORS;
import static org.apportion.tests.pipeline.Parts.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.apportion.api.Execution;
import org.apportion.api.Index;
import org.apportion.api.Model;
import org.apportion.api.ModelFailedException;
import org.apportion.api.Result;
import org.apportion.api.Warning;
import org.apportion.testkit.Bench;
import org.apportion.tests.pipeline.Parts.Counting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailedRunsTest {
  private static final String STUDY = TWO_FACTORS + "method: sobol\nseed: 5\nruns: 2000\n";

  private static Result dropping(Model model) {
    return BENCH.run(
        BENCH.parse(STUDY),
        new Execution().withModel(model).withOnFailure(Execution.OnFailure.DROP));
  }

  @Test
  void aModelThatAlwaysFailsIsStoppedEarly() {
    Counting model = new Counting();
    model.fails = id -> true;
    assertThatThrownBy(() -> dropping(model))
        .isInstanceOf(ModelFailedException.class)
        .hasMessageContainingAll("all failed", "the solver diverged", "x1=");
    assertThat(model.ids.size()).isLessThan(100);
  }

  @Test
  void theRestIsFinishedAndOnlyFailedRunsAreRetried(@TempDir Path folder) {
    Counting model = new Counting();
    model.fails = id -> id == 17 || id == 900;
    Execution execution = new Execution().withFolder(folder);
    assertThatThrownBy(() -> BENCH.run(BENCH.parse(STUDY), execution.withModel(model)))
        .isInstanceOf(ModelFailedException.class)
        .hasMessageContainingAll(
            "2 of 2000 runs failed", "run 17 and run 900", "--on-failure drop");
    assertThat(model.ids).hasSize(2000);
    Counting retry = new Counting();
    assertThat(codes(BENCH.run(BENCH.parse(STUDY), execution.withModel(retry))))
        .doesNotContain("failed-runs");
    assertThat(retry.ids).containsExactlyInAnyOrder(17, 900);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void anOutputThatIsNotFiniteIsAFailedRun(double bad) {
    assertThatThrownBy(() -> BENCH.run(STUDY, x -> x[0] > 0.99 ? bad : x[1]))
        .isInstanceOf(ModelFailedException.class)
        .hasMessageContaining("y is " + bad);
  }

  @Test
  void aModelThatFillsNothingHasFailed() {
    assertThatThrownBy(() -> dropping(batch -> {}))
        .hasMessageContaining("the model gave no output");
  }

  @Test
  void droppingRemovesWholeBlocks() {
    Counting model = new Counting();
    model.fails = id -> id % 40 == 2;
    Result result = dropping(model);
    assertThat(result.warnings())
        .filteredOn(warning -> warning.code().equals("failed-runs"))
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("50 of 2,000", "1,800 runs in 450 blocks");
    Index total = result.find("y", "ST", "x2").orElseThrow();
    assertThat(0.8).isBetween(total.low(), total.high());
  }

  @Test
  void failureThatDependsOnAFactorIsNamed() {
    Result result = dropping(Bench.model(2, x -> x[1] > 0.9 ? Double.NaN : x[0]));
    assertThat(result.warnings())
        .filteredOn(warning -> warning.code().equals("failure-depends-on-factor"))
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("x2 (all from 0.9")
        .doesNotContain("x1");
  }

  @Test
  void failureByChanceBlamesNoFactor() {
    BitSet unlucky = new BitSet();
    new SplittableRandom(1).ints(100, 1, 2001).forEach(unlucky::set);
    Counting model = new Counting();
    model.fails = unlucky::get;
    assertThat(codes(dropping(model)))
        .contains("failed-runs")
        .doesNotContain("failure-depends-on-factor");
  }
}
