package org.apportion.expression;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apportion.api.BadInputException;

/** Cuts a formula into tokens, one at a time. */
final class Lexer {
  /** A name that needs no backticks. */
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_.₀-₉]*+");

  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+−–]?\\d++)?");

  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\x{200B}\\x{FEFF}]*+");
  private static final Pattern SYMBOL =
      Pattern.compile("\\*\\*|&&|\\|\\||<>|[<>=!]=|[-+*/^(),<>−–×·⋅÷≤≥≠]");
  private static final Set<String> KEYWORDS = Set.of("and", "or", "not");
  private static final String OPENING_QUOTES = "`\"'“‘";
  private static final String CLOSING_QUOTES = "`\"'”’";

  /** Other languages' and word processors' spellings that can mean only one thing. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          entry("**", "^"),
          entry("&&", "and"),
          entry("||", "or"),
          entry("<>", "!="),
          entry("≠", "!="),
          entry("≤", "<="),
          entry("≥", ">="),
          entry("−", "-"),
          entry("–", "-"),
          entry("×", "*"),
          entry("·", "*"),
          entry("⋅", "*"),
          entry("÷", "/"));

  private final Source source;
  private final String text;
  private final Matcher matcher;
  private int position;

  enum Kind {
    NUMBER,
    NAME,
    QUOTED_NAME,
    LABEL,
    SYMBOL,
    END
  }

  /** A token: its text without quotes and in the standard spelling, and the offsets it spans. */
  record Token(Kind kind, String text, int start, int end) {
    boolean is(String symbol) {
      return kind == Kind.SYMBOL && text.equals(symbol);
    }
  }

  Lexer(Source source) {
    this.source = source;
    this.text = source.text();
    this.matcher = SPACE.matcher(text);
  }

  /** Whether the character can continue a name or a number. */
  static boolean inWord(int character) {
    return Character.isLetterOrDigit(character) || character == '_' || character == '.';
  }

  Token next() {
    take(SPACE);
    int start = position;
    if (start == text.length()) {
      return new Token(Kind.END, "", start, start);
    }
    if (take(NUMBER)) {
      return number(start);
    }
    if (take(NAME)) {
      String name = matcher.group();
      return new Token(KEYWORDS.contains(name) ? Kind.SYMBOL : Kind.NAME, name, start, position);
    }
    if (take(SYMBOL)) {
      String symbol = matcher.group();
      return new Token(Kind.SYMBOL, SYNONYMS.getOrDefault(symbol, symbol), start, position);
    }
    int quote = OPENING_QUOTES.indexOf(text.charAt(start));
    if (quote < 0) {
      throw stray(start);
    }
    return quoted(start, CLOSING_QUOTES.charAt(quote));
  }

  private boolean take(Pattern pattern) {
    boolean found = matcher.usePattern(pattern).region(position, text.length()).lookingAt();
    if (found) {
      position = matcher.end();
    }
    return found;
  }

  private Token number(int start) {
    String digits = matcher.group().replace('−', '-').replace('–', '-');
    double value = Double.parseDouble(digits);
    boolean zero = matcher.group(1).chars().allMatch(c -> c == '0' || c == '.');
    if (Double.isInfinite(value) || (value == 0 && !zero)) {
      throw source.error(
          start,
          "the number " + Source.quote(digits) + " is out of range",
          "Sizes run from about 1e-308 to 1e308. Choose other units.");
    }
    return new Token(Kind.NUMBER, digits, start, position);
  }

  private Token quoted(int start, char closing) {
    int end = text.indexOf(closing, start + 1);
    if (end < 0) {
      throw source.error(start, "this quote is never closed", "End it with " + closing + ".");
    }
    position = end + 1;
    Kind kind = closing == '`' ? Kind.QUOTED_NAME : Kind.LABEL;
    return new Token(kind, text.substring(start + 1, end), start, position);
  }

  private BadInputException stray(int at) {
    int character = text.codePointAt(at);
    String shown = Source.quote(Character.toString(character));
    if (character < '!' || character > '~') {
      shown += String.format(Locale.ROOT, " (U+%04X)", character);
    }
    return source.error(at, shown + " has no meaning in a formula", remedy(character));
  }

  private static String remedy(int character) {
    return switch (character) {
      case '=' -> "Compare with ==, <= or >=. To name an output, write 'name: formula'.";
      case '&' -> "Write 'and'.";
      case '|' -> "Write 'or', or abs(x) for an absolute value.";
      case '!', '~' -> "Write 'not' to negate, or != for 'is not equal to'.";
      case '%' -> "Write mod(a, b) for a remainder, or 0.05 for 5%.";
      case '?', ':' -> "Write a choice as if(condition, a, b).";
      case ';' -> "Separate arguments with commas, and write decimals with a point.";
      case '[', ']', '{', '}' ->
          "Group with round brackets. Put a name that holds brackets in backticks: `dose[1e4]`.";
      case '²', '³' -> "Write a power as x^2.";
      case '√' -> "Write sqrt(x).";
      case '.' -> "Write numbers like 0.5 or 1e-3, and operators without a dot.";
      case '#' -> "Put comments outside the formula.";
      default -> "Remove it or, if it is part of a name, put the name in backticks.";
    };
  }
}
