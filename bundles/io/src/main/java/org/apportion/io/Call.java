package org.apportion.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apportion.api.BadInputException;
import org.apportion.table.text.Texts;

/** Splits text such as {@code normal(10, sd=max(1, 2))} into a name and its arguments. */
final class Call {
  private static final Pattern START = Pattern.compile("\\s*+(\\p{L}[\\p{L}\\d_-]*+)\\h*+\\(");

  /** A name or value; if it was in quotes, without them. */
  record Word(String text, boolean quoted) {}

  /** {@code value} or {@code name=value}. */
  record Argument(Optional<Word> name, Word value) {}

  private final String text;
  private int position;

  private Call(String text) {
    this.text = text;
    this.position = text.indexOf('(') + 1;
  }

  /** The name that the text calls at its start, if it does. */
  static Optional<String> name(String text) {
    Matcher start = START.matcher(text);
    return start.lookingAt() ? Optional.of(start.group(1)) : Optional.empty();
  }

  /** The arguments of a text that has a {@link #name}. */
  static List<Argument> arguments(String text) {
    return new Call(text).arguments();
  }

  private List<Argument> arguments() {
    List<Argument> arguments = new ArrayList<>();
    skipSpaces();
    if (!take(')')) {
      do {
        Word first = word(true);
        arguments.add(
            take('=')
                ? new Argument(Optional.of(first), word(false))
                : new Argument(Optional.empty(), first));
      } while (take(','));
      if (!take(')')) {
        throw error(
            "lacks a comma or its closing parenthesis",
            "Write it like normal(10, 2), with commas between the arguments.");
      }
    }
    skipSpaces();
    if (position < text.length()) {
      throw error(
          "goes on after the law, with " + Texts.shown(text.substring(position)),
          "Give one law alone. Do arithmetic in its arguments or in the model, and give a unit as"
              + " {distribution: \"...\", unit: ...}.");
    }
    return arguments;
  }

  private Word word(boolean mayBeName) {
    skipSpaces();
    if (at("'\"")) {
      return quoted();
    }
    if (at(Texts.CURLY_QUOTES)) {
      throw error("holds curly quotes", "Replace them by straight ones (\" or ').");
    }
    StringBuilder word = new StringBuilder();
    int depth = 0;
    while (position < text.length() && (depth > 0 || !at(mayBeName ? ",)=" : ",)"))) {
      depth += at("(") ? 1 : 0;
      depth -= at(")") ? 1 : 0;
      char c = text.charAt(position++);
      word.append(Character.isSpaceChar(c) ? ' ' : c);
    }
    if (word.isEmpty() && position < text.length()) {
      throw error("has an empty argument", "Fill it in, or remove the extra comma.");
    }
    return new Word(word.toString().strip(), false);
  }

  /** Within quotes, a doubled quote stands for itself; a backslash is nothing special. */
  private Word quoted() {
    char quote = text.charAt(position++);
    StringBuilder word = new StringBuilder();
    while (true) {
      int end = text.indexOf(quote, position);
      if (end < 0) {
        throw error("has a quote that is never closed", "Close it.");
      }
      word.append(text, position, end);
      position = end + 1;
      if (!take(quote)) {
        skipSpaces();
        return new Word(word.toString(), true);
      }
      word.append(quote);
    }
  }

  private boolean at(String signs) {
    return position < text.length() && signs.indexOf(text.charAt(position)) >= 0;
  }

  private boolean take(char sign) {
    boolean there = at(String.valueOf(sign));
    position += there ? 1 : 0;
    return there;
  }

  private void skipSpaces() {
    while (position < text.length()
        && (Character.isWhitespace(text.charAt(position))
            || Character.isSpaceChar(text.charAt(position)))) {
      position++;
    }
  }

  private BadInputException error(String problem, String remedy) {
    return new BadInputException(Texts.shown(text) + " " + problem, remedy);
  }
}
