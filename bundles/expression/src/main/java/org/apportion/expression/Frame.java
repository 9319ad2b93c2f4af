package org.apportion.expression;

import java.util.Arrays;
import java.util.List;

/**
 * The working memory of one evaluation. Rows pass through the same few registers a slice at a time,
 * so the registers stay in the processor's cache however long the columns are.
 */
final class Frame {
  private static final int SLICE = 512;

  private final double[][] columns;
  private final double[][] registers;
  private final int rows;
  private int start;
  private int count;

  /** One instruction, applied to the current slice. */
  @FunctionalInterface
  interface Step {
    void run(Frame frame);
  }

  Frame(double[][] inputs, double[][] outputs, int registers, int rows) {
    this.columns = Arrays.copyOf(inputs, inputs.length + outputs.length);
    System.arraycopy(outputs, 0, columns, inputs.length, outputs.length);
    this.registers = new double[registers][Math.min(SLICE, rows)];
    this.rows = rows;
  }

  void run(List<Step> steps) {
    for (start = 0; start < rows; start += count) {
      count = Math.min(SLICE, rows - start);
      for (Step step : steps) {
        step.run(this);
      }
    }
  }

  /** The number of rows in the current slice. */
  int count() {
    return count;
  }

  double[] register(int register) {
    return registers[register];
  }

  void load(int column, int register) {
    System.arraycopy(columns[column], start, registers[register], 0, count);
  }

  void store(int register, int column) {
    System.arraycopy(registers[register], 0, columns[column], start, count);
  }
}
