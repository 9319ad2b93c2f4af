package org.apportion.model.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.apportion.api.Batch;
import org.apportion.api.Context;
import org.apportion.api.Model;
import org.apportion.api.Monitor;
import org.apportion.api.Study;
import org.apportion.engine.plan.Registry;
import org.apportion.testkit.Bench;

/** A study's folder in which a test opens a command and makes runs with values of its choice. */
final class Rig implements Monitor {
  static final String FACTORS = "{x: 'uniform(0, 10)'}";

  final Path folder;
  final List<String> messages = new CopyOnWriteArrayList<>();
  volatile boolean cancelled;

  Rig(Path folder) {
    this.folder = folder;
  }

  @Override
  public void message(String sentence) {
    messages.add(sentence);
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes the program ./model. */
  void script(String body) {
    assertThat(write("model", "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true)).isTrue();
  }

  Model open(String factors, String settings) {
    Study study =
        Bench.create().parse("factors: " + factors + "\nmodel:\n  command: " + settings, folder);
    Context context = new Context(1, 1, this, new Registry(List.of()));
    return new CommandAdapter().open(study.model().orElseThrow().settings(), study, context);
  }

  /** Runs 1, 2, ... with these columns of inputs. */
  Batch batch(double[]... columns) {
    int[] ids = IntStream.rangeClosed(1, columns[0].length).toArray();
    return new Batch(ids, columns, 1, folder.resolve("study.run/work"));
  }

  Batch run(String factors, String settings, double[]... columns) {
    try (Model model = open(factors, settings)) {
      Batch batch = batch(columns);
      model.evaluate(batch);
      return batch;
    }
  }

  /** Runs at these values of the one factor x. */
  Batch run(String settings, double... x) {
    return run(FACTORS, settings, x);
  }

  String fingerprint(String settings) {
    try (Model model = open(FACTORS, settings)) {
      return model.fingerprint();
    }
  }

  /** The folder of a run that was kept. */
  Path kept(String name) {
    return folder.resolve("study.run/work").resolve(name);
  }

  /** The outputs of a batch's first run, which must have succeeded. */
  static Map<String, Double> outputs(Batch batch) {
    assertThat(batch.failures()).isEmpty();
    Map<String, Double> outputs = new LinkedHashMap<>();
    batch.outputs().forEach(name -> outputs.put(name, batch.output(name)[0]));
    return outputs;
  }
}
