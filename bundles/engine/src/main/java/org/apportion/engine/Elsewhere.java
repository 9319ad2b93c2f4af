package org.apportion.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apportion.api.BadInputException;
import org.apportion.api.Execution;
import org.apportion.api.Factors;
import org.apportion.api.Table;
import org.apportion.engine.plan.Dummy;
import org.apportion.engine.plan.Plan;
import org.apportion.engine.plan.Registry;
import org.apportion.engine.store.Finished;
import org.apportion.engine.store.Manifest;
import org.apportion.engine.store.RunFolder;
import org.apportion.engine.store.Runs;
import org.apportion.numerics.Memory;

/** Studies whose runs are made elsewhere: the design goes out, and outputs come back by run id. */
final class Elsewhere {
  private Elsewhere() {}

  static Table sample(Plan plan, Execution execution, Registry registry) {
    Factors factors = plan.study().factors();
    Memory.require(
        2.0 * plan.runs() * factors.size(),
        plan.runs() + " runs of " + factors.size() + " factors",
        "Ask for fewer runs");
    int[] ids = IntStream.rangeClosed(1, plan.runs()).toArray();
    double[][] inputs = plan.inputs(ids);
    if (execution.folder().isPresent()) {
      try (RunFolder folder = RunFolder.lock(execution.folder().get())) {
        Manifest manifest = Manifest.of(plan.study(), plan.design(), null, registry.used());
        folder.begin(
            Dummy.remove(plan.study()),
            manifest,
            saved -> SamePoints.require(saved, plan, folder),
            execution.monitor());
        folder.saveDesign(new Finished(ids, inputs, List.of(), new double[0][], Map.of()));
      }
    }
    Factors real = Dummy.remove(plan.study()).factors();
    return Table.of(real, Arrays.copyOf(inputs, real.size()), Map.of());
  }

  /** Adds to the folder's runs. Outputs that contradict them replace them all, or are refused. */
  static void supply(Path path, int[] ids, Map<String, double[]> outputs) {
    RunFolder.described(path);
    try (RunFolder folder = RunFolder.lock(path)) {
      Manifest manifest = RunFolder.described(path);
      if (manifest.hasModel()) {
        throw new BadInputException(
            path.toString(),
            "the runs of this folder are made by 'apportion run'",
            "Results from elsewhere go to a folder that 'apportion sample' has written.");
      }
      Finished given = withInputs(path, ids, outputs);
      Runs held = new Runs(manifest.runs());
      RunFolder.read(path, held::add);
      Optional<String> contradiction = contradiction(held, given);
      BitSet others = held.succeeded();
      Arrays.stream(ids).forEach(id -> others.clear(id - 1));
      if (contradiction.isPresent() && !others.isEmpty()) {
        throw new BadInputException(
            path.toString(),
            "these results contradict those that the folder holds: " + contradiction.get(),
            "Nothing was changed. To replace the earlier results, give one file with all "
                + held.succeeded().cardinality()
                + " of their runs.");
      }
      if (others.isEmpty()) {
        folder.replaceRuns(given);
      } else {
        folder.addRuns(given);
      }
    }
  }

  private static Finished withInputs(Path path, int[] ids, Map<String, double[]> outputs) {
    if (outputs.isEmpty()
        || outputs.values().stream().anyMatch(column -> column.length != ids.length)) {
      throw new IllegalArgumentException("there must be outputs, each with a value for every id");
    }
    List<Finished> parts = new ArrayList<>();
    RunFolder.readDesign(path, parts::add);
    int size = parts.stream().mapToInt(part -> part.ids().length).sum();
    if (size != RunFolder.described(path).runs()) {
      throw new BadInputException(
          path.toString(),
          "the design in this folder is not whole",
          "Repeat the 'apportion sample' command that made it; its runs are kept.");
    }
    int[] rowOfRun = rowsOfRuns(ids, size, path);
    double[][] inputs = new double[parts.get(0).inputs().length][ids.length];
    for (Finished part : parts) {
      for (int i = 0; i < part.ids().length; i++) {
        int row = rowOfRun[part.ids()[i] - 1];
        for (int factor = 0; row >= 0 && factor < inputs.length; factor++) {
          inputs[factor][row] = part.inputs()[factor][i];
        }
      }
    }
    return new Finished(
        ids,
        inputs,
        List.copyOf(outputs.keySet()),
        outputs.values().toArray(double[][]::new),
        Map.of());
  }

  /** For each run of the design, its position among the ids; -1 if it is not there. */
  private static int[] rowsOfRuns(int[] ids, int size, Path path) {
    int[] rows = new int[size];
    Arrays.fill(rows, -1);
    for (int row = 0; row < ids.length; row++) {
      int id = ids[row];
      if (id < 1 || id > size) {
        throw new BadInputException(
            path.toString(),
            "the design has no run " + id,
            "Its ids go from 1 to " + size + ". Check that the results belong to this folder.");
      }
      if (rows[id - 1] >= 0) {
        throw new BadInputException("run " + id + " has two results", "Keep one.");
      }
      rows[id - 1] = row;
    }
    return rows;
  }

  private static Optional<String> contradiction(Runs held, Finished given) {
    Map<String, double[]> known = held.outputs();
    if (!known.isEmpty() && !known.keySet().equals(Set.copyOf(given.names()))) {
      return Optional.of(
          "the outputs are " + known.keySet() + " there and " + given.names() + " here");
    }
    BitSet succeeded = held.succeeded();
    for (Map.Entry<String, double[]> output : known.entrySet()) {
      double[] values = given.outputs()[given.names().indexOf(output.getKey())];
      for (int row = 0; row < values.length; row++) {
        int run = given.ids()[row] - 1;
        if (succeeded.get(run) && values[row] != output.getValue()[run]) {
          return Optional.of(
              "in run %s, %s is %s there and %s here"
                  .formatted(run + 1, output.getKey(), output.getValue()[run], values[row]));
        }
      }
    }
    return Optional.empty();
  }
}
