package org.apportion.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.apportion.api.Comparison;
import org.apportion.api.Estimate;
import org.apportion.report.Score;

/** The fields of a comparison: each entry's scores, and every estimate behind them. */
final class ComparisonJson {
  private ComparisonJson() {}

  static void write(JsonGenerator json, Comparison comparison) throws IOException {
    json.writeNumberField("seed", comparison.seed());
    json.writeNumberField("repeats", comparison.repeats());
    Json.objects(json, "entries", comparison.entries(), ComparisonJson::entry);
  }

  private static void entry(JsonGenerator json, Comparison.Entry entry) throws IOException {
    json.writeStringField("model", entry.model());
    json.writeStringField("method", entry.method());
    json.writeNumberField("budget", entry.budget());
    json.writeNumberField("runs", entry.runs());
    json.writeStringField("refusal", entry.refusal().isEmpty() ? null : entry.refusal());
    Json.objects(json, "scores", Score.of(entry), ComparisonJson::score);
    Json.objects(json, "figures", entry.figures(), ComparisonJson::figure);
  }

  private static void score(JsonGenerator json, Score score) throws IOException {
    json.writeStringField("measure", score.measure());
    Json.number(json, "error", score.error());
    Json.number(json, "bias", score.bias());
    Json.number(json, "spread", score.spread());
    Json.number(json, "coverage", score.coverage());
    Json.number(json, "width", score.width());
  }

  private static void figure(JsonGenerator json, Comparison.Figure figure) throws IOException {
    json.writeStringField("output", figure.truth().output());
    json.writeStringField("measure", figure.truth().measure());
    Json.texts(json, "factors", figure.truth().factors());
    Json.number(json, "truth", figure.truth().value());
    Json.numbers(
        json, "values", figure.estimates().stream().mapToDouble(Estimate::value).toArray());
    Json.numbers(json, "lows", figure.estimates().stream().mapToDouble(Estimate::low).toArray());
    Json.numbers(json, "highs", figure.estimates().stream().mapToDouble(Estimate::high).toArray());
  }
}
