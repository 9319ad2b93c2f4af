package org.apportion.model.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apportion.api.Setting;
import org.apportion.process.Folders;
import org.apportion.process.Outputs;
import org.apportion.process.RunFailure;
import org.jspecify.annotations.Nullable;

/** An output in a table's column: its last value, or a series with a step for each row. */
final class ColumnOutput {
  private static final Pattern POSITION = Pattern.compile("[1-9]\\d{0,5}");

  private final String name;

  /** That of the values and, for a series, that of the steps. */
  private final List<String> columns;

  private final boolean byPosition;

  ColumnOutput(String name, Setting column, @Nullable Setting series) {
    this.name = name;
    columns = series == null ? List.of(column.text()) : List.of(column.text(), series.text());
    byPosition = POSITION.matcher(column.text()).matches();
    for (String one : columns) {
      if (one.isBlank() || POSITION.matcher(one).matches() != byPosition) {
        throw column.error(
            "the columns of '" + name + "' are " + columns,
            "Give each by its name in the header, or each by its position from 1.");
      }
    }
  }

  Map<String, Double> read(RunFiles files, String file) throws RunFailure {
    Sheet sheet =
        byPosition
            ? Sheet.ofNumbers(
                files, file, columns.stream().mapToInt(one -> Integer.parseInt(one) - 1).toArray())
            : Sheet.withHeader(files, file, columns);
    if (sheet.size() == 0) {
      throw new RunFailure("the table in " + RunFiles.shown(file) + " has no rows");
    }
    int values = position(sheet, columns.get(0));
    if (columns.size() == 1) {
      return Map.of(name, sheet.number(sheet.size() - 1, values));
    }
    int steps = position(sheet, columns.get(1));
    Map<String, Double> series = new LinkedHashMap<>();
    for (int row = 0; row < sheet.size(); row++) {
      String step = step(sheet, row, steps);
      if (series.put(step, sheet.number(row, values)) != null) {
        throw new RunFailure(sheet.place(row, steps) + " repeats the step " + step);
      }
    }
    return series;
  }

  private int position(Sheet sheet, String column) throws RunFailure {
    return byPosition ? Integer.parseInt(column) - 1 : sheet.column(column);
  }

  /** A number names its step however it is spelled; a label, such as a date, as it stands. */
  private String step(Sheet sheet, int row, int column) throws RunFailure {
    String cell = sheet.cell(row, column);
    if (!Sheet.isNumeric(cell) && cell.matches("[^*\\[\\]]+")) {
      return name + "[" + Folders.printable(cell) + "]";
    }
    double at = sheet.number(row, column);
    if (!Double.isFinite(at)) {
      throw new RunFailure(sheet.place(row, column) + " is " + at);
    }
    return Outputs.step(name, at);
  }
}
