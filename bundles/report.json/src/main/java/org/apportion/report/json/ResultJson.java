package org.apportion.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import org.apportion.api.Curve;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.api.Warning;

/** The fields of a result. */
final class ResultJson {
  private ResultJson() {}

  static void write(JsonGenerator json, Result result) throws IOException {
    json.writeNumberField("runs", result.runs());
    json.writeNumberField("seed", result.seed());
    Json.objects(json, "indices", result.indices(), ResultJson::index);
    Json.objects(json, "warnings", result.warnings(), ResultJson::warning);
    Json.texts(json, "notes", result.notes());
    Json.objects(json, "curves", result.curves(), ResultJson::curve);
    Json.texts(json, "references", result.references());
  }

  private static void index(JsonGenerator json, Index index) throws IOException {
    json.writeStringField("output", index.output());
    json.writeStringField("method", index.method());
    json.writeStringField("measure", index.measure());
    Json.texts(json, "factors", index.factors());
    Json.number(json, "value", index.value());
    Json.number(json, "low", index.low());
    Json.number(json, "high", index.high());
  }

  private static void warning(JsonGenerator json, Warning warning) throws IOException {
    json.writeStringField("code", warning.code());
    json.writeStringField("message", warning.message());
  }

  private static void curve(JsonGenerator json, Curve.Of of) throws IOException {
    json.writeStringField("output", of.output());
    json.writeStringField("method", of.method());
    json.writeStringField("title", of.curve().title());
    json.writeStringField("label", of.curve().label());
    json.writeStringField("style", of.curve().style().name().toLowerCase(Locale.ROOT));
    axis(json, "x", of.curve().x());
    axis(json, "y", of.curve().y());
  }

  private static void axis(JsonGenerator json, String name, Curve.Axis axis) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("label", axis.label());
    Json.numbers(json, "values", axis.values());
    json.writeEndObject();
  }
}
