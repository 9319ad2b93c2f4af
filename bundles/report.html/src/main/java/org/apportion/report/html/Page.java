package org.apportion.report.html;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.reflect.MapObjectHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A filled template with the data and the scripts that draw its charts. */
final class Page {
  /** With the chart library and the scripts, which take 1.1 MB, a page stays under 5 MB. */
  private static final int MOST_BYTES = 3_850_000;

  private static final List<String> SHARED_SCRIPTS = List.of("text", "scales", "cards");

  private final byte[] body;
  private final byte[] data;
  private final List<String> scripts;

  /**
   * Fills a template, which escapes every value.
   *
   * @param scope holds only text, flags, lists and maps
   * @param data JSON from {@link Data}
   * @param scripts the page's own scripts, in order
   */
  Page(String template, Map<String, Object> scope, byte[] data, List<String> scripts) {
    DefaultMustacheFactory factory =
        new DefaultMustacheFactory(
            name -> new InputStreamReader(resource(name), StandardCharsets.UTF_8));
    factory.setObjectHandler(new MapObjectHandler());
    StringWriter text = new StringWriter();
    factory.compile(template + ".mustache").execute(text, scope);
    this.body = text.toString().getBytes(StandardCharsets.UTF_8);
    this.data = data;
    this.scripts = scripts;
  }

  boolean fits() {
    return body.length + data.length <= MOST_BYTES;
  }

  void write(OutputStream out) throws IOException {
    markup("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<style>\n", out);
    copy("page.css", out);
    markup("</style>\n", out);
    out.write(body);
    markup("<script type=\"application/json\" id=\"data\">", out);
    out.write(data);
    markup("</script>\n<script>\n", out);
    copy("echarts.min.js", out);
    markup("\n</script>\n<script type=\"module\">\n", out);
    for (List<String> names : List.of(SHARED_SCRIPTS, scripts)) {
      for (String name : names) {
        copy(name + ".js", out);
      }
    }
    markup("</script>\n</body>\n</html>\n", out);
    out.flush();
  }

  private static void markup(String text, OutputStream out) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  private static void copy(String name, OutputStream out) throws IOException {
    try (InputStream in = resource(name)) {
      in.transferTo(out);
    }
  }

  private static InputStream resource(String name) {
    return Objects.requireNonNull(Page.class.getResourceAsStream(name), name);
  }
}
