package org.apportion.tests.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apportion.tests.support.Outcome;
import org.apportion.tests.support.Product;
import org.apportion.tests.support.Running;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("system")
class ScriptsIT {
  /** Twice the error that 2,048 quasi-random blocks leave in the indices of these models. */
  private static final double SAMPLING_ERROR = 0.02;

  /** Each logs its runs, and while the file "hang" exists, spins from the 9th run on. */
  private static final Map<String, String> MODELS =
      Map.of(
          "python",
          """
          import os, random, time
          def model(x):
              if os.path.exists("hang") and len(open("made").readlines()) >= 8:
                  open("hanging", "w").close()
                  sum(range(10**13))
              if os.path.exists("hang"): time.sleep(0.11)
              with open("made", "a") as made: print(x, file=made)
              return x + random.random()
          """,
          "r",
          """
          model <- function(x) {
            if (file.exists("hang") && length(readLines("made")) >= 8) {
              file.create("hanging")
              repeat {}
            }
            if (file.exists("hang")) Sys.sleep(0.11)
            cat(x, "\\n", file = "made", append = TRUE)
            x + runif(1)
          }
          """);

  @TempDir Path folder;

  private Outcome example(String name) {
    return new Product(folder)
        .run("run", Product.example(name + "/study.yaml"), "--format", "json");
  }

  @Test
  void pythonExampleHasItsExactIndices() {
    Outcome ishigami = example("python");
    assertThat(ishigami.value("y", "S1", "x2")).isCloseTo(0.442, within(SAMPLING_ERROR));
    assertThat(ishigami.value("y", "ST", "x3")).isCloseTo(0.244, within(SAMPLING_ERROR));
  }

  @Test
  void exampleInRHasItsExactIndices() {
    Outcome travel = example("r");
    assertThat(travel.value("position[1]", "S1", "speed")).isCloseTo(0.5, within(SAMPLING_ERROR));
    assertThat(travel.value("position[3]", "S1", "speed")).isCloseTo(0.9, within(SAMPLING_ERROR));
  }

  @ParameterizedTest
  @ValueSource(strings = {"python", "r"})
  void busyWorkersEndWithApportionAndNoRunIsLost(String kind)
      throws IOException, InterruptedException {
    Product product = new Product(folder);
    product.write("model", MODELS.get(kind));
    product.write(
        "s.yaml",
        "factors: {x: 'uniform(0, 1)'}\nmodel: {%s: model}\nmethod: sobol\nruns: 48\nseed: 1"
            .formatted(kind));
    Path made = product.write("made", "");
    Path hang = product.write("hang", "");
    Path hanging = folder.resolve("hanging");
    try (Running first = product.start("run", "s.yaml", "--jobs", 1)) {
      first.await("a run that hangs", () -> Files.exists(hanging));
      Children.killAndAwaitTheirEnd(first);
    }
    Files.delete(hanging);
    try (Running second = Children.inOwnGroup(product.command("run", "s.yaml", "--jobs", 1))) {
      second.await("a run that hangs", () -> Files.exists(hanging));
      Children.interrupt(second);
    }
    Files.delete(hang);
    Outcome resumed = product.run("run", "s.yaml", "--format", "json", "--on-failure", "drop");
    assertThat(Children.lines(made)).hasSize(48);
    Outcome unbroken =
        product.run("run", "s.yaml", "--format", "json", "--out", "whole.run", "--jobs", 1);
    assertThat(resumed.json().path("indices")).isEqualTo(unbroken.json().path("indices"));
  }
}
