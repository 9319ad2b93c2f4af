package org.apportion.expression;

import java.util.Set;
import org.apportion.api.BadInputException;
import org.apportion.api.Factors;

/** Numbers written as formulas. For formulas of factors, see {@link Formulas}. */
public final class Formula {
  private Formula() {}

  /**
   * The value of a formula with no variables, such as {@code 2*pi/3}. It may be NaN or infinite.
   *
   * @throws BadInputException with no place, if the text is not such a formula
   */
  public static double constant(String text) {
    Value value = new Parser(text, new Scope(Factors.NONE, Set.of()), new Code()).formula();
    // With no column in scope, every operation has been folded.
    return ((Value.Constant) value).number();
  }
}
