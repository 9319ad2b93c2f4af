package org.apportion.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apportion.api.Comparison;
import org.apportion.api.Estimate;
import org.apportion.api.Index;
import org.apportion.api.Reporter;
import org.apportion.api.Result;
import org.dhatim.fastexcel.Workbook;
import org.osgi.service.component.annotations.Component;

/** A workbook with a row for each figure, and a sheet on how they came about. */
@Component(property = "name=xlsx")
public final class XlsxReporter implements Reporter {
  @Override
  public String description() {
    return "A workbook with the figures, warnings and notes";
  }

  @Override
  public void write(Result result, OutputStream out) throws IOException {
    Workbook workbook = new Workbook(out, "Apportion", null);
    Sheets indices =
        new Sheets(
            workbook,
            "indices",
            List.of("output", "method", "measure", "factors"),
            List.of("value", "low", "high"));
    for (Index index : result.indices()) {
      indices.add(
          List.of(
              index.output(), index.method(), index.measure(), String.join(",", index.factors())),
          index.value(),
          index.low(),
          index.high());
    }
    Sheets warnings = new Sheets(workbook, "warnings", List.of("code", "message"), List.of());
    result.warnings().forEach(warning -> warnings.add(List.of(warning.code(), warning.message())));
    Sheets about = about(workbook, result.seed());
    about.add(List.of("study", result.study().name()));
    about.add(List.of("runs", String.valueOf(result.runs())));
    result.notes().forEach(note -> about.add(List.of("note", note)));
    result.references().forEach(reference -> about.add(List.of("reference", reference)));
    workbook.finish();
  }

  @Override
  public void write(Comparison comparison, OutputStream out) throws IOException {
    Workbook workbook = new Workbook(out, "Apportion", null);
    Sheets estimates =
        new Sheets(
            workbook,
            "estimates",
            List.of("model", "method", "output", "measure", "factors"),
            List.of("budget", "runs", "repeat", "truth", "value", "low", "high"));
    Sheets refusals =
        new Sheets(workbook, "refusals", List.of("model", "method", "reason"), List.of("budget"));
    for (Comparison.Entry entry : comparison.entries()) {
      entry.figures().forEach(figure -> add(estimates, entry, figure));
      if (!entry.refusal().isEmpty()) {
        refusals.add(List.of(entry.model(), entry.method(), entry.refusal()), entry.budget());
      }
    }
    about(workbook, comparison.seed())
        .add(List.of("repeats", String.valueOf(comparison.repeats())));
    workbook.finish();
  }

  private static void add(Sheets estimates, Comparison.Entry entry, Comparison.Figure figure) {
    Index truth = figure.truth();
    List<String> texts =
        List.of(
            entry.model(),
            entry.method(),
            truth.output(),
            truth.measure(),
            String.join(",", truth.factors()));
    int repeat = 0;
    for (Estimate estimate : figure.estimates()) {
      estimates.add(
          texts,
          entry.budget(),
          entry.runs(),
          ++repeat,
          truth.value(),
          estimate.value(),
          estimate.low(),
          estimate.high());
    }
  }

  private static Sheets about(Workbook workbook, long seed) {
    Sheets about = new Sheets(workbook, "about", List.of("item", "text"), List.of());
    // As a number, a seed would lose its last digits.
    about.add(List.of("seed", String.valueOf(seed)));
    return about;
  }
}
