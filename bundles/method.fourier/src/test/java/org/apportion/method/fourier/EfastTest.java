package org.apportion.method.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apportion.api.Execution;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.api.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sections are those of Saltelli, Tarantola and Chan (1999). */
class EfastTest {
  private static EfastPlan plan(String options, int runs) {
    Study study = Models.BENCH.parse(Models.ISHIGAMI + Models.method("efast", options, runs));
    return EfastPlan.of(Models.BENCH.check(study, new Execution()).layout());
  }

  @Test
  void findsIshigamisIndices() {
    Result result = Models.run(Models.ISHIGAMI, "efast", "", 30_000);

    for (int i = 0; i < 3; i++) {
      Models.assertAgrees(Models.index(result, "S1", "x" + (i + 1)), Models.ISHIGAMI_S1[i], 0.01);
      Models.assertAgrees(Models.index(result, "ST", "x" + (i + 1)), Models.ISHIGAMI_ST[i], 0.01);
    }
    assertThat(result.curves()).extracting(of -> of.curve().label()).contains("x1", "x2", "x3");
  }

  @ParameterizedTest
  @ValueSource(ints = {4097, 8193, 50_000, 400_000})
  void frequencyAndCurvesLieInTheRegionOfSection43(int each) {
    EfastPlan plan = plan("harmonics: 4", 3 * each);

    assertThat(plan.points()).isEqualTo(8 * plan.high() + 1);
    assertThat((double) plan.high() / (each / plan.points())).isBetween(16.0, 64.0);
  }

  @Test
  void fast2DoublesTheRate() {
    EfastPlan plan = plan("harmonics: 4, oversampling: 2, curves: 1", 3 * 129);

    assertThat(List.of(plan.points(), plan.high())).containsExactly(129, 8);
  }

  @Test
  void anIdleFactorIsNotGivenTheHarmonicsOfAJump() {
    String model = Models.unit(2) + "model: {expression: 'if(x1 > 0.3, 1, 0)'}\n";

    Index published = Models.index(Models.run(model, "efast", "harmonics: 4", 10_000), "ST", "x2");
    Index corrected = Models.index(Models.run(model, "efast", "", 10_000), "ST", "x2");

    // The paper's formula leaves x2 the jump's variance above w / 2, which is above 0.5%.
    assertThat(published.value()).isGreaterThan(0.005);
    assertThat(corrected.value()).isCloseTo(0, within(0.005));
    assertThat(published.low()).isLessThan(0.002);
  }

  @Test
  void groupsGetTrueClosedAndTotalIndices() {
    Result result = Models.run(Models.GROUPED, "efast", "", 240_000);

    Models.assertAgrees(Models.index(result, "S1", "ab"), 4 / 23.0, 0.02);
    Models.assertAgrees(Models.index(result, "ST", "ab"), 8 / 23.0, 0.03);
    Models.assertAgrees(Models.index(result, "S1", "c"), 12 / 23.0, 0.03);
    Models.assertAgrees(Models.index(result, "S1", "d"), 3 / 23.0, 0.02);
    Models.assertAgrees(Models.index(result, "ST", "d"), 7 / 23.0, 0.03);
  }

  @Test
  void theLeastBudgetGivesIndicesAndSaysThatTheyHaveNoIntervals() {
    Result result = Models.run(Models.ISHIGAMI, "efast", "", 195);

    assertThat(Models.index(result, "ST", "x1").value()).isFinite();
    assertThat(Models.index(result, "ST", "x1").hasInterval()).isFalse();
    assertThat(Models.warnings(result)).contains("no-intervals");
  }
}
