package org.apportion.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apportion.api.Choice;
import org.apportion.api.Curve;
import org.apportion.api.Estimate;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Layout;
import org.apportion.api.Result;
import org.apportion.api.Sample;
import org.apportion.api.Study;
import org.apportion.report.html.HtmlReporter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;

/**
 * Results of methods that the reporter has never heard of, and of the largest and oddest studies.
 */
@Tag("system")
class OtherResultsIT extends Browsing {
  private final Findings findings = new Findings("novel");

  private void open(String name, int factors, Map<String, double[]> outputs, int width)
      throws IOException {
    double[] input =
        IntStream.range(0, outputs.values().iterator().next().length).asDoubleStream().toArray();
    Study study =
        new Study(name, folder)
            .withFactors(Factors.unitCube(factors))
            .withSeed(1)
            .withMethods(List.of(Choice.of("novel")));
    Sample runs =
        new Sample(
            study.factors(),
            Layout.plain(),
            IntStream.range(0, input.length).toArray(),
            factor -> input,
            outputs);
    Result result =
        new Result(
            study,
            1_000_000,
            findings.indices(),
            List.of(),
            List.of(),
            findings.curves(),
            List.of(),
            Map.of(),
            runs);
    Path page = folder.resolve(name + ".html");
    try (OutputStream out = Files.newOutputStream(page)) {
      new HtmlReporter().write(result, out);
    }
    open(page, width);
  }

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, 1000).mapToDouble(value).toArray();
  }

  @Test
  void anUnknownMeasureGetsBarsAndCurvesGetPlots() throws Exception {
    findings.add("y", "oddity", "x1", Estimate.of(2e-30));
    findings.add("y", "oddity", "x2", Estimate.of(-4e-30));
    findings.add("y", "oddity", "x3", Estimate.UNDEFINED);
    findings.add("y", "oddity_floor", "x1", Estimate.of(1e-30));
    Curve.Axis lag = new Curve.Axis("<b>lag", new double[] {1, 2, 3, 4});
    Curve.Axis echo = new Curve.Axis("echo", new double[] {1, 1000, 10, 100});
    for (Curve.Style style : Curve.Style.values()) {
      findings.plot("y", new Curve("Echoes", style + " {a}", style, lag, echo));
    }
    open("novel", 3, Map.of("y", column(row -> 1e12 + row / 1000.0)), Browser.LAPTOP);

    Chart bars = browser.chart("oddity for y");
    assertThat(bars.labels()).containsSubsequence("x2", "x1", "x3").contains(" undefined");
    Chart.Box largest = bars.box(bars.shapes(FIRST).get(0));
    assertThat(bars.x(largest.left(), "0", "2e-30")).isCloseTo(-4e-30, withinPercentage(1));
    Chart.Box floor = bars.box(bars.all("svg path[stroke-dasharray]").get(0));
    assertThat(bars.x(floor.middleX(), "0", "2e-30")).isCloseTo(1e-30, withinPercentage(3));
    assertThat(browser.chart("y against x1").labels()).contains("1000000000000.4");

    Chart curves = browser.chart("Echoes for y");
    assertThat(curves.labels()).contains("LINE {a}", "POINTS {a}", "BARS {a}", "<b>lag", "echo");
    curves.press("Log");
    assertThat(curves.labels()).contains("echo (log scale)", "10", "100");
    browser.photograph("novel");
  }

  @Test
  void morrisFactorsStandAtTheirMeanAndSpread() throws IOException {
    for (int i = 1; i <= 3; i++) {
      findings.add("y", "mu_star", "x" + i, Estimate.of(100.0 * i));
      findings.add("y", "sigma", "x" + i, Estimate.of(10.0 * i * i));
    }
    open("morris", 3, Map.of("y", column(row -> row)), Browser.LAPTOP);
    Chart chart = browser.chart("μ* against σ for y");
    Chart.Box point = chart.box(chart.all("svg path[fill='#0072b2']").get(1));
    assertThat(chart.x(point.middleX(), "200", "300")).isCloseTo(200, within(2.0));
    assertThat(chart.y(point.middleY(), "20", "80")).isCloseTo(40, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {Browser.LAPTOP, Browser.PHONE})
  void aHundredFactorsOnTwoHundredOutputsHaveAnOverviewThatLeadsToEach(int width)
      throws IOException {
    Map<String, double[]> outputs = new LinkedHashMap<>();
    for (int output = 0; output < 200; output++) {
      outputs.put("y" + output, column(row -> Math.sqrt(row)));
      for (int factor = 0; factor < 100; factor++) {
        double share = Math.pow(0.5, 1 + Math.abs(factor - output / 10)) * 0.6;
        findings.add("y" + output, "S1", "x" + (factor + 1), Estimate.around(share, 0.01));
        findings.add("y" + output, "ST", "x" + (factor + 1), Estimate.around(1.3 * share, 0.01));
      }
    }
    open("large", 100, outputs, width);
    Chart bars = browser.chart("S1 and ST for y0");
    assertThat(bars.shapes(SECOND)).hasSize(20);
    assertThat(bars.figure().getText()).contains("the 20 largest of 100");
    browser.photograph("large-" + width);

    List<WebElement> cells =
        browser.chart("ST by novel").all("svg path[fill^='rgb']:not([transform])");
    assertThat(cells).hasSize(20 * 200);
    browser.pointAt(cells.get(20 * 150)).click().perform();
    // On a phone a cell is little more than a pixel wide.
    assertThat(browser.texts("#charts h2").get(0)).matches("Charts of y(149|150|151)");
  }
}
