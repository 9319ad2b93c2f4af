package org.apportion.model.command;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apportion.process.Folders;
import org.apportion.process.RunFailure;

/** Numbers as programs print them. */
final class Numerals {
  /** Fortran writes D for E, and leaves the letter out before an exponent of three digits. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:[eEdD]([+-]?\\d++))?"
              + "|([+-]?\\d?\\.\\d++)([+-]\\d{3})");

  private static final Pattern UNDEFINED = Pattern.compile("(?i)[+-]?nan|na|null|none");
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?inf(inity)?");
  private static final int MOST_SHOWN = 80;

  private Numerals() {}

  /** The value of a word that is a number, which may be NaN or infinite. */
  static OptionalDouble parse(String word) {
    String text = word.replace('−', '-').strip();
    Matcher parts = NUMBER.matcher(text);
    if (parts.matches()) {
      int first = parts.group(1) != null ? 1 : 3;
      String exponent = parts.group(first + 1);
      return OptionalDouble.of(
          Double.parseDouble(parts.group(first) + (exponent == null ? "" : "e" + exponent)));
    }
    if (INFINITE.matcher(text).matches()) {
      return OptionalDouble.of((text.startsWith("-") ? -1 : 1) * Double.POSITIVE_INFINITY);
    }
    return UNDEFINED.matcher(text).matches()
        ? OptionalDouble.of(Double.NaN)
        : OptionalDouble.empty();
  }

  /** The value of a word that must be a number, at a place that a message can name. */
  static double require(String word, String place) throws RunFailure {
    OptionalDouble value = parse(word);
    if (value.isEmpty()) {
      throw new RunFailure(place + " is " + shown(word) + ", not a number" + commaAdvice(word));
    }
    return value.getAsDouble();
  }

  static String commaAdvice(String text) {
    return text.matches("(?s).*\\d,\\d.*")
        ? "; numbers need a decimal point and no thousands separators"
        : "";
  }

  /** A program's text in quotes, cut short. */
  static String shown(String text) {
    String start = text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text;
    return "'" + Folders.printable(start) + "'";
  }
}
