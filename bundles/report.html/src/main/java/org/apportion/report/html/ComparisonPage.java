package org.apportion.report.html;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apportion.api.Comparison;
import org.apportion.api.Estimate;
import org.apportion.numerics.Ranks;
import org.apportion.numerics.Words;
import org.apportion.report.Score;

/** The page of a comparison. It holds five numbers for each box, whatever the number of repeats. */
final class ComparisonPage {
  /** Each measure of a model has box plots for so many factors: those of the largest true value. */
  private static final int MOST_FACTORS = 12;

  private static final double[] LEVELS = {0, 0.25, 0.5, 0.75, 1};

  private ComparisonPage() {}

  static Page of(Comparison comparison) throws IOException {
    Set<String> models = new LinkedHashSet<>();
    List<Map<String, String>> refusals = new ArrayList<>();
    for (Comparison.Entry entry : comparison.entries()) {
      models.add(entry.model());
      if (!entry.refusal().isEmpty()) {
        String name =
            entry.method()
                + " on "
                + entry.model()
                + " with "
                + Recipe.count(entry.budget())
                + " runs";
        refusals.add(Map.of("name", name, "message", entry.refusal()));
      }
    }
    Map<String, Object> scope =
        Map.of(
            "title", "Comparison of methods",
            "models", Words.list(models),
            "repeats", Recipe.count(comparison.repeats()),
            "seed", String.valueOf(comparison.seed()),
            "refused", !refusals.isEmpty(),
            "refusals", refusals);
    byte[] data =
        Data.object(
            json -> {
              json.writeArrayFieldStart("entries");
              for (Comparison.Entry entry : comparison.entries()) {
                for (Score score : Score.of(entry)) {
                  write(entry, score, json);
                }
              }
              json.writeEndArray();
            });
    return new Page("comparison", scope, data, List.of("comparison"));
  }

  private static void write(Comparison.Entry entry, Score score, JsonGenerator json)
      throws IOException {
    String measure = score.measure();
    List<Comparison.Figure> figures =
        entry.figures().stream()
            .filter(figure -> figure.truth().measure().equals(measure))
            .sorted(Comparator.comparingDouble(figure -> -Math.abs(figure.truth().value())))
            .toList();
    double[] errors = entry.totalErrors(measure);
    json.writeStartObject();
    json.writeStringField("model", entry.model());
    json.writeStringField("method", entry.method());
    json.writeStringField("measure", measure);
    json.writeNumberField("budget", entry.budget());
    json.writeNumberField("runs", entry.runs());
    json.writeNumberField("count", figures.size());
    json.writeNumberField(
        "undefined", Arrays.stream(errors).filter(e -> !Double.isFinite(e)).count());
    Data.exact(json, "errors", box(errors));
    Data.exact(
        json,
        "score",
        new double[] {
          score.error(), score.bias(), score.spread(), score.coverage(), score.width()
        });
    json.writeArrayFieldStart("figures");
    for (Comparison.Figure figure : figures.subList(0, Math.min(MOST_FACTORS, figures.size()))) {
      json.writeStartObject();
      json.writeStringField("output", figure.truth().output());
      Data.texts(json, "factors", figure.truth().factors());
      json.writeNumberField("truth", figure.truth().value());
      Data.exact(
          json, "box", box(figure.estimates().stream().mapToDouble(Estimate::value).toArray()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** The least, the quartiles and the greatest of the values that are defined; or nothing. */
  private static double[] box(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? sorted
        : Arrays.stream(LEVELS).map(level -> Ranks.quantile(sorted, level)).toArray();
  }
}
