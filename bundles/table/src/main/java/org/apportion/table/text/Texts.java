package org.apportion.table.text;

import java.util.regex.Pattern;

/** Small things that the readers do with users' text. */
public final class Texts {
  /** A decimal number, as opposed to whatever else Double.parseDouble takes. */
  public static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

  /** The quotes that word processors put in place of straight ones. */
  public static final String CURLY_QUOTES = "‘’‚“”„";

  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
  private static final int MOST_SHOWN = 80;

  private Texts() {}

  /** A value for a message: in quotes, cut short, and with control characters spelled out. */
  public static String shown(Object value) {
    String text = value.toString();
    StringBuilder shown = new StringBuilder("'");
    text.codePoints()
        .limit(MOST_SHOWN)
        .forEach(c -> shown.append(isHidden(c) ? "<" + code(c) + ">" : Character.toString(c)));
    return shown + (text.codePointCount(0, text.length()) > MOST_SHOWN ? "...'" : "'");
  }

  /** Such as U+00A0. */
  public static String code(int c) {
    return String.format("U+%04X", c);
  }

  /** Whether a character cannot be printed on a line. */
  public static boolean isControl(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }

  /** Whether a character looks like a space, or like nothing, but is not a space to YAML. */
  public static boolean isOddSpace(int c) {
    return (c != ' ' && Character.isSpaceChar(c)) || c == 0x200B || c == 0xFEFF;
  }

  private static boolean isHidden(int c) {
    return isControl(c) || isOddSpace(c);
  }

  /** A sentence to add to a remedy if the text may hold a decimal comma; else nothing. */
  public static String commaAdvice(Object text) {
    return DECIMAL_COMMA.matcher(text.toString()).find()
        ? " Write decimals with a point (0.5, not 0,5), and no thousands separators."
        : "";
  }
}
