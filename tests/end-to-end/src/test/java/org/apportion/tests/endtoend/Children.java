package org.apportion.tests.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apportion.tests.support.Running;

/** What the tests of connectors do to a running product and its children. */
final class Children {
  private Children() {}

  /** Starts the product as a terminal would, in a process group of its own. */
  static Running inOwnGroup(ProcessBuilder command) {
    command.command().addAll(0, List.of("setsid", "env", "--default-signal=HUP,INT"));
    return Running.start(command);
  }

  /** Signals that whole group, as Ctrl-C or a closed terminal does. */
  static void signalGroup(Running product, String signal) {
    String kill = "kill -s " + signal + " -- -" + product.process().pid();
    Running.start(new ProcessBuilder("sh", "-c", kill)).finish().ok();
  }

  /** The commands of those that still run; one that awaits its parent's notice has none. */
  static List<String> running(List<ProcessHandle> processes) {
    return processes.stream().flatMap(process -> process.info().command().stream()).toList();
  }

  /** Kills the product alone, and requires that its children follow. */
  static void killAndAwaitTheirEnd(Running product) throws InterruptedException {
    List<ProcessHandle> children = product.process().descendants().toList();
    assertThat(running(children)).isNotEmpty();
    product.process().destroyForcibly().waitFor();
    for (int waited = 0; waited < 600 && !running(children).isEmpty(); waited++) {
      Thread.sleep(100);
    }
    List<String> left = running(children);
    children.forEach(ProcessHandle::destroyForcibly);
    assertThat(left).isEmpty();
  }

  /** Presses Ctrl-C, and requires that no child outlives the product. */
  static void interrupt(Running product) {
    List<ProcessHandle> children = product.process().descendants().toList();
    signalGroup(product, "INT");
    assertThat(product.finish().exit()).isEqualTo(130);
    assertThat(running(children)).isEmpty();
  }

  /** The lines of a file that a model appends to; none before it exists. */
  static List<String> lines(Path file) {
    try {
      return Files.exists(file) ? Files.readAllLines(file) : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
