package org.apportion.report.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvReporterTest {
  private static String written(Index... indices) throws IOException {
    Sample none =
        new Sample(Factors.NONE, Layout.plain(), new int[0], factor -> new double[0], Map.of());
    Result result =
        new Result(
            new Study("s", Path.of("")),
            8,
            List.of(indices),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Map.of(),
            none);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new CsvReporter().write(result, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void hasARowForEachFigureWithEveryDigit() throws IOException {
    assertThat(
            written(
                new Index("Höhe", "sobol", "S2", List.of("a", "b"), 0.1 + 0.2, -0.5, 1e-7),
                new Index("y", "summary", "mean", List.of(), Double.NaN, Double.NaN, Double.NaN)))
        .isEqualTo(
            """
            output,method,measure,factors,value,low,high
            Höhe,sobol,S2,"a,b",0.30000000000000004,-0.5,1.0E-7
            y,summary,mean,,,,
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1|'=1+1",
        "+A1|'+A1",
        "-x|'-x",
        "@SUM(A1)|'@SUM(A1)",
        "` =1`|`' =1`",
        "＝1|'＝1",
        "a;=1|a;'=1",
        "a-b|a-b"
      })
  void textThatStartsLikeAFormulaStaysText(String name, String cell) throws IOException {
    assertThat(written(new Index(name, "m", "S1", List.of(name), -1, -2, 0)))
        .endsWith("\n%s,m,S1,%s,-1.0,-2.0,0.0\n".formatted(cell, cell));
  }

  @Test
  void aComparisonHasARowForEachFigureAndRepeat() throws IOException {
    Index truth = new Index("y", "exact", "S1", List.of("=a"), 0.5, Double.NaN, Double.NaN);
    Comparison.Figure figure =
        new Comparison.Figure(truth, List.of(new Estimate(0.4, 0.3, 0.6), Estimate.of(0.7)));
    List<Comparison.Entry> entries =
        List.of(
            new Comparison.Entry("g", "sobol", 100, 96, List.of(figure), ""),
            new Comparison.Entry("g", "fast", 100, 0, List.of(), "too few runs"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new CsvReporter().write(new Comparison(1, 2, entries), out);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo(
            """
            model,method,output,measure,factors,budget,runs,repeat,truth,value,low,high
            g,sobol,y,S1,'=a,100,96,1,0.5,0.4,0.3,0.6
            g,sobol,y,S1,'=a,100,96,2,0.5,0.7,,
            """);
  }
}
