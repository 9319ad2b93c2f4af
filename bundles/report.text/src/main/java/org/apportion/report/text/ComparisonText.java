package org.apportion.report.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.apportion.api.Comparison;
import org.apportion.numerics.Numbers;
import org.apportion.report.Score;
import org.apportion.report.TextTable;

/** A comparison as one table for each model. */
final class ComparisonText {
  private static final String LEGEND =
      "Error is the mean of the total absolute error, the sum of |estimate - truth| over the factors."
          + " Bias sums |mean estimate - truth|, and spread the estimates' standard deviations."
          + " Coverage is the share of the intervals that hold the truth, and width is their mean width.";

  private ComparisonText() {}

  static String of(Comparison comparison) {
    StringBuilder text =
        new StringBuilder(
            comparison.repeats() + " repeats of each, seed " + comparison.seed() + "\n");
    comparison.entries().stream()
        .collect(
            Collectors.groupingBy(Comparison.Entry::model, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (model, entries) ->
                text.append('\n').append(TextTable.wrap(model, "", "")).append(model(entries)));
    return text.append('\n').append(TextTable.wrap(LEGEND, "", "")).toString();
  }

  private static String model(List<Comparison.Entry> entries) {
    TextTable table =
        new TextTable()
            .row(
                "measure",
                "budget",
                "method",
                "runs",
                "error",
                "bias",
                "spread",
                "coverage",
                "width");
    List<String> measures =
        entries.stream().flatMap(entry -> entry.measures().stream()).distinct().toList();
    for (String measure : measures) {
      entries.stream()
          .flatMap(
              entry ->
                  Score.of(entry).stream()
                      .filter(score -> score.measure().equals(measure))
                      .map(score -> new Row(entry, score)))
          .sorted(
              Comparator.comparingInt((Row row) -> row.entry().budget())
                  .thenComparingDouble(row -> row.score().error()))
          .forEach(row -> table.row(row.cells()));
    }
    StringBuilder text = new StringBuilder(measures.isEmpty() ? "" : table.render());
    for (Comparison.Entry entry : entries) {
      if (!entry.refusal().isEmpty()) {
        text.append(
            TextTable.wrap(
                "No " + entry.method() + " at " + entry.budget() + " runs: " + entry.refusal(),
                "  ",
                "    "));
      }
    }
    return text.toString();
  }

  private record Row(Comparison.Entry entry, Score score) {
    List<String> cells() {
      String coverage =
          Double.isNaN(score.coverage()) ? "-" : Math.round(100 * score.coverage()) + "%";
      return List.of(
          score.measure(),
          String.valueOf(entry.budget()),
          entry.method(),
          String.valueOf(entry.runs()),
          number(score.error()),
          number(score.bias()),
          number(score.spread()),
          coverage,
          number(score.width()));
    }

    private static String number(double value) {
      return Double.isNaN(value) ? "-" : Numbers.significant(value, 3);
    }
  }
}
