package org.apportion.tests.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apportion.tests.support.Outcome;
import org.apportion.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreeningIT {
  @TempDir private Path folder;

  @Test
  void theMorrisExampleFindsTheTenStrongFactors() {
    Outcome outcome =
        new Product(folder).run("run", Product.example("morris.yaml"), "--format", "json");
    double[] sizes =
        IntStream.rangeClosed(1, 20)
            .mapToDouble(i -> outcome.value("y", "mu_star", "x" + i))
            .toArray();
    // Their coefficients are twenty times the others'.
    assertThat(Arrays.stream(sizes, 0, 10).min().orElseThrow())
        .isGreaterThan(3 * Arrays.stream(sizes, 10, 20).max().orElseThrow());
  }

  @Test
  void theLevelEExampleRunsAsASeriesOnWindingStairs() {
    Outcome outcome =
        new Product(folder)
            .run(
                "run",
                Product.example("level-e.yaml"),
                "--method=winding-stairs",
                "--runs=1200",
                "--format=json");
    // The stream only scales the dose, so it cannot move the peak in time.
    assertThat(outcome.value("peak_time", "ST", "W")).isZero();
    assertThat(outcome.value("dose[*]", "ST", "W")).isPositive();
  }
}
