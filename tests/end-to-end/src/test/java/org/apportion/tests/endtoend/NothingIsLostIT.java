package org.apportion.tests.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apportion.tests.support.Outcome;
import org.apportion.tests.support.Product;
import org.apportion.tests.support.Running;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Real processes are stopped in the middle of a study of a real program, and the same command is
 * repeated.
 */
class NothingIsLostIT {
  private static final int RUNS = 80;
  private static final int JOBS = 2;

  /**
   * Prints its second argument. It notes each call, and hangs from the 30th on while the file
   * "hold" exists. While "waste" exists, it uses up a page of the disk.
   */
  private static final String PROGRAM =
      """
      echo "$2 $3" >> "$1/calls"
      if [ -e "$1/hold" ] && [ "$(wc -l < "$1/calls")" -ge 30 ]; then
        echo $$ >> "$1/hanging"
        exec sleep 600
      fi
      if [ -e "$1/waste" ]; then
        head -c 4096 /dev/zero >> "$1/study.run/waste"
      fi
      echo "$2"
      """;

  private static String unbroken;

  private Product product;

  private static Product prepare(Path folder) {
    Product product = new Product(folder);
    product.write("model.sh", PROGRAM);
    product.write(
        "study.yaml",
        """
        factors:
          a: uniform(0, 1)
          b: uniform(0, 1)
        model:
          command:
            run: [sh, '%s/model.sh', '%s', '{a}', '{b}']
            outputs: [y]
        method: sobol
        runs: %s
        seed: 1
        """
            .formatted(folder, folder, RUNS));
    return product;
  }

  private static ProcessBuilder command(Product product) {
    return product.command("run", "study.yaml", "--jobs", JOBS, "--format", "csv");
  }

  @BeforeAll
  static void runUnbroken(@TempDir Path folder) {
    unbroken = Running.start(command(prepare(folder))).finish().ok().out();
  }

  @BeforeEach
  void writeStudy(@TempDir Path folder) {
    product = prepare(folder);
  }

  @AfterEach
  void endOrphans() {
    hanging().forEach(ProcessHandle::destroyForcibly);
  }

  private List<String> lines(String name) {
    try {
      Path file = product.folder().resolve(name);
      return Files.exists(file) ? Files.readAllLines(file) : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The programs of this test that still sleep. One that has ended but is not yet reaped has no
   * command.
   */
  private List<ProcessHandle> hanging() {
    return lines("hanging").stream()
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
        .filter(process -> process.info().command().isPresent())
        .toList();
  }

  private Running startUntilItHangs(ProcessBuilder command) {
    product.write("hold", "");
    Running running = Running.start(command);
    running.await("every job hang", () -> lines("hanging").size() == JOBS);
    return running;
  }

  private void resumeAndRepeatAtMost(int repeated) throws IOException {
    Files.deleteIfExists(product.folder().resolve("hold"));
    assertThat(Running.start(command(product)).finish().ok().out()).isEqualTo(unbroken);
    assertThat(lines("calls").size()).isBetween(RUNS, RUNS + repeated);
  }

  @Test
  void killedWithATornLastRecord() throws IOException {
    try (Running running = startUntilItHangs(command(product))) {
      Outcome second = Running.start(command(product)).finish();
      assertThat(second.exit()).isEqualTo(2);
      assertThat(second.err()).contains("in use");
      assertThat(
              product
                  .run("analyze", "study.run", "--method", "regression", "--format", "json")
                  .warnings())
          .contains("unfinished");
      running.process().destroyForcibly();
      assertThat(running.finish().exit()).isEqualTo(128 + 9);
    }
    try (RandomAccessFile log =
        new RandomAccessFile(product.folder().resolve("study.run/runs.bin").toFile(), "rw")) {
      log.setLength(log.length() - 5);
    }
    resumeAndRepeatAtMost(JOBS + 1);
  }

  /** A terminal signals the whole process group; a script or a scheduler signals one process. */
  @Tag("system")
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void interrupted(boolean wholeGroup) throws IOException {
    ProcessBuilder command = command(product);
    command.command().addAll(0, List.of("setsid", "env", "--default-signal=INT"));
    try (Running running = startUntilItHangs(command)) {
      String target = (wholeGroup ? "-" : "") + running.process().pid();
      Running.start(new ProcessBuilder("bash", "-c", "kill -INT -- " + target)).finish().ok();
      Outcome outcome = running.finish();
      assertThat(outcome.exit()).isEqualTo(130);
      assertThat(outcome.err()).contains("Interrupted");
    }
    assertThat(hanging()).isEmpty();
    assertThat(
            product
                .run("analyze", "study.run", "--method", "regression", "--format", "json")
                .warnings())
        .doesNotContain("failed-runs");
    resumeAndRepeatAtMost(JOBS);
  }

  /**
   * The disk is a small tmpfs that only this process sees; its contents are then copied to a larger
   * one.
   */
  @Tag("system")
  @Test
  void theDiskFillsUp() throws IOException {
    product.write("waste", "");
    ProcessBuilder command = command(product);
    String script =
        """
        mkdir study.run && mount -t tmpfs -o size=160k none study.run || exit 99
        "$@"; status=$?
        cp -r study.run saved; exit $status
        """;
    command
        .command()
        .addAll(0, List.of("unshare", "--map-root-user", "--mount", "sh", "-c", script, "sh"));
    Outcome outcome = Running.start(command).finish();
    assertThat(outcome.exit()).as(outcome.err()).isEqualTo(2);
    assertThat(outcome.err())
        .containsIgnoringCase("no space")
        .containsIgnoringCase("saved runs are kept");
    assertThat(lines("calls").size()).isBetween(10, RUNS - 10);
    Files.delete(product.folder().resolve("waste"));
    Files.move(
        product.folder().resolve("saved"),
        product.folder().resolve("study.run"),
        StandardCopyOption.REPLACE_EXISTING);
    resumeAndRepeatAtMost(JOBS);
  }
}
