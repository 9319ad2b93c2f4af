package org.apportion.method.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apportion.api.BadInputException;
import org.apportion.api.DesignReader;
import org.apportion.api.Factors;
import org.apportion.api.Result;
import org.apportion.api.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EfastReaderTest {
  private static final int POINTS = 257;

  /** The phases of a sample that SALib made for the Ishigami function, with N = 257 and M = 4. */
  private static final double[] PHASES = {
    1.61566082 / 2, Math.PI - 9.07464821e-3 / 2, Math.PI + 1.27546598 / 2
  };

  /** Three factors from -pi to pi. The factor of interest has the highest frequency. */
  private static double[][] design(int points, int order, double... phases) {
    int high = (points - 1) / (2 * order);
    int[] others = {1, high / (2 * order)};
    double[][] columns = new double[3][phases.length * points];
    for (int block = 0; block < phases.length; block++) {
      int next = 0;
      for (int factor = 0; factor < 3; factor++) {
        int frequency = factor == block % 3 ? high : others[next++];
        for (int j = 0; j < points; j++) {
          double angle = 2 * Math.PI * frequency * j / points + phases[block];
          columns[factor][block * points + j] = 2 * Math.asin(Math.sin(angle));
        }
      }
    }
    return columns;
  }

  private static double[] ishigami(double[][] inputs) {
    return Models.evaluate(
        inputs,
        x -> Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2));
  }

  private static Optional<DesignReader.Reading> read(double[]... inputs) {
    Table table = Table.of(Factors.unitCube(inputs.length), inputs, Map.of());
    return new EfastReader().read(table, Models.BENCH.context(1));
  }

  private static double[][] map(double[][] columns, UnaryOperator<double[]> change) {
    return Arrays.stream(columns).map(change).toArray(double[][]::new);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "method: {efast: {harmonics: 4}}"})
  void givesSalibsFiguresWithOrWithoutAMethod(String method) {
    double[][] inputs = design(POINTS, 4, PHASES);

    Result result = Models.analyze(method, ishigami(inputs), inputs);

    // From SALib's fast.analyze.
    double[] first = {0.3116121997, 0.4419211044, 0.0210562594};
    double[] total = {0.5389757218, 0.4879483541, 0.2421674949};
    for (int i = 0; i < 3; i++) {
      String name = "x" + (i + 1);
      assertThat(Models.index(result, "S1", name).value()).isCloseTo(first[i], within(1e-6));
      assertThat(Models.index(result, "ST", name).value()).isCloseTo(total[i], within(1e-6));
    }
    assertThat(Models.warnings(result)).contains("no-intervals");
  }

  @ParameterizedTest
  @CsvSource({"65, 4", "100, 4", "1000, 4", "1024, 4", "1000, 10", "17, 2", "500, 6"})
  void readsAnySizeOrderAndLawFromRoundedValues(int points, int order) {
    double[][] inputs =
        map(
            design(points, order, PHASES),
            column -> Arrays.stream(column).map(x -> Math.rint(Math.exp(x) * 100) / 100).toArray());

    EfastPlan plan = EfastPlan.of(read(inputs).orElseThrow().layout());

    assertThat(List.of(plan.points(), plan.high(), plan.order()))
        .containsExactly(points, (points - 1) / (2 * order), order);
  }

  @Test
  void designsInARowAreReplicatesWithIntervals() {
    double[][] inputs =
        design(1025, 4, new SplittableRandom(1).doubles(24, 0, 2 * Math.PI).toArray());

    Result result = Models.analyze("", ishigami(inputs), inputs);

    Models.assertAgrees(Models.index(result, "S1", "x1"), Models.ISHIGAMI_S1[0], 0.05);
    Models.assertAgrees(Models.index(result, "ST", "x3"), Models.ISHIGAMI_ST[2], 0.1);
  }

  @Test
  void moreHarmonicsThanTheDesignHasAreRefused() {
    double[][] inputs = design(POINTS, 4, PHASES);

    assertThatThrownBy(
            () -> Models.analyze("method: {efast: {harmonics: 5}}", ishigami(inputs), inputs))
        .hasMessageContaining("resolves only 4");
  }

  @ParameterizedTest
  @CsvSource({"770, 1", "768, 3", "600, 171", "100, 1", "300, 3"})
  void aDesignWithMissingRowsIsRefused(int from, int count) {
    double[][] inputs =
        map(
            design(POINTS, 4, PHASES),
            column ->
                IntStream.range(0, column.length)
                    .filter(row -> row < from || row >= from + count)
                    .mapToDouble(row -> column[row])
                    .toArray());

    assertThatThrownBy(() -> read(inputs))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining((771 - count) + " rows");
  }

  @Test
  void gridsSortedRowsAndSeasonsAreLeftAlone() {
    IntFunction<double[]> digit =
        place ->
            IntStream.range(0, 8000).mapToDouble(row -> Math.floorDiv(row, place) % 20).toArray();
    double[] season = IntStream.range(0, 8000).mapToDouble(row -> Math.sin(row / 2.0)).toArray();
    double[] sorted = new SplittableRandom(1).doubles(8000).sorted().toArray();

    assertThat(read(digit.apply(1), digit.apply(20), digit.apply(400))).isEmpty();
    assertThat(read(digit.apply(400), digit.apply(20), digit.apply(1))).isEmpty();
    assertThat(read(season, sorted)).isEmpty();
    assertThat(read(sorted, season)).isEmpty();
  }
}
