package org.apportion.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Some runs of a model: their inputs, and room for their outputs. One thread uses it at a time. */
public final class Batch {
  private final int[] ids;
  private final double[][] inputs;
  private final long seed;
  private final @Nullable Path folder;
  private final Map<String, double[]> outputs = new LinkedHashMap<>();
  private final Map<Integer, String> failures = new TreeMap<>();

  /**
   * Makes a batch.
   *
   * @param ids each row's number in the study, from 1
   * @param inputs a column for each factor, as long as {@code ids}
   * @param seed the study's seed
   * @param folder where the model may keep files, or null if the study has no run folder
   */
  public Batch(int[] ids, double[][] inputs, long seed, @Nullable Path folder) {
    this.ids = ids;
    this.inputs = inputs;
    this.seed = seed;
    this.folder = folder;
  }

  /** The number of rows. */
  public int size() {
    return ids.length;
  }

  /** The number by which users know this row's run, from 1. */
  public int id(int row) {
    return ids[row];
  }

  /** A seed for a stochastic model, from 1 to 2^31 - 1; no two runs of a study share one. */
  public int seed(int row) {
    return Seeds.ofRun(seed, ids[row]);
  }

  /** A folder inside the run folder, perhaps not made yet, where the model may keep files. */
  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** A factor's values in real units; for a categorical factor, the positions of its labels. */
  public double[] input(int factor) {
    return inputs[factor];
  }

  /** The column to fill for this output. It starts as NaN, and a row that stays so has failed. */
  public double[] output(String name) {
    return outputs.computeIfAbsent(
        name,
        unused -> {
          double[] column = new double[size()];
          Arrays.fill(column, Double.NaN);
          return column;
        });
  }

  /** The outputs that have a column, in the order in which they were first asked for. */
  public List<String> outputs() {
    return List.copyOf(outputs.keySet());
  }

  /** Marks a run as failed, with all that the user needs to find out why. */
  public void fail(int row, String reason) {
    failures.put(row, reason);
  }

  /** The reasons given to {@link #fail}, by row. */
  public Map<Integer, String> failures() {
    return Collections.unmodifiableMap(failures);
  }
}
