package org.apportion.tests.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.apportion.tests.support.Outcome;
import org.apportion.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GivenSampleIT {
  @TempDir Path folder;

  @Test
  void theCorrelatedExampleShowsShapleyBesideS1AndItsRunsServeTheOtherBundles() {
    Product product = new Product(folder);
    Outcome run = product.run("run", Product.example("correlated.yaml"), "--format", "json");

    // The closed forms that the example states; the standard errors are below 0.006.
    assertThat(run.value("level", "shapley", "rain")).isCloseTo(0.34, within(0.02));
    assertThat(run.value("level", "shapley", "cloud")).isCloseTo(0.16, within(0.02));
    assertThat(run.value("level", "S1", "cloud")).isCloseTo(0.32, within(0.02));

    Outcome again =
        product.run(
            "analyze",
            "correlated.run",
            "--method",
            "regression",
            "--method",
            "hsic",
            "--format",
            "json");
    assertThat(again.value("level", "SRC", "cloud")).isCloseTo(0, within(1e-9));
    assertThat(again.value("level", "hsic_p", "cloud")).isLessThan(1e-9);
  }
}
