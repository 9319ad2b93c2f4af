package org.apportion.model.expression;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apportion.api.Batch;
import org.apportion.api.Factors;
import org.apportion.api.Model;
import org.apportion.api.Setting;
import org.apportion.expression.Formulas;

/** Evaluates formulas a batch at a time, and says which one made a run fail. */
final class ExpressionModel implements Model {
  private static final int BATCH_SIZE = 4096;

  private final Formulas formulas;
  private final List<String> places;
  private final int factors;

  ExpressionModel(Map<String, Setting> formulas, Factors factors) {
    this.formulas = Formulas.compile(formulas, factors);
    this.places = formulas.values().stream().map(Setting::place).toList();
    this.factors = factors.size();
  }

  @Override
  public void evaluate(Batch batch) {
    double[][] inputs = IntStream.range(0, factors).mapToObj(batch::input).toArray(double[][]::new);
    double[][] results = outputs().stream().map(batch::output).toArray(double[][]::new);
    formulas.evaluate(inputs, results, batch.size());
    // Later outputs inherit a NaN, so the first one in a row is its cause.
    BitSet failed = new BitSet();
    for (int output = 0; output < results.length; output++) {
      double[] column = results[output];
      for (int row = 0; row < column.length; row++) {
        if (!Double.isFinite(column[row]) && !failed.get(row)) {
          failed.set(row);
          batch.fail(row, reason(output, column[row]));
        }
      }
    }
  }

  private String reason(int output, double value) {
    String place = places.get(output);
    return "the formula of '"
        + outputs().get(output)
        + (place.isEmpty() ? "'" : "' at " + place)
        + (Double.isNaN(value)
            ? " is undefined (NaN), as from 0/0 or a root or logarithm of a negative number"
            : " is infinite, as from a division by zero, log(0) or an overflow");
  }

  @Override
  public List<String> outputs() {
    return formulas.outputs();
  }

  @Override
  public int batchSize() {
    return BATCH_SIZE;
  }

  @Override
  public String fingerprint() {
    return formulas.fingerprint();
  }
}
