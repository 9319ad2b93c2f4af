package org.apportion.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apportion.api.Curve;
import org.apportion.api.Index;
import org.apportion.api.Reporter;
import org.apportion.api.Result;
import org.apportion.api.Warning;
import org.osgi.service.component.annotations.Component;

/** The whole result for programs. What is undefined is null. */
@Component(property = "name=json")
public final class JsonReporter implements Reporter {
  private static final int FORMAT = 1;

  @Override
  public String description() {
    return "The whole result, for programs";
  }

  @Override
  public Optional<String> fileName() {
    return Optional.of("results.json");
  }

  @Override
  public void write(Result result, OutputStream out) throws IOException {
    JsonGenerator json =
        new JsonFactory().createGenerator(out).setPrettyPrinter(new DefaultPrettyPrinter());
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeNumberField("runs", result.runs());
    json.writeNumberField("seed", result.seed());
    json.writeArrayFieldStart("indices");
    for (Index index : result.indices()) {
      write(json, index);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("warnings");
    for (Warning warning : result.warnings()) {
      json.writeStartObject();
      json.writeStringField("code", warning.code());
      json.writeStringField("message", warning.message());
      json.writeEndObject();
    }
    json.writeEndArray();
    write(json, "notes", result.notes());
    json.writeArrayFieldStart("curves");
    for (Curve.Of curve : result.curves()) {
      write(json, curve);
    }
    json.writeEndArray();
    write(json, "references", result.references());
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private static void write(JsonGenerator json, Index index) throws IOException {
    json.writeStartObject();
    json.writeStringField("output", index.output());
    json.writeStringField("method", index.method());
    json.writeStringField("measure", index.measure());
    write(json, "factors", index.factors());
    json.writeFieldName("value");
    write(json, index.value());
    json.writeFieldName("low");
    write(json, index.low());
    json.writeFieldName("high");
    write(json, index.high());
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, Curve.Of of) throws IOException {
    json.writeStartObject();
    json.writeStringField("output", of.output());
    json.writeStringField("method", of.method());
    json.writeStringField("title", of.curve().title());
    json.writeStringField("label", of.curve().label());
    json.writeStringField("style", of.curve().style().name().toLowerCase(Locale.ROOT));
    write(json, "x", of.curve().x());
    write(json, "y", of.curve().y());
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String name, Curve.Axis axis) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("label", axis.label());
    json.writeArrayFieldStart("values");
    for (double value : axis.values()) {
      write(json, value);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String name, List<String> texts)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  private static void write(JsonGenerator json, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(value);
    } else {
      json.writeNull();
    }
  }
}
