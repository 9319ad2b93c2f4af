package org.apportion.report.html;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apportion.api.Choice;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Index;
import org.apportion.api.Layout;
import org.apportion.api.Result;
import org.apportion.api.Sample;
import org.apportion.api.Study;

/** Results made to order, and what their pages hold. */
final class Pages {
  private static final String DATA = "<script type=\"application/json\" id=\"data\">";

  private Pages() {}

  /** A result whose runs are random numbers. */
  static Result result(Factors factors, List<String> outputs, int rows, Findings findings) {
    SplittableRandom random = new SplittableRandom(1);
    double[] column = random.doubles(rows).toArray();
    Map<String, double[]> values = new LinkedHashMap<>();
    outputs.forEach(output -> values.put(output, column));
    return result(factors, values, column, findings);
  }

  /** A result in which every factor has the same column. */
  static Result result(
      Factors factors, Map<String, double[]> outputs, double[] input, Findings findings) {
    Study study =
        new Study("made", Path.of(""))
            .withFactors(factors)
            .withSeed(7)
            .withMethods(List.of(Choice.of("sobol")));
    int[] rows = IntStream.range(0, input.length).toArray();
    return new Result(
        study,
        1_000_000,
        findings.indices(),
        findings.warnings(),
        findings.notes(),
        findings.curves(),
        List.of(),
        Map.of(),
        new Sample(factors, Layout.plain(), rows, factor -> input, outputs));
  }

  static String of(Result result) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new HtmlReporter().write(result, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** What the template made. */
  static String body(String page) {
    return page.substring(page.indexOf("<body>"), page.indexOf(DATA));
  }

  /** The data, read up to the first end tag as a browser does. */
  static JsonNode data(String page) throws IOException {
    int start = page.indexOf(DATA) + DATA.length();
    return new ObjectMapper().readTree(page.substring(start, page.indexOf("</script", start)));
  }

  static double[] exact(JsonNode column) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(column.binaryValue());
    return DoubleStream.generate(bytes::getDouble)
        .limit(bytes.remaining() / Double.BYTES)
        .toArray();
  }

  static double[] plotted(JsonNode column) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(column.get("floats").binaryValue());
    return DoubleStream.generate(bytes::getFloat)
        .limit(bytes.remaining() / Float.BYTES)
        .map(value -> column.get("offset").asDouble() + column.get("scale").asDouble() * value)
        .toArray();
  }

  /** The figures of one output in the data, as the result has them. */
  static List<Index> figures(JsonNode data, int position) throws IOException {
    JsonNode output = data.get("outputs").get(position);
    List<Index> figures = new ArrayList<>();
    for (JsonNode section : output.get("sections")) {
      double[] values = exact(section.get("values"));
      JsonNode keys = section.get("keys");
      for (int i = 0; i < values.length / 3; i++) {
        List<String> factors = new ArrayList<>();
        data.get("sets")
            .get(keys.get(2 * i + 1).asInt())
            .forEach(name -> factors.add(name.asText()));
        String measure = data.get("measures").get(keys.get(2 * i).asInt()).get("name").asText();
        figures.add(
            new Index(
                output.get("name").asText(),
                section.get("method").asText(),
                measure,
                factors,
                values[3 * i],
                values[3 * i + 1],
                values[3 * i + 2]));
      }
    }
    return figures;
  }
}
