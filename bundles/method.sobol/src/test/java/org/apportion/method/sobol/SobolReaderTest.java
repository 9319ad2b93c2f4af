package org.apportion.method.sobol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apportion.api.BadInputException;
import org.apportion.api.DesignReader.Reading;
import org.apportion.api.Execution;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Index;
import org.apportion.api.Law;
import org.apportion.api.Result;
import org.apportion.api.Study;
import org.apportion.api.Table;
import org.apportion.numerics.law.Laws;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SobolReaderTest {
  private static final int POINTS = 48;
  private static final List<List<Integer>> ALONE = List.of(List.of(0), List.of(1), List.of(2));

  private final SplittableRandom random = new SplittableRandom(1);
  private double[][] baseA = sample(3);
  private double[][] baseB = sample(3);

  private double[][] sample(int factors) {
    return Stream.generate(() -> random.doubles(factors).toArray())
        .limit(POINTS)
        .toArray(double[][]::new);
  }

  private static double model(double[] x) {
    return x[0] + 2 * x[1] * x[1] + 3 * x[0] * x[x.length - 1];
  }

  /** The first matrix with these columns from the second. */
  private static double[][] mixed(double[][] first, double[][] second, List<Integer> columns) {
    double[][] rows = Arrays.stream(first).map(double[]::clone).toArray(double[][]::new);
    columns.forEach(
        column -> IntStream.range(0, POINTS).forEach(i -> rows[i][column] = second[i][column]));
    return rows;
  }

  private List<double[]> design(String tool, List<List<Integer>> groups, boolean secondOrder) {
    List<double[][]> mixed = new ArrayList<>();
    groups.forEach(group -> mixed.add(mixed(baseA, baseB, group)));
    groups.stream()
        .filter(group -> secondOrder)
        .forEach(group -> mixed.add(mixed(baseB, baseA, group)));
    // Dakota's second sample is the one that it changes, so it is our A.
    mixed.add(0, baseA);
    mixed.add(tool.equals("SALib") ? mixed.size() : tool.equals("R") ? 1 : 0, baseB);
    Stream<double[]> rows =
        tool.equals("SALib")
            ? IntStream.range(0, POINTS)
                .boxed()
                .flatMap(i -> mixed.stream().map(matrix -> matrix[i]))
            : mixed.stream().flatMap(Arrays::stream);
    return rows.collect(Collectors.toCollection(ArrayList::new));
  }

  private static Table table(List<double[]> rows, Factors factors) {
    double[][] columns =
        IntStream.range(0, factors.size())
            .mapToObj(i -> rows.stream().mapToDouble(row -> row[i]).toArray())
            .toArray(double[][]::new);
    return Table.of(
        factors, columns, Map.of("y", rows.stream().mapToDouble(SobolReaderTest::model).toArray()));
  }

  private static Table table(List<double[]> rows) {
    return table(rows, Factors.unitCube(rows.get(0).length));
  }

  private static Optional<Reading> read(Table table) {
    return new SobolReader().read(table, Bench.create().context(1));
  }

  private static Result analyze(Table table) {
    return Bench.create().analyze(new Study("t", Path.of("")), table, new Execution());
  }

  /** Jansen's total index of these columns, straight from the matrices. */
  private double total(List<Integer> columns) {
    double[] both =
        Stream.of(baseA, baseB)
            .flatMap(Arrays::stream)
            .mapToDouble(SobolReaderTest::model)
            .toArray();
    double mean = Arrays.stream(both).average().orElseThrow();
    double variance = Arrays.stream(both).map(y -> (y - mean) * (y - mean)).average().orElseThrow();
    double[][] moved = mixed(baseA, baseB, columns);
    return IntStream.range(0, POINTS)
            .mapToDouble(i -> Math.pow(model(baseA[i]) - model(moved[i]), 2))
            .average()
            .orElseThrow()
        / 2
        / variance;
  }

  private void assertTotal(Result result, String name, Integer... columns) {
    assertThat(result.find("y", "ST", name).orElseThrow().value())
        .isCloseTo(total(List.of(columns)), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"SALib,false", "SALib,true", "R,false", "R,true", "Dakota,false"})
  void eachToolsLayoutGivesTheSameIndices(String tool, boolean secondOrder) {
    Result result = analyze(table(design(tool, ALONE, secondOrder)));
    IntStream.range(0, 3).forEach(i -> assertTotal(result, "x" + (i + 1), i));
    assertThat(result.notes().get(0)).contains(tool, "48 base points");
    Result salib = analyze(table(design("SALib", ALONE, true)));
    assertThat(result.find("y", "S2", "x1", "x3").map(Index::value))
        .isEqualTo(
            salib.find("y", "S2", "x1", "x3").map(Index::value).filter(value -> secondOrder));
  }

  @ParameterizedTest
  @CsvSource({"SALib,false", "SALib,true", "R,false", "R,true", "Dakota,false"})
  void groupsAreFoundAndNamedAfterTheirMembers(String tool, boolean secondOrder) {
    Result result = analyze(table(design(tool, List.of(List.of(0, 2), List.of(1)), secondOrder)));
    assertTotal(result, "x1+x3", 0, 2);
    assertTotal(result, "x2", 1);
  }

  @Test
  void declaredGroupsMustBeThoseOfTheDesign() {
    Law law = Laws.uniform(0, 1);
    Factors factors =
        Factors.of(
            List.of(
                new Factor("a", law, "", "g"), Factor.of("b", law), new Factor("c", law, "", "g")));
    assertTotal(
        analyze(table(design("R", List.of(List.of(0, 2), List.of(1)), false), factors)), "g", 0, 2);
    assertThatThrownBy(() -> read(table(design("R", ALONE, false), factors)))
        .hasMessageContainingAll("a, b and c", "a+c and b");
  }

  @Test
  void columnsMayBeInAnotherOrderThanTheDesignMovesThem() {
    Result result =
        analyze(table(design("SALib", List.of(List.of(2), List.of(0), List.of(1)), false)));
    IntStream.range(0, 3).forEach(i -> assertTotal(result, "x" + (i + 1), i));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SALib", "R", "Dakota"})
  void anInputThatIsLeftOutChangesNoOtherIndex(String tool) {
    Result result = analyze(table(design(tool, ALONE, false), Factors.unitCube(2)));
    assertTotal(result, "x1", 0);
    assertTotal(result, "x2", 1);
  }

  @Test
  void furtherMatricesAreSubsets() {
    baseA = sample(4);
    baseB = sample(4);
    List<List<Integer>> sets =
        List.of(List.of(0), List.of(1), List.of(2), List.of(3), List.of(0, 3));
    Result result = analyze(table(design("R", sets, false)));
    assertThat(result.find("y", "ST", "x1", "x4").orElseThrow().value())
        .isCloseTo(total(List.of(0, 3)), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SALib", "R", "Dakota"})
  void twoLevelsAndEqualFirstPointsHideNothing(String tool) {
    Stream.of(baseA, baseB)
        .flatMap(Arrays::stream)
        .forEach(row -> Arrays.setAll(row, i -> Math.rint(row[i])));
    baseB[0] = baseA[0].clone();
    Result result = analyze(table(design(tool, ALONE, false)));
    IntStream.range(0, 3).forEach(i -> assertTotal(result, "x" + (i + 1), i));
  }

  @Test
  void copiesMayBeRoundedDifferentlyOrMissing() {
    List<double[]> rows = design("R", ALONE, false);
    rows.subList(2 * POINTS, rows.size())
        .forEach(row -> Arrays.setAll(row, i -> Math.rint(row[i] * 1e6) / 1e6));
    rows.get(0)[1] = Double.NaN;
    rows.get(2 * POINTS)[0] = Double.NaN;
    assertThat(read(table(rows)).orElseThrow().rows())
        .startsWith(0, 2 * POINTS, 3 * POINTS, 4 * POINTS, POINTS, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "SALib,2,near here",
    "SALib,101,row 102",
    "SALib,239,last block",
    "R,20,whole matrices",
    "R,200,whole matrices",
    "Dakota,70,whole matrices"
  })
  void aDesignWithARowRemovedIsRefused(String tool, int row, String words) {
    List<double[]> rows = design(tool, ALONE, false);
    rows.remove(row);
    assertThatThrownBy(() -> read(table(rows)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aChangedValueIsRefusedAtItsRow() {
    List<double[]> rows = design("R", ALONE, false);
    rows.get(150)[2] += 0.01;
    assertThatThrownBy(() -> read(table(rows))).hasMessageStartingWith("row 151: ");
  }

  @Test
  void aSecondOutputAmongTheInputsIsNamed() {
    List<double[]> rows =
        design("Dakota", ALONE, false).stream()
            .map(x -> new double[] {x[0], x[1], x[2], model(x)})
            .toList();
    assertThatThrownBy(() -> read(table(rows))).hasMessageContainingAll("but for x4", "-y");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 12})
  void plainSamplesGridsAndRepeatedRunsAreNoDesign(int levels) {
    int size = levels * levels * levels;
    List<double[]> grid =
        IntStream.range(0, 10 * size)
            .mapToObj(
                i -> new double[] {i % levels, i / levels % levels, i % size / (levels * levels)})
            .toList();
    List<double[]> drawn =
        Stream.generate(() -> random.ints(3, 0, levels).asDoubleStream().toArray())
            .limit(240)
            .toList();
    List<double[]> repeated =
        Arrays.stream(baseA).flatMap(row -> Collections.nCopies(levels, row).stream()).toList();
    List<double[]> stacked =
        Collections.nCopies(levels, baseA).stream().flatMap(Arrays::stream).toList();
    for (List<double[]> rows : List.of(grid, grid.subList(0, size), drawn, repeated, stacked)) {
      assertThat(read(table(rows))).isEmpty();
    }
  }

  @Test
  void walksThatMoveOneFactorAtATimeAreNoDesign() {
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < POINTS; i++) {
      for (int moved = 0; moved <= 3; moved++) {
        rows.add(mixed(baseA, baseB, IntStream.range(0, moved).boxed().toList())[i]);
      }
    }
    assertThat(read(table(rows))).isEmpty();
  }
}
