package org.apportion.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apportion.api.Curve;
import org.apportion.api.Estimate;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Index;
import org.apportion.api.Law;
import org.apportion.api.Result;
import org.junit.jupiter.api.Test;

class LargeResultsTest {
  private static final int FIVE_MEGABYTES = 5_000_000;

  private static List<String> names(String format, int count) {
    return IntStream.range(0, count).mapToObj(format::formatted).toList();
  }

  /** Later factors matter more. Each has a short curve. */
  private static Findings findings(Factors factors, List<String> outputs, List<String> measures) {
    Findings findings = new Findings("sobol");
    Curve.Axis axis = new Curve.Axis("runs", new double[] {1, 2, 4, 8, 16, 32});
    for (String output : outputs) {
      for (int i = 0; i < factors.size(); i++) {
        String factor = factors.get(i).name();
        for (String measure : measures) {
          findings.add(output, measure, factor, Estimate.around(i / 1000.0, 0.001));
        }
        findings.plot(output, new Curve("Convergence", factor, Curve.Style.LINE, axis, axis));
      }
    }
    return findings;
  }

  private static String small(Result result) throws IOException {
    String page = Pages.of(result);
    assertThat(page.getBytes(StandardCharsets.UTF_8).length).isLessThan(FIVE_MEGABYTES);
    return page;
  }

  @Test
  void aHundredFactorsOnTwoHundredOutputsKeepAllTheirIndices() throws IOException {
    Factors factors = Factors.unitCube(100);
    List<String> outputs = names("y%d", 200);
    Findings findings = findings(factors, outputs, List.of("S1", "ST"));
    JsonNode data = Pages.data(small(Pages.result(factors, outputs, 10_000, findings)));

    assertThat(Pages.figures(data, 199)).hasSize(200);
    assertThat(data.at("/outputs/0/charts/0/curves/0/label").asText()).isEqualTo("x100");
  }

  @Test
  void withTooManyFiguresTheLeadingFactorsStayWholeAndThePageSaysSo() throws IOException {
    Factors factors = Factors.unitCube(100);
    List<String> outputs = names("y%d, with a name that is long enough to take room", 200);
    Findings findings = findings(factors, outputs, names("measure%d", 7));
    String page = small(Pages.result(factors, outputs, 10_000, findings));

    List<Index> kept = Pages.figures(Pages.data(page), 199);
    assertThat(kept.size() % 7).isZero();
    assertThat(kept).hasSizeBetween(20 * 7, 99 * 7);
    assertThat(kept.get(0).factors()).containsExactly("x100");
    assertThat(Pages.body(page)).contains("leaves out the figures of the weakest factors");
  }

  @Test
  void longNamesTakeTheirRoomFromTheNumbers() throws IOException {
    Law law = Factors.unitCube(1).get(0).law();
    Factors factors =
        Factors.of(
            names("x%d" + "é".repeat(300), 100).stream().map(x -> Factor.of(x, law)).toList());
    List<String> outputs = names("y%d", 400);
    Findings findings = findings(factors, outputs, List.of("ST"));
    assertThat(Pages.body(small(Pages.result(factors, outputs, 1000, findings))))
        .contains("leaves out");
  }

  @Test
  void aLongSeriesIsThinnedFromEndToEndAndLeavesRoomForOtherOutputs() throws IOException {
    Factors factors = Factors.unitCube(2);
    List<String> outputs = new ArrayList<>(names("d[%d]", 3000));
    outputs.add("peak");
    String page =
        small(Pages.result(factors, outputs, 100, findings(factors, outputs, List.of("ST"))));

    List<String> shown = new ArrayList<>();
    Pages.data(page).get("outputs").forEach(output -> shown.add(output.get("name").asText()));
    assertThat(shown).hasSize(500).startsWith("d[*]", "d[0]", "d[6]").endsWith("d[2999]", "peak");
    assertThat(Pages.body(page)).contains("2,502 of the 3,002 outputs", "all 3000 steps");
  }

  @Test
  void aThinnedSpectrumKeepsEveryPeak() {
    double[] frequencies = IntStream.range(0, 100_000).asDoubleStream().toArray();
    double[] power = new double[frequencies.length];
    int[] peaks = {17, 5_003, 61_999, 99_998};
    Arrays.stream(peaks).forEach(peak -> power[peak] = 1);
    Curve spectrum =
        new Curve(
            "", "", Curve.Style.BARS, new Curve.Axis("", frequencies), new Curve.Axis("", power));

    assertThat(CurveData.thinned(spectrum, 200))
        .hasSizeLessThanOrEqualTo(200)
        .isSorted()
        .contains(peaks);
  }
}
