package org.apportion.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The few forms that the JSON documents are made of. What is not finite is null. */
final class Json {
  private static final int FORMAT = 1;

  private Json() {}

  /** Writes the fields of an object. */
  @FunctionalInterface
  interface Fields<T> {
    void write(JsonGenerator json, T item) throws IOException;
  }

  /** A whole document, which starts with its format version. The stream stays open. */
  static <T> void document(OutputStream out, T item, Fields<T> fields) throws IOException {
    JsonGenerator json =
        new JsonFactory().createGenerator(out).setPrettyPrinter(new DefaultPrettyPrinter());
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    fields.write(json, item);
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  static <T> void objects(JsonGenerator json, String name, List<T> items, Fields<T> fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(json, item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  static void numbers(JsonGenerator json, String name, double[] values) throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values) {
      number(json, value);
    }
    json.writeEndArray();
  }

  static void number(JsonGenerator json, String name, double value) throws IOException {
    json.writeFieldName(name);
    number(json, value);
  }

  private static void number(JsonGenerator json, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(value);
    } else {
      json.writeNull();
    }
  }
}
