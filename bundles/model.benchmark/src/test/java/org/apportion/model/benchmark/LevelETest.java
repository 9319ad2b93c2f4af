package org.apportion.model.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apportion.api.Factors;
import org.apportion.api.Options;
import org.apportion.api.Setting;
import org.apportion.api.Study;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelETest {
  private static final double[] CENTRE = {
    550, 3e-3, 3e-6, 0.01, 300, 3, 16.5, 0.03, 125, 3, 16.5, 1e6
  };

  private static LevelE model(String options) {
    Study study = Bench.create().parse("model: {benchmark: {" + options + "}}\n");
    Setting settings = study.model().orElseThrow().settings();
    return LevelE.of(Options.of("level-e", LevelEConstants.OPTIONS, settings));
  }

  private static double[] run(LevelE model, double[] x) {
    double[] y = new double[model.constants().times().length + 2];
    model.run(x, y);
    return y;
  }

  static Stream<double[]> reference() throws IOException {
    try (InputStream in = LevelETest.class.getResourceAsStream("/level-e-doses.csv")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> Pattern.compile(",").splitAsStream(line))
          .map(cells -> cells.mapToDouble(Double::parseDouble).toArray());
    }
  }

  @ParameterizedTest
  @MethodSource("reference")
  void matchesTheReferenceDosesInTheirTailsToo(double[] row) {
    double[] expected = Arrays.copyOfRange(row, 12, row.length);
    double[] y = run(model("to: 1e6"), Arrays.copyOf(row, 12));
    for (int step = 0; step < expected.length; step++) {
      // To 1e-6 of each dose, and so of the peak. The reference is rounded to 5e-7 at worst.
      assertThat(y[step]).isCloseTo(expected[step], within(1e-6 * expected[step]));
    }
    double peak = Arrays.stream(expected).max().orElseThrow();
    int when = Arrays.stream(expected).boxed().toList().indexOf(peak);
    assertThat(y[25]).isEqualTo(y[when]);
    assertThat(y[26]).isCloseTo(1e4 * Math.pow(100, when / 24.0), withinPercentage(1e-10));
  }

  /** The last three doses, by mpmath 1.3's Talbot inversion with 130 nodes at 90 digits. */
  @ParameterizedTest
  @CsvSource({
    "100 1e-2 1e-5 .1 100 1 3 .1 50 1 3 1e5, 2.70530047e-10, 4.12675553e-20, 0",
    "1000 1e-3 1e-6 .001 500 5 30 .01 200 5 30 1e7, 2.44532018e-10, 1.11588697e-12, 2.63685375e-23",
    "550 3e-3 3e-6 .01 300 3 16.5 .03 125 3 16.5 1e6, 1.20559698e-15, 1.24378445e-13, 2.45331598e-13",
    "300 6e-3 8e-6 .002 120 2 4 .08 190 4 25 3e5, 1.31410481e-9, 1.80956666e-9, 3.56685441e-9"
  })
  void matchesMpmathBeyondAMillionYears(String inputs, double first, double second, double third) {
    double[] x =
        Pattern.compile(" ").splitAsStream(inputs).mapToDouble(Double::parseDouble).toArray();
    double[] y = run(model("from: 1e6, steps: 4"), x);
    assertThat(y[1]).isCloseTo(first, within(1e-6 * first));
    assertThat(y[2]).isCloseTo(second, within(1e-6 * second));
    assertThat(y[3]).isCloseTo(third, within(1e-6 * third));
  }

  @Test
  void aFloorRaisesSmallDosesAndLeavesThePeak() {
    double[] plain = run(model(""), CENTRE);
    double[] raised = run(model("floor: 1e-15"), CENTRE);
    assertThat(plain[0]).isZero();
    assertThat(raised).isEqualTo(Arrays.stream(plain).map(y -> Math.max(y, 1e-15)).toArray());
  }

  @Test
  void everyCornerOfTheRangesGivesDoses() {
    LevelE model = model("");
    Factors factors = model.factors();
    for (int corner = 0; corner < 1 << 12; corner++) {
      int bits = corner;
      double[] x = new double[12];
      Arrays.setAll(x, i -> factors.get(i).law().quantile(bits >> i & 1));
      double[] y = run(model, x);
      assertThat(Arrays.stream(y).allMatch(value -> value >= 0) && y[25] > 0).isTrue();
    }
  }

  /**
   * With nuclides that all count alike and an end that is stable, every mole reaches the stream.
   */
  @ParameterizedTest
  @ValueSource(strings = {"[10, 5]", "[50, 80]", "[3, 3]", "[1, 0.5]"})
  void whatLeavesTheVaultReachesTheStream(String dispersion) {
    LevelE model =
        model(
            "decay: [0, 3e-7, 4e-6, 0], dose-factor: [1, 1, 1, 1], inventory: [1, 2, 3, 4],"
                + " drinking-water: 1e6,"
                + " from: 1e2, to: 1e10, steps: 1000, dispersion: "
                + dispersion);
    double[] times = model.constants().times();
    double[] y = run(model, CENTRE);
    double moles =
        IntStream.range(0, times.length).mapToDouble(i -> y[i] * times[i]).sum()
            * Math.log(times[1] / times[0]);
    // The trapezoidal rule is exact to rounding for so smooth a curve, which leaves the solver's.
    assertThat(moles).isCloseTo(10, within(1e-6));
  }

  @Test
  void nothingArrivesBeforeTheContainmentEnds() {
    double[] x = CENTRE.clone();
    x[0] = 2e7;
    assertThat(run(model(""), x)).containsOnly(0, 1e7);
  }

  @Test
  void aFrontTooSharpForTheSolverFailsTheRun() {
    assertThatThrownBy(() -> run(model("dispersion: [0.2, 0.1]"), CENTRE))
        .hasMessageContaining("2750 dispersion lengths");
  }

  @Test
  void aNegativeLengthIsNamed() {
    double[] x = CENTRE.clone();
    x[8] = -1;
    assertThatThrownBy(() -> run(model(""), x)).hasMessageContaining("l2 is -1.0");
  }

  @Test
  void stepsAreNamedByTheirTimes() {
    assertThat(model("").outputs())
        .hasSize(27)
        .startsWith("dose[1e4]", "dose[1.334e4]")
        .contains("dose[1e5]")
        .endsWith("dose[1e7]", "peak", "peak_time");
    assertThat(model("to: 1.01e4, steps: 100").outputs()).hasSize(102).doesNotHaveDuplicates();
  }
}
