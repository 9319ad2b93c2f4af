package org.apportion.tests.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published figures of the Sobol' method; docs/validation/sobol.md has them side by side. */
class SobolValidationTest {
  /** Half a unit of the third decimal, to which the figures are printed. */
  private static final double PRINTED = 5e-4;

  private final Bench bench = Bench.create();

  private Result run(String benchmark, String options, int runs) {
    return bench.run(
        "model: {benchmark: %s}\nmethod: {sobol: {%s}}\nruns: %s\nseed: 1\n"
            .formatted(benchmark, options, runs));
  }

  private static List<Index> all(Result result, String measure) {
    return result.indices().stream().filter(index -> index.measure().equals(measure)).toList();
  }

  private static double width(Index index) {
    return index.high() - index.low();
  }

  /**
   * The first figures of a measure lie within two 95% half-widths, four standard errors, of the
   * printed ones, and those intervals are narrow enough to tell.
   */
  private static void assertPrinted(Result result, String measure, String printed, double widest) {
    double[] figures =
        Pattern.compile(" ").splitAsStream(printed).mapToDouble(Double::parseDouble).toArray();
    for (int i = 0; i < figures.length; i++) {
      Index index = all(result, measure).get(i);
      assertThat(width(index)).as("the width of %s", index).isLessThan(widest);
      assertThat(index.value())
          .as("%s", index)
          .isCloseTo(figures[i], within(width(index) + PRINTED));
    }
  }

  /** Saltelli, Tarantola and Chan 1999, Tables 4 and 5; Plischke et al. 2009, 5.1 and 5.2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g-a      | .037            | .278 .278 .278 .278 .278 .278 .278 .278 | .08
          g-b      | .125            | .125 .125 .125 .125 .125 .125 .125 .125 | .002
          g-c      | .716            | .787 .242 .034 .010 0 0 0 0             | .01
          g-d      | 0               | 0 .512 .007 .512 0 .022 .158 0          | .02
          legendre | .2 0            | 1 .8                                    | .01
          ishigami | .3139 .4424 0   | .5576 .4424 .2437                       | .01
          switch   | .75 0           | 1 .25                                   | .002
          """)
  void estimatesAreTheTabledIndices(String benchmark, String first, String total, double widest) {
    Result result = run(benchmark, "scrambles: 8", 10 << 16);
    assertPrinted(result, "S1", first, widest);
    assertPrinted(result, "ST", total, widest);
  }

  /** Saltelli and Sobol' 1995, section 3.2, with its two misprints put right. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0, 0, 0, 0             | 6  | .234 | .366                | .268
          0, 0, 0, 0, 0, 0, 0, 0 | 10 | .117 | .278                | .135
          0, 0, 3, 9, 9, 9, 9, 9 | 10 |      | .546 .546 .045 .007 | .513 .513 .018 .003
          """)
  void ranksTakeFromInteractions(String a, int block, String first, String raw, String ranked) {
    Result result = run("{g: {a: [" + a + "]}}", "transform: rank, scrambles: 8", block << 15);
    assertPrinted(result, "ST_raw", raw, 0.1);
    assertPrinted(result, "ST", ranked, 0.01);
    if (first != null) {
      assertPrinted(result, "S1", first, 0.01);
    }
  }

  /** The same paper, section 4 and Figure 6. */
  @ParameterizedTest
  @CsvSource({"2, 0.13", "3, 0.23"})
  void ranksHideMostOfThePowerSeriesInteraction(int c, double printed) {
    Result result = run("{power-series: {c: " + c + "}}", "transform: rank, scrambles: 8", 1 << 16);
    double raw = all(result, "association_raw").get(0).value();
    assertThat(raw).isCloseTo(printed, within(0.005));
    assertThat(all(result, "association").get(0).value()).isLessThan(raw / 5);
  }

  /** Three rows of its Table 2; the benchmark's own tests hold all to the closed form. */
  @ParameterizedTest
  @CsvSource({"'0, 0, 0, 0', .383", "'0, 0, 9, 9, 9', .149", "'0, 9, 9, 9, 9, 9', .016"})
  void estimatesTheAssociationOfG(String a, String printed) {
    Result result = run("{g: {a: [" + a + "]}}", "scrambles: 8", 8 << 15);
    assertPrinted(result, "association", printed, 0.03);
  }

  /** Archer, Saltelli and Sobol' 1997, Table IV.I. */
  @Test
  void momentAndPercentileIntervalsAgreeOnTwentyFactors() {
    String g = "{g: {a: " + IntStream.range(0, 20).mapToObj(i -> i / 2.0).toList() + "}}";
    String options = "estimator: sobol-1993, resamples: 10000, intervals: ";
    List<Index> moment = all(run(g, options + "moment", 22 * 512), "ST");
    List<Index> percentile = all(run(g, options + "percentile", 22 * 512), "ST");
    assertThat(moment).hasSize(20);
    for (int i = 0; i < moment.size(); i++) {
      // The table's ends differ by up to 0.004 in a width of 0.121; this allows three times that.
      double allowed = 0.1 * width(moment.get(i));
      assertThat(percentile.get(i).low()).isCloseTo(moment.get(i).low(), within(allowed));
      assertThat(percentile.get(i).high()).isCloseTo(moment.get(i).high(), within(allowed));
    }
    assertThat(0.480).isBetween(moment.get(0).low(), moment.get(0).high());
  }
}
