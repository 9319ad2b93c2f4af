package org.apportion.tests.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apportion.tests.support.Outcome;
import org.apportion.tests.support.Product;
import org.apportion.tests.support.Running;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("system")
class FmuIT {
  /** Twice the error that 1,024 quasi-random blocks leave in the indices of a linear model. */
  private static final double SAMPLING_ERROR = 0.02;

  @Test
  void exampleHasItsExactIndicesAndItsWorkersEndWithApportion(@TempDir Path folder)
      throws IOException, InterruptedException {
    for (String name : List.of("build", "cooling.c", "modelDescription.xml", "study.yaml")) {
      Files.copy(Product.example("fmu/" + name), folder.resolve(name));
    }
    Running.start(new ProcessBuilder(folder.resolve("build").toString())).finish().ok();
    Product product = new Product(folder);
    Outcome cooling = product.run("run", "study.yaml", "--format", "json");
    assertThat(cooling.value("temperature[30]", "S1", "initial"))
        .isCloseTo(0.704, within(SAMPLING_ERROR));
    assertThat(cooling.value("temperature[120]", "ST", "initial"))
        .isCloseTo(0.024, within(SAMPLING_ERROR));

    product.write(
        "long.yaml",
        "factors: {tau: 'uniform(1, 2)'}\nmodel: {fmu: {file: cooling.fmu, step: 2e-7}}\nruns: 99");
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    ProcessBuilder command = product.command("run", "long.yaml", "--jobs", 1);
    command.environment().put("TMPDIR", temporary.toString());
    try (Running killed = Running.start(command)) {
      killed.await("a worker", () -> hasWorker(killed));
      Children.killAndAwaitTheirEnd(killed);
    }
    try (Running stopped = Children.inOwnGroup(command)) {
      stopped.await("a worker", () -> hasWorker(stopped));
      Children.interrupt(stopped);
    }
    try (Stream<Path> left = Files.walk(temporary)) {
      assertThat(left).noneMatch(file -> file.endsWith("modelDescription.xml"));
    }
  }

  private static boolean hasWorker(Running product) {
    return product
        .process()
        .children()
        .anyMatch(child -> child.info().commandLine().orElse("").endsWith("fmu.worker.Main"));
  }
}
