package org.apportion.expression;

import static org.apportion.expression.Fixtures.at;
import static org.apportion.expression.Fixtures.compile;
import static org.apportion.expression.Fixtures.evaluate;
import static org.apportion.expression.Fixtures.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apportion.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '$',
      textBlock =
          """
          $ $ @ the formula is empty
          2x @ as in 2*x
          x(1 + x) @ as in 2*x
          x = 1 @ Compare with ==
          x & x @ Write 'and'
          !x @ Write 'not'
          x AND x @ lower case
          x % 2 @ mod(a, b)
          x² @ x^2
          1 if x else 2 @ if(condition, a, b)
          0,5*x @ decimals with a point
          sqrt(0,5) @ decimals with a point
          max(x, 0,5) @ looks like a decimal comma
          min(-1,5*x, 2) @ looks like a decimal comma
          1 000 @ thousands separators
          0 < x > 1 @ cannot be chained
          x == x == 1 @ cannot be chained
          0 < x == 1 @ cannot be chained
          not(x > 1) * 5 @ how far this 'not' reaches
          1 + not x @ (not a)
          laod + 1 @ Did you mean 'load'?
          SQRT(x) @ Did you mean 'sqrt'?
          sin + 1 @ It is a function
          log(x, 10) @ log(x) / log(b)
          if(x, 1) @ if takes 3 arguments, but has 2
          max() @ at least 1 argument
          max(x,) @ expected a value before ')'
          (x @ bracket is never closed
          x) @ closes nothing
          x + @ ends too soon
          `x @ quote is never closed
          1e999 @ out of range
          1e-999 @ out of range
          "x" + 1 @ the label 'x' is not a number
          dose[1e4] * 2 @ Write `dose[1e4]`
          Höhe (m) * 2 @ Write `Höhe (m)`
          java.lang.Math.abs(x) @ unknown function
          """)
  void mistakesGetAdvice(String text, String advice) {
    assertThatThrownBy(() -> compile(text, numbers("x", "load", "dose[1e4]", "Höhe (m)")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void commasThatCannotBeDecimalAreAccepted() {
    assertThat(at("max(0,5*x)", 1)).isEqualTo(5);
    assertThat(at("max(x, 0.5,7)", 1)).isEqualTo(7);
    assertThat(evaluate("max(x1,2, 0)", numbers("x1"), new double[] {1})).containsExactly(2);
  }

  @Test
  void nameThatLooksLikeArithmeticIsNotReadAsArithmetic() {
    assertThatThrownBy(() -> compile("2*k-1", numbers("k", "k-1"))).hasMessageContaining("`k-1`");
    assertThat(evaluate("k-10 + k - 1 + `k-1`", numbers("k", "k-1"), new double[][] {{20}, {100}}))
        .containsExactly(129);
  }

  @Test
  void thePositionIsMarked() {
    assertThatThrownBy(() -> Formula.constant("1 +\n2*pie"))
        .hasMessage(
            """
            unknown name 'pie'
                1 + 2*pie
                      ^
              Did you mean 'pi'? The names are: pi, e.\
            """);
  }

  @Test
  void longFormulasAreExcerpted() {
    assertThatThrownBy(() -> Formula.constant("1+".repeat(5000) + "?" + "+1".repeat(5000)))
        .hasMessageContaining(
            "\n    ..."
                + "1+".repeat(25)
                + "?"
                + "+1".repeat(14)
                + "+...\n"
                + " ".repeat(57)
                + "^");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "not ", "not(", "2^", "sin(", "max(1,"})
  void deepNestingIsRefused(String opening) {
    assertThatThrownBy(() -> Formula.constant(opening.repeat(100_000) + "1"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("nested more than 200 deep");
  }

  @Test
  void excessLengthIsRefused() {
    assertThatThrownBy(() -> Formula.constant("1+".repeat(1_000_000) + "1"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the limit is 2000000");
  }
}
