package org.apportion.model.fmu;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apportion.api.Batch;
import org.apportion.api.Execution;
import org.apportion.api.Model;
import org.apportion.testkit.Bench;

/** Packs the FMU of probe.c in a study's folder, and runs it at values of a test's choice. */
record Probe(Path folder) {
  static byte[] resource(String name) {
    try (InputStream in = Probe.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String description(int version) {
    return new String(resource("probe" + version + ".xml"), StandardCharsets.UTF_8);
  }

  /** The entries of an FMU with this description and this code for every system. */
  static Map<String, byte[]> entries(String description, byte[] code) {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put("modelDescription.xml", description.getBytes(StandardCharsets.UTF_8));
    entries.put("resources\\number.txt", "42".getBytes(StandardCharsets.UTF_8));
    List<String> libraries =
        description.contains("fmiVersion=\"2")
            ? List.of("linux64/probe.so", "darwin64/probe.dylib")
            : List.of("x86_64-linux/probe.so", "aarch64-linux/probe.so", "darwin64/probe.dylib");
    libraries.forEach(name -> entries.put("binaries/" + name, code));
    return entries;
  }

  Path pack(Map<String, byte[]> entries) {
    Path file = folder.resolve("probe.fmu");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  Model open(String factors, String options) {
    String text = "factors: {%s}\nmodel: {fmu: {file: probe.fmu, %s}}".formatted(factors, options);
    Bench bench = Bench.create();
    return bench.open(bench.parse(text, folder), new Execution());
  }

  Batch run(String factors, String options, double[]... columns) {
    try (Model model = open(factors, options)) {
      int[] ids = IntStream.rangeClosed(1, columns[0].length).toArray();
      Batch batch = new Batch(ids, columns, 1, null);
      model.evaluate(batch);
      return batch;
    }
  }
}
