package org.apportion.method.conditional;

import static org.apportion.method.conditional.Studies.ISHIGAMI;
import static org.apportion.method.conditional.Studies.assertAgrees;
import static org.apportion.method.conditional.Studies.index;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.api.Warning;
import org.junit.jupiter.api.Test;

class ChatterjeeTest {
  @Test
  void theFloorIsTheQuantileOfAnIdleFactorsNormalLaw() {
    Result result = ISHIGAMI.run("chatterjee", 10_000, 1);

    // The variance is 1 / n, and the quantile of 200 shuffles has a standard error of 0.0015.
    assertThat(index(result, "S1_floor", "x1").value()).isCloseTo(1.645 / 100, within(0.006));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aGroupGoesByNearestNeighbours() {
    String factors =
        "a: {distribution: 'uniform(-pi, pi)', group: g}, b: 'uniform(-pi, pi)',"
            + " c: {distribution: 'uniform(-pi, pi)', group: g}";
    Result result =
        Studies.run(factors, "sin(a) + 7 * sin(b)^2 + 0.1 * c^4 * sin(a)", "chatterjee", 20_000);

    assertAgrees(index(result, "S1", "g"), ISHIGAMI.total()[0]);
  }

  @Test
  void manyLevelsLoseNothingAtTheirBorders() {
    Result result =
        Studies.run(
            "k: 'integer(1, 2000)', z: 'normal(0, 1)'", "cos(pi * k)", "chatterjee", 40_000);

    assertThat(index(result, "S1", "k").value()).isCloseTo(1, within(1e-9));
  }

  @Test
  void sobolPointsAreRecognisedAndStillCovered() {
    Result result = ISHIGAMI.run("chatterjee", 8192, 1, "sampler: sobol");

    assertThat(result.warnings()).extracting(Warning::code).contains("quasi-random");
    for (int i = 0; i < 3; i++) {
      Index index = index(result, "S1", "x" + (i + 1));
      assertThat(Studies.covers(index, ISHIGAMI.first()[i])).as("%s", index).isTrue();
    }
  }
}
