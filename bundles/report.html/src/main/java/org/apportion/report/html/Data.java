package org.apportion.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * JSON that can stand inside a script element. Columns of numbers are big-endian binary in Base64,
 * which is smaller and far quicker to write than decimals, and keeps NaN.
 */
final class Data {
  /** Values that differ by less than this part of their size are stored as differences. */
  private static final double CLOSE = 0.01;

  private Data() {}

  /** Writes the fields of an object. */
  interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  static byte[] object(Fields fields) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
      json.setCharacterEscapes(new NoTags());
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    }
    return bytes.toByteArray();
  }

  static void texts(JsonGenerator json, String field, Collection<String> texts) throws IOException {
    json.writeFieldName(field);
    json.writeArray(texts.toArray(new String[0]), 0, texts.size());
  }

  /** Numbers that the page prints, bit for bit. */
  static void exact(JsonGenerator json, String field, double[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    json.writeBinaryField(field, bytes.array());
  }

  /**
   * Numbers that the page only plots, as offset + scale * float. The scale is a power of two, so
   * that whole numbers stay whole and outputs of any size fit.
   */
  static void plotted(JsonGenerator json, String field, double[] values) throws IOException {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (Double.isFinite(value)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    double offset = least <= most && most - least < CLOSE * Math.abs(least) ? least : 0;
    double size = least < most ? Math.max(Math.abs(least - offset), Math.abs(most - offset)) : 1;
    double scale = Math.scalb(1.0, Math.getExponent(size));
    float[] small = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      small[i] = (float) ((values[i] - offset) / scale);
    }
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * small.length);
    bytes.asFloatBuffer().put(small);
    json.writeObjectFieldStart(field);
    json.writeNumberField("offset", offset);
    json.writeNumberField("scale", scale);
    json.writeBinaryField("floats", bytes.array());
    json.writeEndObject();
  }

  static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return picked;
  }

  /** Escapes the one character with which a user's text could end the script element. */
  private static final class NoTags extends CharacterEscapes {
    private static final long serialVersionUID = 1L;
    private final int[] escapes = standardAsciiEscapesForJSON();

    NoTags() {
      escapes['<'] = ESCAPE_STANDARD;
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return escapes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
