package org.apportion.runner.slurm;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apportion.api.Batch;
import org.apportion.process.Folders;

/** The files of one task of an array: its runs, their results as they end, and its log. */
record Task(JobArray array, int index) {
  /** The log's name as sbatch takes it. */
  static final String LOG_PATTERN = "task-%a.log";

  /** The runs of a task, with a column of inputs for each factor. */
  record Runs(int[] ids, double[][] inputs) {
    /** The inputs of some of them. */
    double[][] inputsOf(int[] some) {
      double[][] columns = new double[inputs.length][some.length];
      for (int row = 0; row < some.length; row++) {
        int position = Arrays.binarySearch(ids, some[row]);
        for (int factor = 0; factor < inputs.length; factor++) {
          columns[factor][row] = inputs[factor][position];
        }
      }
      return columns;
    }
  }

  static String key(String array, int index) {
    return array + "/" + index;
  }

  String key() {
    return key(array.name(), index);
  }

  private Path file(String extension) {
    return array.folder().resolve("task-" + index + "." + extension);
  }

  /** It exists from the moment that the task has opened the model. */
  Path results() {
    return file("out");
  }

  /** Why the task gave up, if it did. */
  Path error() {
    return file("err");
  }

  Path log() {
    return file("log");
  }

  /** Gives it these runs, whose ids ascend. */
  void write(Batch batch, int factors) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file("in"))))) {
      out.writeInt(batch.size());
      out.writeInt(factors);
      for (int row = 0; row < batch.size(); row++) {
        out.writeInt(batch.id(row));
      }
      for (int factor = 0; factor < factors; factor++) {
        for (double value : batch.input(factor)) {
          out.writeDouble(value);
        }
      }
    }
  }

  Runs read() throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file("in"))))) {
      int size = in.readInt();
      int factors = in.readInt();
      long length = Integer.BYTES * (2L + size) + (long) Double.BYTES * size * factors;
      if (size < 1 || factors < 1 || length != Files.size(file("in"))) {
        throw new IOException(file("in") + " is damaged");
      }
      Runs runs = new Runs(new int[size], new double[factors][size]);
      for (int row = 0; row < size; row++) {
        runs.ids()[row] = in.readInt();
      }
      for (double[] column : runs.inputs()) {
        for (int row = 0; row < size; row++) {
          column[row] = in.readDouble();
        }
      }
      return runs;
    }
  }

  /** Removes its files, so that it has nothing to do if it should yet start. */
  void discard() {
    List.of(file("in"), results(), error(), log()).forEach(Folders::discard);
  }
}
