package org.apportion.expression;

import static org.apportion.expression.Fixtures.at;
import static org.apportion.expression.Fixtures.evaluate;
import static org.apportion.expression.Fixtures.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apportion.api.Factors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1e-3; 0.001
          .5 + 5. + 1E+2; 105.5
          -2^2; -4
          2^3^2; 512
          2**-1*6; 3
          2^-1^2; 0.5
          8/4/2; 1
          8-4-2; 2
          1--+1; 2
          1 + 2*3 < 8; 1
          not 1 > 2; 1
          not (1 > 2) and 0; 0
          1 or 0 and 0; 1
          0 || 2 && 3; 1
          3 > 2 > 1; 1
          -3 < -2 < -1; 1
          0 < 2 < 1; 0
          (0 < 2) < 1.5; 1
          2 × 3 ÷ 4 − 1e−1 · 10; 0.5
          (1 ≤ 1) + (1 ≥ 2) + (1 ≠ 2) + (1 <> 1); 2
          if(-1, 2, 3); 2
          min(3,1,2) + max(4) + max(0,5); 10
          round(2.5) - round(-0.5); 4
          round(0.49999999999999994); 0
          floor(-1.5) * ceil(1.5) * sign(-3); 4
          mod(-1, 3); 2
          mod(1, -3); -2
          log2(2^29); 29
          log10(1000); 3
          cbrt(-8); -2
          hypot(3, 4); 5
          0^0; 1
          1/0; Infinity
          """)
  void exactValues(String text, double expected) {
    assertThat(Formula.constant(text)).isEqualTo(expected);
  }

  /** Closed forms, to 17 digits. The tolerance allows a few roundings. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          log(x); 10; 2.3025850929940457
          ln(e^x); 3; 3
          log2(x); 10; 3.3219280948873623
          exp(x); 1; 2.7182818284590452
          log1p(x); 1e-20; 1e-20
          expm1(x); 1e-20; 1e-20
          sqrt(x); 2; 1.4142135623730950
          pow(x, 0.5); 2; 1.4142135623730950
          sin(pi/x); 6; 0.5
          cos(π/x); 3; 0.5
          tan(pi/x); 4; 1
          6*asin(x); 0.5; 3.1415926535897932
          3*acos(x); 0.5; 3.1415926535897932
          4*atan(x); 1; 3.1415926535897932
          atan2(x, -1); 1; 2.3561944901923449
          sinh(log(x)); 2; 0.75
          cosh(log(x)); 2; 1.25
          tanh(log(x)); 2; 0.6
          asinh(x); -0.75; -0.69314718055994531
          acosh(x); 1.25; 0.69314718055994531
          atanh(x); 0.6; 0.69314718055994531
          asinh(x); 1e-20; 1e-20
          atanh(x); 1e-20; 1e-20
          asinh(x/2); 1e300; 690.77552789821371
          acosh(x/2); 1e300; 690.77552789821371
          """)
  void functions(String text, double x, double expected) {
    assertThat(at(text, x)).isCloseTo(expected, within(1e-15 * Math.abs(expected)));
  }

  @Test
  void wholePowersLoseAtMostOneRoundingForEachUnitOfTheExponent() {
    for (int n = -20; n <= 20; n++) {
      double expected = StrictMath.pow(-1.37, n);
      assertThat(at("x^" + n, -1.37)).isCloseTo(expected, within(17 * Math.ulp(expected)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x < 1", "1 <= x", "x > 1", "x >= 1", "x == x", "x != 1", "1 < 0 < x", "not x",
        "if(x, 1, 1)", "x and 0", "x or 1", "1 and x", "0 or x", "x^0", "1^x", "0*x",
        "min(1, x, 0)", "hypot(x, 1/0)", "hypot(1/0, x)"
      })
  void nanIsNeverHidden(String text) {
    assertThat(at(text, Double.NaN)).isNaN();
    assertThat(Formula.constant(text.replace("x", "(0/0)"))).isNaN();
  }

  @Test
  void everyFunctionPassesNanOn() {
    Operation.FUNCTIONS.forEach(
        (name, function) -> {
          String arguments = String.join(", ", Collections.nCopies(function.arity(), "x"));
          assertThat(at(name + "(" + arguments + ")", Double.NaN)).as(name).isNaN();
        });
  }

  @Test
  void nanThatIsNotNeededDoesNoHarm() {
    assertThat(at("if(x > 0, log(x), 7)", -1)).isEqualTo(7);
    assertThat(at("x > 0 and log(x) > 1", -1)).isZero();
    assertThat(at("x < 0 or log(x) > 1", -1)).isOne();
  }

  @Test
  void chainsUseTheirMiddleTwice() {
    assertThat(evaluate("0 < 2*x <= x + 1 < 9", numbers("x"), new double[] {0, 0.5, 1, 2}))
        .containsExactly(0, 1, 1, 0);
  }

  @Test
  void namesMayBeAnything() {
    Factors factors = numbers("Höhe (m)", "dose[1e4]", "σ₁", "body.mass", "and", "sin", "größe");
    double[][] inputs = {{1}, {2}, {3}, {4}, {5}, {6}, {7}};
    String text = "`Höhe (m)` + `dose[1e4]` + σ₁ + body.mass + `and` + sin + sin(0) + gro\u0308ße";
    assertThat(evaluate(text, factors, inputs)).containsExactly(28);
  }

  @Test
  void factorsAndConstantsHidePiAndE() {
    Factors factors = new Factors(List.of(Fixtures.number("e")), Map.of("pi", 3.0), List.of());
    assertThat(evaluate("e*pi + 1e1", factors, new double[] {2})).containsExactly(16);
  }

  @Test
  void longSumsAndProductsNeedNoDeepStack() {
    String sum =
        IntStream.rangeClosed(1, 20_000).mapToObj(i -> i + "*x").collect(Collectors.joining("+"));
    assertThat(at(sum, 2)).isEqualTo(20_000.0 * 20_001);
    String product =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "(x+" + (i + 1) + ")/(x+" + i + ")")
            .collect(Collectors.joining("*"));
    // It telescopes, and every partial product is a whole number.
    assertThat(at(product, 1)).isEqualTo(20_001);
    assertThat(at("max(" + "x, ".repeat(20_000) + "x + 1)", 2)).isEqualTo(3);
  }

  @Test
  void longSumsNeedTwoRegisters() {
    Code code = new Code();
    Scope scope = new Scope(numbers("x"), Collections.emptySet());
    new Parser("x" + " + 2*sin(x)".repeat(20_000), scope, code).formula();
    assertThat(code.registers()).isEqualTo(2);
  }

  @Test
  void theDeepestNestingWorks() {
    int depth = Parser.MAX_DEPTH;
    assertThat(at("if(x, 1 + ".repeat(depth) + "x" + ", 0)".repeat(depth), 1)).isEqualTo(depth + 1);
  }
}
