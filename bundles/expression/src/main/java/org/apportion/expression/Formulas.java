package org.apportion.expression;

import java.util.List;
import java.util.Map;
import org.apportion.api.BadInputException;
import org.apportion.api.Factors;
import org.apportion.api.Setting;

/** Named formulas of some factors, ready to be evaluated over columns by any number of threads. */
public final class Formulas {
  private final List<String> outputs;
  private final int factors;
  private final List<Frame.Step> steps;
  private final int registers;
  private final String fingerprint;

  private Formulas(List<String> outputs, int factors, Code code) {
    this.outputs = outputs;
    this.factors = factors;
    this.steps = code.steps();
    this.registers = code.registers();
    this.fingerprint = code.fingerprint();
  }

  /**
   * Compiles formulas, each of which may use the factors, the constants and the outputs before it.
   *
   * @param formulas the formula of each output, in order
   * @throws BadInputException at the place of a formula that is wrong
   */
  public static Formulas compile(Map<String, Setting> formulas, Factors factors) {
    Scope scope = new Scope(factors, formulas.keySet());
    Code code = new Code();
    int column = factors.size();
    for (Map.Entry<String, Setting> entry : formulas.entrySet()) {
      Value.Column output = new Value.Column(entry.getKey(), column++);
      try {
        scope.requireFree(output.name());
        code.store(new Parser(entry.getValue().text(), scope, code).formula(), output);
      } catch (BadInputException e) {
        throw e.at(entry.getValue().place());
      }
      scope.define(output.name(), output);
    }
    return new Formulas(List.copyOf(formulas.keySet()), factors.size(), code);
  }

  /** The names of the outputs, in order. */
  public List<String> outputs() {
    return outputs;
  }

  /**
   * Fills in every output. What is undefined comes out as NaN.
   *
   * @param inputs a column for each factor, which is left as it is; that of a categorical factor
   *     holds the positions of its labels
   * @param results a column for each output
   * @param rows how many rows to evaluate, from the first
   */
  public void evaluate(double[][] inputs, double[][] results, int rows) {
    if (inputs.length != factors || results.length != outputs.size()) {
      throw new IllegalArgumentException(
          "expected columns for " + factors + " factors and " + outputs.size() + " outputs");
    }
    new Frame(inputs, results, registers, rows).run(steps);
  }

  /**
   * A digest of the outputs' names, their operations and the constants that they use. White space,
   * needless brackets and the spelling of numbers and operators do not change it.
   */
  public String fingerprint() {
    return fingerprint;
  }
}
