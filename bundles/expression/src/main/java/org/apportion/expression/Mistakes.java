package org.apportion.expression;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apportion.api.BadInputException;
import org.apportion.expression.Lexer.Kind;
import org.apportion.expression.Lexer.Token;

/** Words the errors of grammar, with a guess at what was meant. */
final class Mistakes {
  private static final String DECIMALS =
      "Write decimals with a point, and no thousands separators.";

  private Mistakes() {}

  /** A value should have stood where this token does. */
  static BadInputException noValue(Source source, Token found) {
    if (found.kind() == Kind.END) {
      return source.error(found.start(), "the formula ends too soon", "Add the missing value.");
    }
    String remedy =
        switch (found.text()) {
          case "not" -> "Put the negation in brackets: (not a).";
          case "and", "or" -> "Write it between two conditions, or in backticks if it is a name.";
          default -> "Put a number, a name or a bracket before it, or remove it.";
        };
    return source.error(found.start(), "expected a value before " + shown(source, found), remedy);
  }

  /** This token follows a whole value, but does not join it to another. */
  static BadInputException noOperator(Source source, Token found) {
    if (found.is(")")) {
      return source.error(found.start(), "this bracket closes nothing", "Remove it, or add a '('.");
    }
    if (found.is(",")) {
      return source.error(
          found.start(), "a comma can only separate a function's arguments", DECIMALS);
    }
    String remedy = "Write a product with *, as in 2*x, and a name that holds spaces in backticks.";
    if (found.kind() == Kind.NUMBER) {
      remedy = "Add an operator such as * or +. " + DECIMALS;
    } else if (Set.of("and", "or").contains(found.text().toLowerCase(Locale.ROOT))) {
      remedy = "Write 'and' and 'or' in lower case.";
    } else if (Set.of("if", "then", "else").contains(found.text())) {
      remedy = "Write a choice as if(condition, a, b).";
    }
    return source.error(
        found.start(), "expected an operator before " + shown(source, found), remedy);
  }

  static BadInputException unclosed(Source source, Token open) {
    return source.error(
        open.start(),
        "this bracket is never closed",
        "Add a ')'. Inside YAML's { } or [ ], a formula with commas needs quotes around it.");
  }

  static BadInputException argumentCount(Source source, Token name, Operation function, int count) {
    String takes = function.arity() == 1 ? "1 argument" : function.arity() + " arguments";
    String remedy = count > function.arity() ? DECIMALS : "Separate its arguments with commas.";
    switch (function) {
      case MIN, MAX -> takes = "at least 1 argument";
      case IF -> remedy = "Write if(condition, a, b). " + remedy;
      case LOG -> remedy = "For a base b, write log(x) / log(b). " + DECIMALS;
      case ROUND -> remedy = "For two decimals, write round(100*x) / 100. " + DECIMALS;
      default -> {}
    }
    return source.error(
        name.start(), name.text() + " takes " + takes + ", but has " + count, remedy);
  }

  /**
   * Refuses {@code max(x, 0,5)}, where no count of arguments gives the decimal comma away. The sign
   * of one is a comma between digits in a call whose other commas are followed by a space.
   *
   * @param ends the offset of the comma or bracket after each argument
   */
  static void refuseDecimalComma(Source source, List<Integer> ends) {
    String text = source.text();
    List<Integer> commas = ends.stream().filter(at -> text.charAt(at) == ',').toList();
    if (commas.stream().noneMatch(at -> Character.isWhitespace(text.charAt(at + 1)))) {
      return;
    }
    for (int comma : commas) {
      int start = comma;
      while (Character.isDigit(text.charAt(start - 1))) {
        start--;
      }
      if (start < comma
          && !Lexer.inWord(text.codePointBefore(start))
          && Character.isDigit(text.charAt(comma + 1))) {
        throw source.error(
            comma,
            "this looks like a decimal comma",
            "Write decimals with a point. If these are two arguments, add a space after the comma.");
      }
    }
  }

  private static String shown(Source source, Token token) {
    return Source.quote(source.text().substring(token.start(), token.end()));
  }
}
