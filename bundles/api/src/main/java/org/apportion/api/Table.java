package org.apportion.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Runs as columns, with no word on their design: a user's table, or points that are still to be
 * run.
 *
 * @param inputs a column for each factor, in real units; for a categorical factor, the positions of
 *     its labels
 * @param outputs each output's column, by name, in order. A row with NaN in any column is a failed
 *     run.
 * @param places where a row, counted from 0, stands in the user's file, such as {@code runs.csv:17}
 * @param notes what the user should know of how the table was read; they open the result's notes
 */
public record Table(
    Factors factors,
    double[][] inputs,
    Map<String, double[]> outputs,
    IntFunction<String> places,
    List<String> notes) {
  /** Checks that there is a column for each factor, and that all columns are equally long. */
  public Table {
    if (inputs.length == 0 || inputs.length != factors.size()) {
      throw new IllegalArgumentException(
          inputs.length + " input columns for " + factors.size() + " factors");
    }
    if (Stream.concat(Arrays.stream(inputs), outputs.values().stream())
        .anyMatch(column -> column.length != inputs[0].length)) {
      throw new IllegalArgumentException("the columns differ in length");
    }
    outputs = Collections.unmodifiableMap(new LinkedHashMap<>(outputs));
    notes = List.copyOf(notes);
  }

  /** A table that comes from no file, so that its rows are known by their numbers, from 1. */
  public static Table of(Factors factors, double[][] inputs, Map<String, double[]> outputs) {
    return new Table(factors, inputs, outputs, row -> "row " + (row + 1), List.of());
  }

  /** The number of rows. */
  public int rows() {
    return inputs[0].length;
  }
}
