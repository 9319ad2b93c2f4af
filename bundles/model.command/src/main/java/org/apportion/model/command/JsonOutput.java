package org.apportion.model.command;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apportion.process.Folders;
import org.apportion.process.RunFailure;

/** An output at a path in a JSON document: a number, or an array or object that is a series. */
final class JsonOutput {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private final String name;
  private final String path;
  private final List<String> steps;

  /** Takes a path such as {@code results.wells[0].peak}, or a JSON pointer. */
  JsonOutput(String name, String path) {
    this.name = name;
    this.path = path;
    steps =
        path.startsWith("/")
            ? Pattern.compile("/")
                .splitAsStream(path.substring(1))
                .map(step -> step.replace("~1", "/").replace("~0", "~"))
                .toList()
            : Pattern.compile("^\\$|[.\\[\\]]")
                .splitAsStream(path)
                .filter(step -> !step.isEmpty())
                .toList();
  }

  Map<String, Double> read(RunFiles files, String file) throws RunFailure {
    String place = "'" + path + "' in " + RunFiles.shown(file);
    String text = files.text(file);
    if (file.equals(RunFiles.STDOUT)) {
      // What is printed before the last document is the program's log.
      text = text.substring(Math.max(0, text.lastIndexOf("\n{")));
    }
    try (JsonParser parser = JSON.createParser(text)) {
      parser.nextToken();
      for (String step : steps) {
        if (!enter(parser, step)) {
          throw new RunFailure("there is no " + place);
        }
      }
      Map<String, Double> values = values(parser, place);
      // A document that breaks off further down may have been cut within this number too.
      while (!parser.getParsingContext().inRoot()) {
        parser.nextToken();
      }
      if (!file.equals(RunFiles.STDOUT) && parser.nextToken() != null) {
        throw new RunFailure(file + " holds more than one JSON document");
      }
      return values;
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new RunFailure(
          RunFiles.shown(file)
              + " is not valid JSON"
              + line
              + ": "
              + Folders.printable(e.getOriginalMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException("a text in memory cannot fail to be read", e);
    }
  }

  /** Moves from the start of an object or array to the value of one key or index in it. */
  private static boolean enter(JsonParser parser, String step) throws IOException {
    if (parser.currentToken() == null || !parser.currentToken().isStructStart()) {
      return false;
    }
    for (int index = 0; !parser.nextValue().isStructEnd(); index++) {
      if (step.equals(Objects.requireNonNullElse(parser.currentName(), String.valueOf(index)))) {
        return true;
      }
      parser.skipChildren();
    }
    return false;
  }

  private Map<String, Double> values(JsonParser parser, String place)
      throws IOException, RunFailure {
    if (parser.currentToken() == null) {
      throw new RunFailure("there is no " + place);
    }
    if (!parser.currentToken().isStructStart()) {
      return Map.of(name, number(parser, place));
    }
    Map<String, Double> series = new LinkedHashMap<>();
    while (!parser.nextValue().isStructEnd()) {
      String step =
          Objects.requireNonNullElse(parser.currentName(), String.valueOf(series.size() + 1));
      series.put(
          name + "[" + Folders.printable(step) + "]",
          number(parser, "step " + step + " of " + place));
    }
    if (series.isEmpty()) {
      throw new RunFailure(place + " is empty");
    }
    return series;
  }

  private static double number(JsonParser parser, String place) throws IOException, RunFailure {
    if (parser.currentToken().isBoolean()) {
      return parser.currentToken() == JsonToken.VALUE_TRUE ? 1 : 0;
    }
    return Numerals.require(parser.getText(), place);
  }
}
