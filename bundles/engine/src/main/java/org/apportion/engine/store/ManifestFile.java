package org.apportion.engine.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apportion.api.BadInputException;
import org.apportion.api.Layout;
import org.apportion.api.Setting;
import org.apportion.api.Study;

/** Reads and writes run.json. */
final class ManifestFile {
  private static final JsonFactory JSON = new JsonFactory();

  private ManifestFile() {}

  static void write(Manifest manifest, OutputStream out) throws IOException {
    JsonGenerator json = JSON.createGenerator(out).useDefaultPrettyPrinter();
    json.writeStartObject();
    json.writeNumberField("format", Manifest.FORMAT);
    json.writeNumberField("seed", manifest.seed());
    json.writeNumberField("budget", manifest.budget());
    json.writeObjectFieldStart("design");
    json.writeStringField("kind", manifest.layout().kind());
    json.writeNumberField("rows", manifest.rows());
    json.writeNumberField("block", manifest.layout().blockSize());
    json.writeBooleanField("extensible", manifest.extensible());
    write(json, "properties", manifest.layout().properties());
    json.writeEndObject();
    write(json, "identity", manifest.identity());
    write(json, "bundles", manifest.bundles());
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private static void write(JsonGenerator json, String name, Map<String, String> texts)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  static Manifest read(Path file) throws IOException {
    Setting root;
    try (JsonParser json = JSON.createParser(file.toFile())) {
      json.nextToken();
      root = tree(json, file.toString());
    } catch (JsonProcessingException e) {
      throw damaged(file.toString(), "it is not whole JSON");
    }
    long format = field(root, "format").integer(1, Integer.MAX_VALUE);
    if (format > Manifest.FORMAT) {
      throw root.error(
          "the run folder has format "
              + format
              + ", and this Apportion reads up to "
              + Manifest.FORMAT,
          "Open it with the newer release that made it.");
    }
    Setting design = field(root, "design");
    int block = (int) field(design, "block").integer(1, Study.MAX_RUNS);
    return new Manifest(
        field(root, "seed").integer(Long.MIN_VALUE, Long.MAX_VALUE),
        (int) field(root, "budget").integer(1, Study.MAX_RUNS),
        (int) field(design, "rows").integer(1, Study.MAX_RUNS),
        new Layout(field(design, "kind").text(), block, texts(field(design, "properties"))),
        field(design, "extensible").flag(),
        texts(field(root, "identity")),
        texts(field(root, "bundles")));
  }

  private static Setting tree(JsonParser json, String place) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      json.skipChildren();
      return Setting.ofText(json.getValueAsString(""), place);
    }
    Map<String, Setting> entries = new LinkedHashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      entries.put(key, tree(json, place));
    }
    return Setting.ofMap(entries, place);
  }

  private static Setting field(Setting object, String name) {
    Setting value = object.isMap() ? object.entries().get(name) : null;
    if (value == null) {
      throw damaged(object.place(), "it has no '" + name + "'");
    }
    return value;
  }

  private static Map<String, String> texts(Setting object) {
    Map<String, String> texts = new LinkedHashMap<>();
    object.entries().forEach((key, value) -> texts.put(key, value.text()));
    return texts;
  }

  private static BadInputException damaged(String place, String why) {
    return new BadInputException(
        place,
        "this is not the description of a run folder: " + why,
        "Restore the file from a copy, or choose another folder with --out.");
  }
}
