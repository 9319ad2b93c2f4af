package org.apportion.report.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apportion.api.Comparison;
import org.apportion.api.Estimate;
import org.apportion.api.Index;
import org.apportion.api.Reporter;
import org.apportion.api.Result;
import org.osgi.service.component.annotations.Component;

/** One row for each figure. What is undefined is an empty cell. */
@Component(property = "name=csv")
public final class CsvReporter implements Reporter {
  /** A spreadsheet would evaluate a cell that starts so, whatever space comes first. */
  private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]|[\\t\\r]");

  /** So would one that splits cells at semicolons or tabs, which quotes there do not prevent. */
  private static final Pattern INNER_FORMULA =
      Pattern.compile("(?<=[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@])");

  @Override
  public String description() {
    return "One row for each figure, for spreadsheets";
  }

  @Override
  public Optional<String> fileName() {
    return Optional.of("results.csv");
  }

  @Override
  public void write(Result result, OutputStream out) throws IOException {
    write(
        out,
        csv -> {
          csv.writeRecord("output", "method", "measure", "factors", "value", "low", "high");
          result.indices().forEach(index -> write(csv, index));
        });
  }

  @Override
  public void write(Comparison comparison, OutputStream out) throws IOException {
    write(
        out,
        csv -> {
          csv.writeRecord(
              "model,method,output,measure,factors,budget,runs,repeat,truth,value,low,high"
                  .split(",", -1));
          for (Comparison.Entry entry : comparison.entries()) {
            entry.figures().forEach(figure -> write(csv, entry, figure));
          }
        });
  }

  private static void write(OutputStream out, Consumer<CsvWriter> rows) throws IOException {
    try {
      CsvWriter csv =
          CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, StandardCharsets.UTF_8);
      rows.accept(csv);
      csv.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void write(CsvWriter csv, Index index) {
    csv.writeRecord(
        text(index.output()),
        text(index.method()),
        text(index.measure()),
        text(String.join(",", index.factors())),
        number(index.value()),
        number(index.low()),
        number(index.high()));
  }

  private static void write(CsvWriter csv, Comparison.Entry entry, Comparison.Figure figure) {
    Index truth = figure.truth();
    int repeat = 0;
    for (Estimate estimate : figure.estimates()) {
      csv.writeRecord(
          text(entry.model()),
          text(entry.method()),
          text(truth.output()),
          text(truth.measure()),
          text(String.join(",", truth.factors())),
          String.valueOf(entry.budget()),
          String.valueOf(entry.runs()),
          String.valueOf(++repeat),
          number(truth.value()),
          number(estimate.value()),
          number(estimate.low()),
          number(estimate.high()));
    }
  }

  private static String text(String text) {
    String inside = INNER_FORMULA.matcher(text).replaceAll("'");
    return FORMULA.matcher(text).lookingAt() ? "'" + inside : inside;
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Double.toString(value) : "";
  }
}
