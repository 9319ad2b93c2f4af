package org.apportion.report.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apportion.api.Comparison;
import org.apportion.api.Estimate;
import org.apportion.api.Factors;
import org.apportion.api.Index;
import org.apportion.api.Layout;
import org.apportion.api.Result;
import org.apportion.api.Sample;
import org.apportion.api.Study;
import org.apportion.api.Warning;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxReporterTest {
  private final ByteArrayOutputStream out =
      new ByteArrayOutputStream() {
        @Override
        public void close() {
          throw new AssertionError("a reporter leaves its stream open");
        }
      };

  private void write(Index... indices) throws IOException {
    Sample none =
        new Sample(Factors.NONE, Layout.plain(), new int[0], factor -> new double[0], Map.of());
    Study study = new Study("pump", Path.of("")).withSeed(Long.MAX_VALUE);
    List<Warning> warnings = List.of(new Warning("few-runs", "Add runs."));
    new XlsxReporter()
        .write(
            new Result(
                study,
                8,
                List.of(indices),
                warnings,
                List.of("A note."),
                List.of(),
                List.of(),
                Map.of(),
                none),
            out);
  }

  /** Each row's cells: text as String, numbers as Double. No cell may be a formula. */
  private List<List<Object>> sheet(String name) throws IOException {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
      return workbook.findSheet(name).orElseThrow().read().stream()
          .map(row -> row.stream().map(XlsxReporterTest::value).toList())
          .toList();
    }
  }

  private static Object value(Cell cell) {
    assertThat(cell.getType()).isIn(CellType.NUMBER, CellType.STRING);
    return cell.getType() == CellType.NUMBER ? cell.asNumber().doubleValue() : cell.asString();
  }

  @Test
  void figuresAreNumbersAndWhatIsUndefinedIsEmpty() throws IOException {
    write(
        new Index("Höhe", "sobol", "S2", List.of("a", "b"), 0.1 + 0.2, -0.5, 1e-300),
        new Index("y", "sobol", "S1", List.of("a"), Double.NaN, Double.NaN, Double.NaN));
    assertThat(sheet("indices"))
        .containsExactly(
            List.of("output", "method", "measure", "factors", "value", "low", "high"),
            List.of("Höhe", "sobol", "S2", "a,b", 0.1 + 0.2, -0.5, 1e-300),
            List.of("y", "sobol", "S1", "a"));
    assertThat(sheet("warnings")).contains(List.of("few-runs", "Add runs."));
    assertThat(sheet("about"))
        .contains(List.of("seed", "9223372036854775807"), List.of("note", "A note."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "@SUM(A1)", "-x", "12", "</t>&amp;"})
  void aUsersTextStaysTheSameText(String name) throws IOException {
    write(new Index(name, "m", "S1", List.of(name), 1, 0, 2));
    assertThat(sheet("indices").get(1)).startsWith(name, "m", "S1", name);
  }

  @Test
  void textThatNoCellCanHoldIsMadeToFit() throws IOException {
    write(new Index("a\0b", "m", "S1", List.of("x".repeat(40_000)), 1, 0, 2));
    assertThat(sheet("indices").get(1)).startsWith("a\uFFFDb", "m", "S1", "x".repeat(32_767));
  }

  @Test
  void aComparisonHasARowForEachFigureAndRepeat() throws IOException {
    Index truth = new Index("y", "exact", "S1", List.of("a"), 0.5, Double.NaN, Double.NaN);
    Comparison.Figure figure =
        new Comparison.Figure(truth, List.of(new Estimate(0.4, 0.3, 0.6), Estimate.of(0.7)));
    List<Comparison.Entry> entries =
        List.of(
            new Comparison.Entry("g", "sobol", 100, 96, List.of(figure), ""),
            new Comparison.Entry("g", "fast", 100, 0, List.of(), "too few runs"));
    new XlsxReporter().write(new Comparison(1, 2, entries), out);
    assertThat(sheet("estimates").subList(1, 3))
        .containsExactly(
            List.of("g", "sobol", "y", "S1", "a", 100.0, 96.0, 1.0, 0.5, 0.4, 0.3, 0.6),
            List.of("g", "sobol", "y", "S1", "a", 100.0, 96.0, 2.0, 0.5, 0.7));
    assertThat(sheet("refusals").get(1)).containsExactly("g", "fast", "too few runs", 100.0);
  }
}
