package org.apportion.testkit.contract;

import static org.apportion.testkit.contract.Clause.require;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apportion.api.Choice;
import org.apportion.api.Comparison;
import org.apportion.api.Estimate;
import org.apportion.api.Execution;
import org.apportion.api.Index;
import org.apportion.api.Model;
import org.apportion.api.Reporter;
import org.apportion.api.Result;

/** What a reporter owes. */
record ReporterContract(Fixture fixture, String format) {
  private static final int ZIP_SIGNATURE = 0x504b0304;
  private static final String OFFICE_DATES = "docProps/core.xml";
  private static final String STUDY =
      """
      factors:
        a: {distribution: 'uniform(0, 1)', unit: '<µm> & "%s"'}
        b: categorical(u=0.5, v=0.5)
      runs: 240
      """;

  List<Clause> clauses() {
    return List.of(
        new Clause("writes the same bytes each time, in any locale", this::repeats),
        new Clause("writes undefined figures, and leaves the stream open", this::undefined),
        new Clause("passes on a failure to write", this::passesOn),
        new Clause("writes or refuses a comparison", this::comparison),
        new Clause("asks for a plain file name, if any", this::fileName));
  }

  private Reporter reporter() {
    return fixture.services().find(Reporter.class, Choice.of(format));
  }

  private Result result(double weight) {
    Model model =
        batch ->
            Arrays.setAll(
                batch.output("y"), row -> weight * (batch.input(0)[row] + batch.input(1)[row]));
    return fixture
        .apportion()
        .run(
            fixture.parse(STUDY).withMethods(List.of(fixture.anyMethod())),
            new Execution().withModel(model));
  }

  private byte[] bytes(Result result) {
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            throw new AssertionError("it closed the stream, which may be standard output");
          }
        };
    try {
      reporter().write(result, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    require(out.size() > 0, "it wrote nothing; flush a writer before returning");
    return undated(out.toByteArray());
  }

  /** A zip file, as a workbook is, records when it was made; only its contents must repeat. */
  private static byte[] undated(byte[] report) {
    ByteArrayOutputStream contents = new ByteArrayOutputStream();
    if (report.length < 4 || ByteBuffer.wrap(report).getInt() != ZIP_SIGNATURE) {
      return report;
    }
    try {
      // Streamed entries state their sizes only in the directory, which needs a file to be read.
      Path file = Files.write(Files.createTempFile("apportion-contract-", ".zip"), report);
      try (ZipFile zip = new ZipFile(file.toFile())) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          if (!entry.getName().equals(OFFICE_DATES)) {
            contents.writeBytes(entry.getName().getBytes(StandardCharsets.UTF_8));
            zip.getInputStream(entry).transferTo(contents);
          }
        }
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return contents.toByteArray();
  }

  private void repeats() {
    Result result = result(1234.5);
    byte[] first = bytes(result);
    require(Arrays.equals(first, bytes(result)), "one result gave two reports");
    Locale usual = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(
        Locale.Category.FORMAT, usual.equals(Locale.GERMANY) ? Locale.US : Locale.GERMANY);
    try {
      require(Arrays.equals(first, bytes(result)), "the locale changed it; use Locale.ROOT");
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, usual);
    }
  }

  private void undefined() {
    bytes(result(0));
  }

  private void passesOn() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] bytes, int from, int count) throws IOException {
            write(0);
          }
        };
    try {
      reporter().write(result(1), full);
    } catch (IOException expected) {
      return;
    }
    throw new AssertionError("a full disk went unnoticed; a PrintWriter hides such errors");
  }

  private void comparison() {
    Index truth = new Index("y", "", "S1", List.of("a"), 0.5, Double.NaN, Double.NaN);
    List<Estimate> estimates = List.of(Estimate.around(0.4, 0.2), Estimate.of(0.6));
    Comparison.Figure figure = new Comparison.Figure(truth, estimates);
    Comparison comparison =
        new Comparison(
            Fixture.SEED,
            estimates.size(),
            List.of(
                new Comparison.Entry("model", "first", 100, 96, List.of(figure), ""),
                new Comparison.Entry("model", "second", 100, 0, List.of(), "too few runs")));
    Clause.unlessRefused(
            () -> {
              ByteArrayOutputStream out = new ByteArrayOutputStream();
              try {
                reporter().write(comparison, out);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              return out.size();
            })
        .ifPresent(size -> require(size > 0, "it wrote nothing for a comparison"));
  }

  private void fileName() {
    reporter()
        .fileName()
        .ifPresent(name -> require(name.matches("\\w[\\w.-]*"), "'%s' is no plain name", name));
  }
}
