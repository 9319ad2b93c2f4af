package org.apportion.expression;

import java.util.List;

/** What a part of a formula stands for while it is compiled. */
sealed interface Value {
  /** A number that is the same in every row. */
  record Constant(double number) implements Value {}

  /** A numeric factor or an earlier output. */
  record Column(String name, int index) implements Value {}

  /** An intermediate result. It is used once, and its register is then free again. */
  record Register(int index) implements Value {}

  /**
   * A categorical factor.
   *
   * @param numbers the number that each label spells, or NaN
   */
  record Category(Column column, List<String> labels, double[] numbers) implements Value {}

  /** Text in quotes, or a name that is not in scope. Either may yet turn out to be a label. */
  record Word(String text, boolean quoted) implements Value {}
}
