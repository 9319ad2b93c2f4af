package org.apportion.engine.store;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.apportion.api.Batch;

/**
 * Some runs that have ended, as they are saved.
 *
 * @param names the outputs, one for each column of {@code outputs}
 * @param reasons why runs failed, by row; a row with a NaN or infinite output has failed too
 */
public record Finished(
    int[] ids,
    double[][] inputs,
    List<String> names,
    double[][] outputs,
    Map<Integer, String> reasons) {
  /** What a model left in a batch. */
  public static Finished of(Batch batch, int factors) {
    int[] ids = new int[batch.size()];
    Arrays.setAll(ids, batch::id);
    double[][] inputs = new double[factors][];
    Arrays.setAll(inputs, batch::input);
    List<String> names = batch.outputs();
    double[][] outputs = names.stream().map(batch::output).toArray(double[][]::new);
    return new Finished(ids, inputs, names, outputs, batch.failures());
  }

  /** The rows that have failed. */
  public BitSet failed() {
    BitSet failed = new BitSet();
    failed.set(0, ids.length, names.isEmpty());
    reasons.keySet().forEach(failed::set);
    for (double[] column : outputs) {
      for (int row = 0; row < column.length; row++) {
        if (!Double.isFinite(column[row])) {
          failed.set(row);
        }
      }
    }
    return failed;
  }

  /** Why a row has failed. */
  public String reason(int row) {
    String given = reasons.get(row);
    if (given != null) {
      return given;
    }
    for (int output = 0; output < outputs.length; output++) {
      if (!Double.isFinite(outputs[output][row])) {
        return names.get(output) + " is " + outputs[output][row];
      }
    }
    return "the model gave no output";
  }
}
