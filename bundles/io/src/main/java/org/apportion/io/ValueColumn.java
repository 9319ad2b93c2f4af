package org.apportion.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apportion.api.BadInputException;
import org.apportion.api.Spelling;

/** Reads the numbers of an empirical law from a table with a header. It guesses at nothing. */
final class ValueColumn {
  private static final int MOST_MEGABYTES = 256;

  private ValueColumn() {}

  /** The column of this name; with no name, the only one. */
  static double[] read(Path file, String column) {
    String text = TextFiles.read(file, MOST_MEGABYTES);
    try {
      Iterator<CsvRecord> rows =
          CsvReader.builder()
              .fieldSeparator(separator(text, file))
              .allowExtraFields(true)
              .allowMissingFields(true)
              .ofCsvRecord(text)
              .stream()
              .filter(row -> !row.getFields().stream().allMatch(String::isBlank))
              .iterator();
      double[] values = rows.hasNext() ? values(rows, column, file) : new double[0];
      if (values.length == 0) {
        throw new BadInputException(
            file.toString(), "the table has no values", "Give a header, then one value a row.");
      }
      return values;
    } catch (CsvParseException e) {
      throw new BadInputException(
          file.toString(),
          "the table is not valid CSV: " + e.getMessage(),
          "Check that its quotes are paired.");
    }
  }

  private static char separator(String text, Path file) {
    String header = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    String unquoted = header.replaceAll("\"[^\"]*\"", "");
    int[] found = ",;\t".chars().filter(sign -> unquoted.indexOf(sign) >= 0).toArray();
    if (found.length > 1) {
      throw new BadInputException(
          file.toString(),
          "the header " + Texts.shown(header) + " mixes commas, semicolons or tabs",
          "Keep to one separator, and put names that hold another in double quotes.");
    }
    return found.length == 0 ? ',' : (char) found[0];
  }

  private static double[] values(Iterator<CsvRecord> rows, String column, Path file) {
    CsvRecord header = rows.next();
    int position = position(header, column, place(file, header));
    DoubleStream.Builder values = DoubleStream.builder();
    while (rows.hasNext()) {
      CsvRecord row = rows.next();
      if (row.getFieldCount() != header.getFieldCount()) {
        throw new BadInputException(
            place(file, row),
            "the row has " + row.getFieldCount() + " cells, the header " + header.getFieldCount(),
            "Give each row one cell for each column, and write decimals with a point.");
      }
      String cell = row.getField(position).strip();
      double value = Texts.NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
      if (!Double.isFinite(value)) {
        throw new BadInputException(
            place(file, row),
            Texts.shown(cell) + " is not a number",
            "Write it like 12, 0.5 or 1e-3, or remove the row." + Texts.commaAdvice(cell));
      }
      values.add(value);
    }
    return values.build().toArray();
  }

  private static int position(CsvRecord header, String column, String place) {
    List<String> names = header.getFields().stream().map(String::strip).toList();
    if (column.isEmpty()) {
      if (names.size() > 1 || Texts.NUMBER.matcher(names.get(0)).matches()) {
        throw new BadInputException(
            place,
            "the table does not start with the name of one column, but with " + Texts.shown(names),
            "Give the table a header, and name the column: empirical(file, column).");
      }
      return 0;
    }
    int position = names.indexOf(column);
    if (position < 0) {
      throw new BadInputException(
          place,
          "the header has no column " + Texts.shown(column),
          Spelling.advice(column, "columns", names));
    }
    if (position != names.lastIndexOf(column)) {
      throw new BadInputException(
          place, "two columns are named " + Texts.shown(column), "Rename one.");
    }
    return position;
  }

  private static String place(Path file, CsvRecord row) {
    return file + ":" + row.getStartingLineNumber();
  }
}
