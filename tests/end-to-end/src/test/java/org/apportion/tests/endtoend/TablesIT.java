package org.apportion.tests.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apportion.tests.support.Outcome;
import org.apportion.tests.support.Product;
import org.apportion.tests.support.Running;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands analyze and sample, on y = a + 2b with a and b uniform: S1 is 1/5 and 4/5. */
class TablesIT {
  /** Over four standard errors of S1 at 1,024 random base points; scrambled ones do better. */
  private static final double TOLERANCE = 0.12;

  private static final String PARAMETERS = "a 0 1\nb 0 1\n";

  private Product product;

  @BeforeEach
  void folder(@TempDir Path folder) {
    product = new Product(folder);
  }

  /** The model on the last two cells of a row. */
  private static double model(String row) {
    String[] cells = row.split("[ ,]", -1);
    return Double.parseDouble(cells[cells.length - 2])
        + 2 * Double.parseDouble(cells[cells.length - 1]);
  }

  @Test
  void resultsFromElsewhereInAnyOrderGiveWhatARunGives() throws IOException {
    product.write(
        "s.yaml",
        "factors:\n  a: uniform(0, 1)\n  b: uniform(0, 1)\nmodel:\n  expression: a + 2 * b\nmethod: sobol\nruns: 256\nseed: 3\n");
    product.run("sample", "s.yaml", "--out", "away").ok();
    List<String> inputs = Files.readAllLines(product.folder().resolve("away/inputs.csv"));
    assertThat(inputs).hasSize(257).startsWith("id,a,b");
    List<String> rows =
        inputs.stream()
            .skip(1)
            .map(row -> row.replaceFirst(",.*", ",") + model(row))
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.reverse(rows);
    String results = "id,y\n" + String.join("\n", rows);

    product.write("bad.csv", results.replace("\n17,", "\n18,"));
    Outcome refused = product.run("analyze", "away", "bad.csv");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("repeated id: 18", "missing id: 17");

    product.write("results.csv", results);
    JsonNode analysed = product.run("analyze", "away", "results.csv", "--format", "json").json();
    JsonNode run = product.run("run", "s.yaml", "--format", "json").json();
    assertThat(analysed.path("indices")).isNotEmpty().isEqualTo(run.path("indices"));
    assertThat(product.folder().resolve("away/results.json")).exists();

    Outcome again = product.run("analyze", "away", "--set", "resamples=0", "--format", "json");
    assertThat(again.index("y", "S1", "a").path("low").isNull()).isTrue();
  }

  @Test
  void aSalibPipelineMovesOverWithResultsOnStandardInput() throws IOException {
    product.write("params.txt", PARAMETERS);
    String matrix =
        product
            .run(
                "sample",
                "params.txt",
                "--method",
                "sobol",
                "--runs",
                4096,
                "--seed",
                1,
                "--matrix",
                "-")
            .ok()
            .out();
    assertThat(product.folder().resolve("params.run")).doesNotExist();
    product.write("X.txt", matrix);
    Path outputs =
        product.write(
            "Y.txt", matrix.lines().map(row -> model(row) + "\n").collect(Collectors.joining()));
    ProcessBuilder command =
        product.command("analyze", "X.txt", "-", "--factors", "params.txt", "--format", "json");
    Outcome outcome = Running.start(command.redirectInput(outputs.toFile())).finish();
    assertThat(outcome.value("y", "S1", "a")).isCloseTo(0.2, within(TOLERANCE));
    assertThat(outcome.value("y", "ST", "b")).isCloseTo(0.8, within(TOLERANCE));
    assertThat(outcome.err()).contains("Inputs: a and b", "standard input");
  }

  /** The reporter's workbook is read back, so that both embedded libraries run in Felix. */
  @Test
  void workbooksAreWrittenAndRead() throws IOException, InterruptedException {
    SplittableRandom random = new SplittableRandom(1);
    Stream<String> rows =
        Stream.generate(() -> random.nextDouble() + "," + random.nextDouble()).limit(200);
    product.write(
        "runs.csv",
        "a,=b,y\n" + rows.map(row -> row + "," + model(row) + "\n").collect(Collectors.joining()));
    Path book = product.folder().resolve("book.xlsx");
    ProcessBuilder writing =
        product.command("analyze", "runs.csv", "--method", "regression", "--format", "xlsx");
    assertThat(
            writing
                .redirectOutput(book.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor())
        .isZero();

    Outcome outcome =
        product.run(
            "analyze",
            book,
            "--sheet",
            "indices",
            "-y",
            "value",
            "-x",
            "factors",
            "--method",
            "sobol");
    assertThat(outcome.err())
        .contains("book.xlsx[indices]", "Inputs: factors (categorical)", "not the design");
    assertThat(outcome.exit()).isEqualTo(2);
  }
}
