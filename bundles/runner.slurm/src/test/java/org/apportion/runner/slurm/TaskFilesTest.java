package org.apportion.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apportion.api.BadInputException;
import org.apportion.api.Batch;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskFilesTest {
  @TempDir Path folder;

  private static Batch batch(int id) {
    Batch batch = new Batch(new int[] {id, id + 1}, new double[][] {{0.1, 0.2}}, 1, null);
    batch.output("dose[1e4]")[0] = 0.1 + 0.2;
    batch.fail(1, "größer\nthan allowed");
    return batch;
  }

  @Test
  void recordsAreReadWholeOrNotAtAll() throws IOException {
    ByteArrayOutputStream two = new ByteArrayOutputStream();
    two.write(Results.encode(batch(5)));
    int first = two.size();
    two.write(Results.encode(batch(8)));
    Path file = folder.resolve("results");
    for (int length = 0; length < two.size(); length++) {
      // A network file system may show zeros where the rest will be.
      byte[] torn = Arrays.copyOf(two.toByteArray(), length);
      for (byte[] bytes : List.of(torn, Arrays.copyOf(torn, two.size()))) {
        Files.write(file, bytes);
        assertThat(Results.read(file, 0, unused -> {})).isEqualTo(length < first ? 0 : first);
      }
    }
    Files.write(file, two.toByteArray());
    List<Results> read = new ArrayList<>();
    assertThat(Results.read(file, first, read::add)).isEqualTo(two.size());
    assertThat(read).singleElement().satisfies(one -> assertThat(one.ids()).containsExactly(8, 9));
    Batch turned = new Batch(new int[] {9, 8}, new double[0][], 1, null);
    read.get(0).copy(new int[] {1, 0}, turned);
    assertThat(turned.output("dose[1e4]")).containsExactly(Double.NaN, 0.1 + 0.2);
    assertThat(turned.failures()).isEqualTo(Map.of(0, "größer\nthan allowed"));
  }

  @Test
  void taskKeepsItsInputsAndNoticesDamage() throws IOException {
    Task task = new Task(new JobArray(folder), 3);
    task.write(batch(5), 1);
    assertThat(task.array().tasks()).containsExactly(task);
    assertThat(task.read().inputsOf(new int[] {6})[0]).containsExactly(0.2);
    Files.write(folder.resolve("task-3.in"), new byte[1], StandardOpenOption.APPEND);
    assertThatThrownBy(task::read).hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {sbatch: [--array=1-9]} | would keep Apportion from following its tasks
          {sbatch: [-A, geo]}     | '-A' is not one long option
          {}                      | need a run folder
          """)
  void mistakesAreRefusedBeforeSlurmIsAsked(String options, String message) {
    String study =
        "factors: {x: 'uniform(0, 1)'}\nmodel: {expression: x}\nmethod: sobol\nruns: 48\nrunner: {slurm: ";
    assertThatThrownBy(() -> Bench.create().run(study + options + "}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
