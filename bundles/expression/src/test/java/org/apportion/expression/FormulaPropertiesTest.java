package org.apportion.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apportion.api.BadInputException;
import org.apportion.api.Factors;

class FormulaPropertiesTest {
  private static final double NAN = Double.NaN;
  private static final double[] POINTS = {0, 1, -1, 2, 0.5, -2.75, 0.1, 1e200, NAN};

  /** More than two slices, and not a whole number of them. */
  private static final int ROWS = 1100;

  private static final int ATOM = 9;

  /** A formula's text, how tightly it binds, and its value in a row, worked out row by row. */
  private record Tree(String text, int level, ToDoubleFunction<double[]> value) {
    String atLeast(int wanted) {
      return level < wanted ? "(" + text + ")" : text;
    }

    double at(double[] row) {
      return value.applyAsDouble(row);
    }
  }

  @Property(seed = "1", tries = 1500)
  void columnsAgreeWithRowByRowEvaluation(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Tree tree = tree(random, 1 + random.nextInt(5));
    double[][] inputs = new double[3][];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = random.ints(ROWS, 0, POINTS.length).mapToDouble(k -> POINTS[k]).toArray();
    }
    double[] actual = Fixtures.evaluate(tree.text(), Factors.unitCube(3), inputs);
    // Read after the evaluation, so that any damage to the inputs shows too.
    double[] expected =
        IntStream.range(0, ROWS)
            .mapToDouble(i -> tree.at(new double[] {inputs[0][i], inputs[1][i], inputs[2][i]}))
            .toArray();
    assertThat(actual).as(tree.text()).isEqualTo(expected);
  }

  private static Tree tree(SplittableRandom random, int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      int pick = random.nextInt(5);
      double k = random.nextInt(7) / 2.0;
      return pick < 3
          ? new Tree("x" + (pick + 1), ATOM, row -> row[pick])
          : new Tree(Double.toString(k), ATOM, row -> k);
    }
    Tree a = tree(random, depth - 1);
    Tree b = tree(random, depth - 1);
    return switch (random.nextInt(19)) {
      case 0 -> infix(a, "or", 1, b, (x, y) -> Double.isNaN(x) ? NAN : x != 0 ? 1 : truth(y));
      case 1 -> infix(a, "and", 2, b, (x, y) -> Double.isNaN(x) ? NAN : x == 0 ? 0 : truth(y));
      case 2 -> unary("not (" + a.text() + ")", 3, a, x -> 1 - truth(x));
      case 3 -> infix(a, "<", 4, b, (x, y) -> known(x, y, x < y ? 1 : 0));
      case 4 -> infix(a, ">=", 4, b, (x, y) -> known(x, y, x >= y ? 1 : 0));
      case 5 -> infix(a, "==", 4, b, (x, y) -> known(x, y, x == y ? 1 : 0));
      case 6 -> infix(a, "!=", 4, b, (x, y) -> known(x, y, x != y ? 1 : 0));
      case 7 -> infix(a, "+", 5, b, (x, y) -> x + y);
      case 8 -> infix(a, "-", 5, b, (x, y) -> x - y);
      case 9 -> infix(a, "*", 6, b, (x, y) -> x * y);
      case 10 -> infix(a, "/", 6, b, (x, y) -> x / y);
      case 11 -> unary("-" + a.atLeast(7), 7, a, x -> -x);
      case 12 -> unary(a.atLeast(ATOM) + "^2", 8, a, x -> x * x);
      case 13 -> unary("1.5^" + a.atLeast(7), 8, a, x -> Math.pow(1.5, x));
      case 14 -> unary("sqrt(" + a.text() + ")", ATOM, a, Math::sqrt);
      case 15 -> unary("abs(" + a.text() + ")", ATOM, a, Math::abs);
      default -> ternary(random.nextInt(3), a, b, tree(random, depth - 1));
    };
  }

  private static Tree ternary(int kind, Tree a, Tree b, Tree c) {
    String arguments = "(" + a.text() + ", " + b.text() + ", " + c.text() + ")";
    return switch (kind) {
      case 0 ->
          new Tree(
              "if" + arguments, ATOM, r -> known(a.at(r), 0, a.at(r) != 0 ? b.at(r) : c.at(r)));
      case 1 ->
          new Tree("min" + arguments, ATOM, r -> Math.min(a.at(r), Math.min(b.at(r), c.at(r))));
      default ->
          new Tree(
              a.atLeast(5) + " < " + b.atLeast(5) + " <= " + c.atLeast(5),
              4,
              r -> between(a.at(r), b.at(r), c.at(r)));
    };
  }

  private static Tree infix(Tree a, String symbol, int level, Tree b, DoubleBinaryOperator f) {
    // Comparisons do not associate; all the others do so to the left.
    String text = a.atLeast(level == 4 ? 5 : level) + " " + symbol + " " + b.atLeast(level + 1);
    return new Tree(text, level, row -> f.applyAsDouble(a.at(row), b.at(row)));
  }

  private static Tree unary(String text, int level, Tree a, DoubleUnaryOperator f) {
    return new Tree(text, level, row -> f.applyAsDouble(a.at(row)));
  }

  private static double between(double x, double y, double z) {
    return known(x, y, known(y, z, x < y && y <= z ? 1 : 0));
  }

  private static double truth(double x) {
    return known(x, x, x != 0 ? 1 : 0);
  }

  private static double known(double x, double y, double value) {
    return Double.isNaN(x) || Double.isNaN(y) ? NAN : value;
  }

  @Property(seed = "2", tries = 20_000)
  void anyTextIsEvaluatedOrRefused(@ForAll("texts") String text) {
    Factors factors =
        Factors.of(List.of(Fixtures.number("x"), Fixtures.category("soil", "clay", "1")));
    double[] column = {0, 1};
    assertRefusedAtWorst(catchThrowable(() -> Fixtures.evaluate(text, factors, column, column)));
    assertRefusedAtWorst(catchThrowable(() -> Formula.constant(text)));
  }

  private static void assertRefusedAtWorst(Throwable thrown) {
    if (thrown != null) {
      assertThat(thrown).isInstanceOf(BadInputException.class);
      assertThat(thrown.getMessage().replace('\n', ' ')).doesNotContainPattern("\\p{Cc}");
    }
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> value =
        Arbitraries.of("x", "soil", "clay", "'clay'", "1", "2.5", "pi", "`x`");
    Arbitrary<String> joint =
        Arbitraries.of(
            "+", "-", "^", "<", "==", "!=", " and ", " not ", "(", ")", ",", ", ", "max(", "if(");
    Arbitrary<String> noise = Arbitraries.strings().all().ofMaxLength(2);
    Arbitrary<String> piece = Arbitraries.oneOf(value, value, value, joint, joint, joint, noise);
    return Arbitraries.oneOf(
        piece.list().ofMaxSize(9).map(pieces -> String.join("", pieces)),
        piece.list().ofMaxSize(5).map(pieces -> "max(" + String.join("", pieces) + ")"),
        Arbitraries.strings().ascii().ofMaxLength(6));
  }
}
