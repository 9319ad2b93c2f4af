package org.apportion.report.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apportion.report.Figures;
import org.apportion.report.Section;
import org.apportion.report.TextTable;

/** A series in one table: a row for each step, and a column for each leading factor. */
final class SeriesText {
  private static final int MOST_STEPS = 30;
  private static final int MOST_FACTORS = 8;

  private SeriesText() {}

  /** The table of one method's sections, one for each step. */
  static String of(String series, List<Section> steps) {
    String measure = steps.get(0).leading();
    Map<List<String>, Double> peaks = new LinkedHashMap<>();
    for (Section step : steps) {
      step.ranked()
          .forEach(factor -> peaks.merge(factor, step.importance(measure, factor), Math::max));
    }
    List<List<String>> factors =
        peaks.keySet().stream()
            .sorted(Comparator.comparingDouble(factor -> -peaks.getOrDefault(factor, 0.0)))
            .limit(MOST_FACTORS)
            .toList();
    boolean fixed =
        Figures.fixed(
            steps.stream()
                .flatMap(
                    step -> factors.stream().flatMap(factor -> step.get(measure, factor).stream()))
                .toList());
    TextTable table = new TextTable();
    table.row(
        Stream.concat(Stream.of("step"), factors.stream().map(factor -> " " + factor.get(0)))
            .toList());
    int shown = Math.min(MOST_STEPS, steps.size());
    for (int i = 0; i < shown; i++) {
      Section step = steps.get(i * (steps.size() - 1) / Math.max(1, shown - 1));
      table.row(
          Stream.concat(
                  Stream.of(step.output()),
                  factors.stream().map(factor -> Cells.number(step.value(measure, factor), fixed)))
              .toList());
    }
    String title =
        "%s by %s: %s of the leading factors at %s steps; --format csv has all figures and intervals"
            .formatted(
                series,
                steps.get(0).method(),
                measure,
                shown == steps.size() ? "its " + shown : shown + " of its " + steps.size());
    return TextTable.wrap(title, "", "") + "\n" + table.render();
  }
}
