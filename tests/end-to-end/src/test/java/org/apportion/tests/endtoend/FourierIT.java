package org.apportion.tests.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.apportion.tests.support.Outcome;
import org.apportion.tests.support.Product;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FourierIT {
  @TempDir private Path folder;

  /**
   * The layouts hold phases and seeds, which must come back from the run folder as they went in.
   */
  @ParameterizedTest
  @ValueSource(strings = {"fast", "efast", "rbd-fast"})
  void aRunFolderIsAnalysedAgainToTheSameFigures(String method) {
    Product product = new Product(folder);

    Outcome first =
        product.run(
            "run",
            Product.example("ishigami.yaml"),
            "--method",
            method,
            "--runs=10000",
            "--out=a",
            "--format=json");
    Outcome again = product.run("analyze", "a", "--format=json");

    assertThat(first.value("y", "S1", "x2")).isCloseTo(0.4424, within(0.03));
    assertThat(again.index("y", "S1", "x2")).isEqualTo(first.index("y", "S1", "x2"));
  }
}
