package org.apportion.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Columns of text, aligned for a terminal. */
public final class TextTable {
  private static final int WIDTH = 100;
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

  private final List<List<String>> rows = new ArrayList<>();

  /** Users' text with nothing left in it that a terminal would act on. */
  public static String plain(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** A paragraph broken at spaces, with its first line and the others indented as given. */
  public static String wrap(String text, String first, String others) {
    StringBuilder lines = new StringBuilder();
    StringBuilder line = new StringBuilder(first);
    String gap = "";
    for (String word : plain(text).split(" +", -1)) {
      if (!gap.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
        lines.append(line).append('\n');
        line = new StringBuilder(others);
        gap = "";
      }
      line.append(gap).append(word);
      gap = " ";
    }
    return lines.append(line).append('\n').toString();
  }

  /** Adds a row. */
  public TextTable row(List<String> cells) {
    rows.add(cells.stream().map(TextTable::plain).toList());
    return this;
  }

  /** Adds a row. */
  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  /**
   * The lines, indented. Columns that do not fit go into further tables under the same first one.
   */
  public String render() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    StringJoiner tables = new StringJoiner("\n");
    int from = 1;
    do {
      int to = from;
      for (int used = widths.length == 0 ? 0 : widths[0] + 2; to < widths.length; to++) {
        used += widths[to] + 2;
        if (used > WIDTH && to > from) {
          break;
        }
      }
      tables.add(render(widths, from, to));
      from = to;
    } while (from < widths.length);
    return tables.toString();
  }

  private String render(int[] widths, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      IntStream.concat(IntStream.of(0), IntStream.range(from, to))
          .filter(column -> column < row.size())
          .forEach(
              column ->
                  line.append("  ")
                      .append(row.get(column))
                      .append(" ".repeat(widths[column] - width(row.get(column)))));
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** The cells that a terminal gives the text: none for an accent, two for an East Asian sign. */
  private static int width(String text) {
    return text.codePoints().map(TextTable::width).sum();
  }

  private static int width(int sign) {
    if (Character.getType(sign) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(sign)
            || (sign >= 0x3000 && sign <= 0x30ff)
            || (sign >= 0xac00 && sign <= 0xd7a3);
    return wide ? 2 : 1;
  }
}
