package org.apportion.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apportion.tests.support.Outcome;
import org.apportion.tests.support.Product;
import org.apportion.tests.support.Running;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;
import org.w3c.dom.Element;

/** The reports that the product writes, in a real browser. */
@Tag("system")
class ReportIT extends Browsing {
  private static final List<String> AWKWARD =
      List.of("</script><img src=x onerror=alert(1)>", "{a|b} {c} & <b>", "__proto__", "débit 流量");

  private static Product product;
  private static Outcome ishigami;

  @BeforeAll
  static void runIshigami() {
    product = new Product(folder);
    ishigami =
        product.run(
            "run",
            Product.example("ishigami.yaml"),
            "--method",
            "sobol",
            "--set",
            "second-order=true",
            "--runs",
            40960,
            "--format",
            "json");
  }

  private void openIshigami(int width) {
    open(folder.resolve("ishigami.run/report.html"), width);
  }

  @Test
  void ishigamiOpensWithItsAnswerAndHasEachChart() throws IOException {
    openIshigami(Browser.LAPTOP);
    assertThat(browser.texts("#answer").get(0))
        .contains("The variance of y comes from x1", "Interactions make up 24%");
    assertThat(browser.titles())
        .containsSubsequence(
            "S1 and ST for y",
            "Split of the variance of y",
            "Pair interactions in y",
            "Histogram of y",
            "y against x1",
            "y against x2",
            "y against x3",
            "Convergence of ST for y");
    assertThat(browser.chart("Split of the variance of y").labels())
        .contains("x2 44%", "x1 31%", "interactions 24%");
    String pair = String.format(Locale.ROOT, "%.3f", ishigami.value("y", "S2", "x1", "x3"));
    Chart map = browser.chart("Pair interactions in y");
    assertThat(map.label(pair).middleX()).isCloseTo(map.label("x1").middleX(), within(2.0));
    assertThat(map.label(pair).middleY()).isCloseTo(map.label("x3").middleY(), within(2.0));
    assertThat(browser.texts("#figures tbody tr"))
        .anyMatch(row -> row.startsWith("x1 & x3 " + pair));
    assertThat(browser.texts("pre"))
        .containsExactly("apportion run study.yaml", "apportion analyze . --method sobol");
    browser.photograph("ishigami");
  }

  @ParameterizedTest
  @ValueSource(ints = {Browser.LAPTOP, Browser.PHONE})
  void barsAndWhiskersEndAtTheirFigures(int width) throws IOException {
    openIshigami(width);
    Chart chart = browser.chart("S1 and ST for y");
    List<WebElement> whiskers = chart.all("svg path[stroke='#1d2430']");
    // A pixel is 0.002 of the variance on a phone.
    for (int place = 0; place < 3; place++) {
      String factor = "x" + (place + 1);
      JsonNode total = ishigami.index("y", "ST", factor);
      Chart.Box bar = chart.box(chart.shapes(SECOND).get(place));
      Chart.Box whisker = chart.box(whiskers.get(3 * (3 + place)));
      assertThat(bar.top()).isCloseTo(chart.label(factor).middleY(), within(4.0));
      assertThat(chart.x(bar.right(), "0", "0.4"))
          .isCloseTo(total.get("value").asDouble(), within(0.004));
      assertThat(chart.x(whisker.left(), "0", "0.4"))
          .isCloseTo(total.get("low").asDouble(), within(0.004));
      assertThat(chart.x(whisker.right(), "0", "0.4"))
          .isCloseTo(total.get("high").asDouble(), within(0.004));
    }
    browser.photograph("ishigami-" + width);
  }

  @Test
  void theConditionalMeanIsThatOfTheFunction() {
    openIshigami(Browser.LAPTOP);
    Chart chart = browser.chart("y against x2");
    Chart.Box line = chart.box(chart.all("svg path[stroke='#d55e00']").get(0));
    // E(y | x2) = 7 sin(x2)^2. The mean of a slice of 400 runs has a standard error below 0.15.
    assertThat(chart.y(line.top(), "0", "10")).isCloseTo(7, within(0.6));
    assertThat(chart.y(line.bottom(), "0", "10")).isCloseTo(0, within(0.6));
  }

  @Test
  void onPaperTheChartsFitTheirFramesAndTheButtonsGo() throws IOException {
    openIshigami(Browser.LAPTOP);
    browser.print("ishigami");
    browser.media("print");
    try {
      browser.script("document.body.style.width = '680px'");
      assertThat(browser.all("button")).isNotEmpty().noneMatch(WebElement::isDisplayed);
      for (String title : browser.titles()) {
        Chart chart = browser.chart(title);
        Chart.Box frame = chart.box(chart.figure());
        assertThat(chart.box(chart.all("svg > rect").get(0)).right())
            .isBetween(frame.right() - 30, frame.right());
      }
    } finally {
      browser.media("");
    }
  }

  @Test
  void levelEHasItsIndicesOverLogTimeAndSwitchesOutputs() throws IOException {
    product
        .run(
            "run",
            Product.example("level-e.yaml"),
            "--runs",
            7168,
            "--method",
            "sobol",
            "--method",
            "regression",
            "--set",
            "transform=rank")
        .ok();
    open(folder.resolve("level-e.run/report.html"), Browser.LAPTOP);
    assertThat(browser.texts(".warning").toString()).contains("rank-distortion");
    Chart time = browser.chart("ST along the ranks of dose[*]");
    assertThat(time.labels()).contains("v1", "step (log scale)");
    double decade = time.label("1e5").middleX() - time.label("1e4").middleX();
    assertThat(time.label("1e7").middleX() - time.label("1e6").middleX())
        .isCloseTo(decade, within(1.0));
    assertThat(browser.titles())
        .contains("association along dose[*]", "ST for dose[*], raw beside ranked")
        .anyMatch(title -> title.startsWith("R2"));
    browser.photograph("level-e");

    browser.choose("dose[1e5]");
    assertThat(browser.titles())
        .contains("Histogram of dose[1e5]")
        .noneMatch(title -> title.contains("dose[*]"));
    assertThat(browser.texts("#charts").get(0)).contains("The variance of the ranks of dose[1e5]");
    assertThat(browser.texts("#figures h2")).containsExactly("Figures of dose[1e5]");
    assertThat(browser.all("figure svg")).hasSameSizeAs(browser.all("figure"));
    browser.photograph("level-e-step");
  }

  @Test
  void awkwardNamesStayTextInThePageItsTooltipsAndItsSavedCharts() throws Exception {
    StringBuilder table = new StringBuilder(String.join(",", AWKWARD) + ",<i>y</i>\n");
    SplittableRandom random = new SplittableRandom(1);
    for (int row = 0; row < 500; row++) {
      double[] x = random.doubles(3).toArray();
      boolean wet = random.nextBoolean();
      double y = 8 * x[0] + 4 * x[1] + x[2] + (wet ? 1 : 0);
      table.append(
          x[0] + "," + x[1] + "," + x[2] + "," + (wet ? "<u>wet" : "dry") + "," + y + "\n");
    }
    product
        .run(
            "analyze",
            product.write("<s>runs.csv", table.toString()),
            "--method",
            "correlation-ratio",
            "--out",
            "awkward")
        .ok();
    open(folder.resolve("awkward/report.html"), Browser.LAPTOP);

    assertThat(browser.texts("#figures tbody th")).containsAll(AWKWARD);
    assertThat(browser.chart("<i>y</i> against débit 流量").labels()).contains("<u>wet", "dry");
    Chart chart = browser.chart("S1 for <i>y</i>");
    assertThat(chart.labels()).containsAll(AWKWARD.subList(1, 4));
    assertThat(chart.tooltipOf(chart.shapes(FIRST).get(0)))
        .startsWith(AWKWARD.get(0) + "\nS1 = 0.");
    assertThat(browser.all("img, b, i, u, s")).isEmpty();
    browser.photograph("awkward");

    chart.press("Save SVG");
    DocumentBuilderFactory xml = DocumentBuilderFactory.newDefaultNSInstance();
    Element svg =
        xml.newDocumentBuilder()
            .parse(browser.downloaded("S1-for-i-y-i.svg").toFile())
            .getDocumentElement();
    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getTextContent()).contains(AWKWARD.get(1), "share of the variance");
  }

  @Test
  void aComparisonHasABoxForEachMethodAndBudget() throws IOException {
    product
        .run(
            "compare",
            "--model",
            "ishigami",
            "--model",
            "switch",
            "--method",
            "sobol",
            "--method",
            "correlation-ratio",
            "--runs",
            "300,1000,3000",
            "--repeats",
            10,
            "--out",
            "compared")
        .ok();
    open(folder.resolve("compared/comparison.html"), Browser.LAPTOP);
    assertThat(browser.texts("#answer").get(0)).contains("For S1 with a budget of 3,000 runs");
    Chart chart = browser.chart("S1 of x2");
    assertThat(chart.labels()).contains("sobol", "correlation-ratio", "300", "1,000", "3,000");
    assertThat(chart.all("svg path[fill^='rgb']:not([transform])")).hasSize(6);
    Chart.Box truth = chart.box(chart.all("svg path[stroke-dasharray]").get(0));
    assertThat(chart.y(truth.middleY(), "0.4", "0.5")).isCloseTo(0.4424, within(0.003));
    browser.photograph("comparison");

    browser.choose("switch");
    assertThat(browser.chart("S1 of x1").figure().getText()).contains("the true value, 0.75.");
  }

  @Test
  void theCommandOnThePageRepeatsAnAnalysisAndPValuesGetNoBars() {
    String rows =
        IntStream.range(0, 200)
            .mapToObj(i -> i / 7.0 + "," + i * 37 % 101 / 3.0 + "," + i * i)
            .collect(Collectors.joining("\n"));
    product.write("DATA", "a,b,y\n" + rows);
    Outcome first =
        product.run(
            "analyze",
            "DATA",
            "--method",
            "{smirnov: {confidence: 0.9}}",
            "--method",
            "regression",
            "--seed",
            5,
            "--out",
            "twice",
            "--format",
            "json");
    open(folder.resolve("twice/report.html"), Browser.LAPTOP);
    assertThat(browser.titles())
        .contains("smirnov for y")
        .noneMatch(title -> title.contains("smirnov_p"));

    String command = "\"$0\"/" + browser.texts("pre").get(0) + " --format json";
    ProcessBuilder shell =
        product
            .command()
            .command("sh", "-c", command, Product.distribution().resolve("bin").toString());
    assertThat(Running.start(shell).finish().json().get("indices"))
        .isEqualTo(first.json().get("indices"));
  }
}
