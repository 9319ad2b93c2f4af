package org.apportion.expression;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apportion.api.Spelling;
import org.apportion.expression.Value.Category;
import org.apportion.expression.Value.Column;
import org.apportion.expression.Value.Constant;
import org.apportion.expression.Value.Word;

/** Decides what may serve as a number, and compares categorical factors with their labels. */
final class Operands {
  private static final Pattern SIGNED =
      Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d+)([eE][-+]?\\d+)?");

  private final Source source;
  private final Scope scope;
  private final Code code;

  /** A value, and the offset in the formula at which it starts. */
  record Operand(Value value, int at) {}

  Operands(Source source, Scope scope, Code code) {
    this.source = source;
    this.scope = scope;
    this.code = code;
  }

  static Category category(Column column, List<String> labels) {
    double[] numbers =
        labels.stream()
            .map(String::strip)
            .mapToDouble(
                text -> SIGNED.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN)
            .toArray();
    return new Category(column, labels, numbers);
  }

  /** The operand as something to calculate with. */
  Value number(Operand operand) {
    if (operand.value() instanceof Word word) {
      String shown = Source.quote(word.text());
      throw word.quoted()
          ? source.error(
              operand.at(),
              "the label " + shown + " is not a number",
              "Compare a label with a categorical factor by == or !=. Names go in backticks.")
          : source.error(operand.at(), "unknown name " + shown, scope.advice(word.text()));
    }
    if (!(operand.value() instanceof Category category)) {
      return operand.value();
    }
    if (!numeric(category)) {
      throw source.error(
          operand.at(),
          "the categorical factor " + name(category) + " is not a number",
          "Compare it with a label in quotes, as in if(" + example(category) + ", 1, 0).");
    }
    return code.lookUp(category.column(), category.numbers());
  }

  /** Applies == or !=. */
  Value equality(Operation operation, Operand left, Operand right) {
    if (left.value() instanceof Category category) {
      return compare(operation, category, left, right);
    }
    if (right.value() instanceof Category category) {
      return compare(operation, category, right, left);
    }
    // A mistyped factor is the likelier fault than the label beside it.
    if (left.value() instanceof Word word && word.quoted()) {
      return code.apply(operation, number(right), number(left));
    }
    return code.apply(operation, number(left), number(right));
  }

  private Value compare(Operation operation, Category category, Operand own, Operand other) {
    List<String> labels = category.labels();
    Value value = other.value();
    Value same;
    if (value instanceof Word word) {
      same = matches(category, i -> labels.get(i).equals(word.text()), word.text(), other.at());
    } else if (value instanceof Constant constant) {
      double k = constant.number();
      String shown = Double.toString(k).replaceFirst("\\.0$", "");
      same = matches(category, i -> category.numbers()[i] == k, shown, other.at());
    } else if (value instanceof Category second && !(numeric(category) && numeric(second))) {
      return code.apply(
          operation,
          positions(category, category, own.at()),
          positions(second, category, other.at()));
    } else {
      return code.apply(operation, number(own), number(other));
    }
    return code.apply(operation, same, new Constant(1));
  }

  /** 1 in the rows whose label is wanted, and 0 in the others. */
  private Value matches(Category category, IntPredicate wanted, String shown, int at) {
    List<String> labels = category.labels();
    if (IntStream.range(0, labels.size()).noneMatch(wanted)) {
      throw source.error(
          at,
          name(category) + " has no label " + Source.quote(shown),
          Spelling.advice(shown, "labels", labels) + " Compare as in " + example(category) + ".");
    }
    double[] table =
        IntStream.range(0, labels.size()).mapToDouble(i -> wanted.test(i) ? 1 : 0).toArray();
    return code.lookUp(category.column(), table);
  }

  /** Each row's label as a position among the labels of the reference, or -1. */
  private Value positions(Category category, Category reference, int at) {
    double[] table = category.labels().stream().mapToDouble(reference.labels()::indexOf).toArray();
    if (Arrays.stream(table).allMatch(position -> position < 0)) {
      throw source.error(
          at,
          name(reference) + " and " + name(category) + " have no label in common",
          "Compare each with a label in quotes, as in " + example(reference) + ".");
    }
    return code.lookUp(category.column(), table);
  }

  private static boolean numeric(Category category) {
    return Arrays.stream(category.numbers()).allMatch(Double::isFinite);
  }

  private static String name(Category category) {
    return Source.quote(category.column().name());
  }

  private static String example(Category category) {
    String name = category.column().name();
    String written = Lexer.NAME.matcher(name).matches() ? name : "`" + name + "`";
    return written + " == \"" + category.labels().get(0) + "\"";
  }
}
