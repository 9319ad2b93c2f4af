package org.apportion.expression;

import org.apportion.api.BadInputException;

/** The text of a formula, which words errors with the position marked. */
record Source(String text) {
  private static final int MOST_BEFORE = 50;
  private static final int MOST_AFTER = 30;
  private static final int MOST_QUOTED = 60;

  /** An error at this offset, to be thrown. */
  BadInputException error(int at, String problem, String remedy) {
    int from = boundary(text, Math.max(0, at - MOST_BEFORE));
    int to = boundary(text, Math.min(text.length(), at + MOST_AFTER));
    String before = (from > 0 ? "..." : "") + printable(text.substring(from, at));
    String after = printable(text.substring(at, to)) + (to < text.length() ? "..." : "");
    String marker = " ".repeat(before.codePoints().map(Source::width).sum()) + "^";
    return new BadInputException(
        problem + "\n    " + (before + after).stripTrailing() + "\n    " + marker, remedy);
  }

  /** A piece of a formula in quotes, cut short if it is long. */
  static String quote(String piece) {
    String shown =
        piece.length() > MOST_QUOTED
            ? piece.substring(0, boundary(piece, MOST_QUOTED)) + "..."
            : piece;
    return "'" + printable(shown) + "'";
  }

  private static int boundary(String text, int at) {
    return at > 0 && at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
  }

  /** Line ends would move the marker, and other control characters could drive the terminal. */
  private static String printable(String piece) {
    return piece.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]", " ");
  }

  /** The cells that a terminal gives to a character. */
  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(character)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
      default -> 1;
    };
  }
}
