package org.apportion.report.xlsx;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A table of text columns and then number columns, which goes on to a further sheet when one is
 * full. Text is stored as text, so no spreadsheet evaluates it.
 */
final class Sheets {
  private static final int LONGEST_CELL = 32_767;

  /** What XML cannot hold. */
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\t\\n]]");

  private final Workbook workbook;
  private final String name;
  private final List<String> headings;
  private Worksheet sheet;
  private int sheets;
  private int row = 1;

  Sheets(Workbook workbook, String name, List<String> texts, List<String> numbers) {
    this.workbook = workbook;
    this.name = name;
    this.headings = Stream.concat(texts.stream(), numbers.stream()).toList();
    this.sheet = newSheet();
  }

  private Worksheet newSheet() {
    sheets++;
    Worksheet made = workbook.newWorksheet(sheets == 1 ? name : name + " " + sheets);
    for (int column = 0; column < headings.size(); column++) {
      made.value(0, column, headings.get(column));
      made.style(0, column).bold().set();
    }
    made.freezePane(0, 1);
    return made;
  }

  /** Adds a row. A number that is undefined leaves its cell empty. */
  void add(List<String> texts, double... numbers) {
    if (row == Worksheet.MAX_ROWS) {
      sheet = newSheet();
      row = 1;
    }
    int column = 0;
    for (String text : texts) {
      String cut = text.substring(0, Math.min(text.length(), LONGEST_CELL));
      sheet.value(row, column++, CONTROL.matcher(cut).replaceAll("\uFFFD"));
    }
    for (double number : numbers) {
      if (Double.isFinite(number)) {
        sheet.value(row, column, number);
      }
      column++;
    }
    row++;
  }
}
