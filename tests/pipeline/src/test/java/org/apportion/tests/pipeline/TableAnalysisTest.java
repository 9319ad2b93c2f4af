package org.apportion.tests.pipeline;

import static org.apportion.tests.pipeline.Parts.BENCH;
import static org.apportion.tests.pipeline.Parts.codes;
import static org.apportion.tests.pipeline.Parts.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.DesignReader;
import org.apportion.api.Execution;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Layout;
import org.apportion.api.Result;
import org.apportion.api.Setting;
import org.apportion.api.Study;
import org.apportion.api.Table;
import org.apportion.api.Warning;
import org.apportion.numerics.Ranks;
import org.apportion.numerics.law.Laws;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;

class TableAnalysisTest {
  private static final int ROWS = 2000;
  private static final Study STUDY =
      new Study("runs", Path.of("")).withMethods(List.of(Choice.of("square")));

  private static double[][] uniform(int factors, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> random.doubles(ROWS).toArray())
        .limit(factors)
        .toArray(double[][]::new);
  }

  /** The output is the first input; the laws are the columns' own. */
  private static Table table(double[][] inputs) {
    List<Factor> factors =
        IntStream.range(0, inputs.length)
            .mapToObj(i -> Factor.of("x" + (i + 1), Laws.empirical(inputs[i])))
            .toList();
    return Table.of(Factors.of(factors), inputs, Map.of("y", inputs[0].clone()));
  }

  private static Result analyze(Study study, Table table) {
    return BENCH.analyze(study, table, new Execution());
  }

  @Test
  void independentInputsRarelyDrawAWarning() {
    // Three tests at 0.2% each: more than 3 alarms in 100 tables has a chance of 0.3%.
    long alarms =
        IntStream.range(0, 100)
            .filter(seed -> !analyze(STUDY, table(uniform(5, seed))).warnings().isEmpty())
            .count();
    assertThat(alarms).isLessThanOrEqualTo(3);
  }

  @Test
  void correlatedInputsAreNamedAndReachOnlyTheMethodsThatHold() {
    double[][] inputs = uniform(3, 1);
    Arrays.setAll(inputs[2], row -> inputs[2][row] + inputs[0][row] / 3);
    Result result = analyze(STUDY, table(inputs));
    assertThat(result.warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo("dependent-factors");
              assertThat(warning.message())
                  .contains("x1 and x3", "figures of square", "square-any")
                  .doesNotContain("x2");
            });
    assertThat(result.notes()).contains("dependent: false");
    assertThat(analyze(STUDY.withMethods(List.of(Choice.of("square-any"))), table(inputs)).notes())
        .contains("dependent: true");
  }

  @Test
  void dependenceWithNoTrendIsFound() {
    double[][] inputs = uniform(2, 2);
    Arrays.setAll(inputs[1], row -> Math.abs(inputs[0][row] - 0.5) + inputs[1][row]);
    assertThat(codes(analyze(STUDY, table(inputs)))).contains("dependent-factors");
  }

  @Test
  void aMixtureOfManyPartsIsFound() {
    double[][] inputs = uniform(60, 3);
    for (int i = 0; i < ROWS; i++) {
      int row = i;
      double sum = Arrays.stream(inputs).mapToDouble(column -> column[row]).sum();
      Arrays.stream(inputs).forEach(column -> column[row] /= sum);
    }
    assertThat(codes(analyze(STUDY, table(inputs)))).contains("dependent-factors");
  }

  @Test
  void aColumnThatDoesNotFollowItsLawIsNamed() {
    double[][] inputs = uniform(2, 4);
    Arrays.setAll(inputs[1], row -> Math.sqrt(inputs[1][row]));
    Result result = analyze(STUDY, Table.of(Factors.unitCube(2), inputs, Map.of("y", inputs[0])));
    assertThat(result.warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("values of x2 do not follow");
  }

  @Test
  void aSobolDesignThatLostItsOrderIsNotTakenForIndependentDraws() {
    Table design =
        BENCH.sample(
            STUDY
                .withFactors(Factors.unitCube(3))
                .withMethods(List.of(Choice.of("sobol")))
                .withSeed(1),
            new Execution());
    int[] order = Ranks.shuffled(design.rows(), new SplittableRandom(1));
    double[][] shuffled =
        Arrays.stream(design.inputs())
            .map(column -> Arrays.stream(order).mapToDouble(row -> column[row]).toArray())
            .toArray(double[][]::new);
    assertThat(codes(analyze(STUDY, table(shuffled)))).contains("related-rows");
  }

  @Test
  void roundedColumnsAreNoSignOfRelatedRows() {
    double[][] inputs = uniform(3, 9);
    Arrays.stream(inputs)
        .forEach(column -> Arrays.setAll(column, row -> Math.floor(20 * column[row])));
    assertThat(codes(analyze(STUDY, table(inputs)))).isEmpty();
  }

  @Test
  void aGapIsRefusedByItsPlaceOrDropped() {
    Table table = table(uniform(2, 5));
    table.outputs().get("y")[16] = Double.NaN;
    assertThatThrownBy(() -> analyze(STUDY, table))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("row 17: y", "--on-failure drop");
    Result result =
        BENCH.analyze(STUDY, table, new Execution().withOnFailure(Execution.OnFailure.DROP));
    assertThat(codes(result)).containsExactly("failed-runs");
    assertThat(value(result, "S1", "x1")).isCloseTo(1, within(1e-12));
  }

  @Test
  void aPlainTableIsNoSobolDesign() {
    assertThatThrownBy(
            () -> analyze(STUDY.withMethods(List.of(Choice.of("sobol"))), table(uniform(2, 6))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("not the design", "plain sample", "square");
  }

  @Test
  void aThirdPartysReaderGivesTheLayoutTheOrderAndTheMethod() {
    DesignReader everyOther =
        new DesignReader() {
          @Override
          public String description() {
            return "Takes the odd rows";
          }

          @Override
          public Optional<Reading> read(Table table, Context context) {
            int[] rows = IntStream.range(0, ROWS / 2).map(row -> 2 * row + 1).toArray();
            return Optional.of(
                new Reading(
                    "a test design", table.factors(), Layout.plain(), rows, Choice.of("square")));
          }
        };
    Table table = table(uniform(2, 7));
    IntStream.range(0, ROWS / 2).forEach(row -> table.outputs().get("y")[2 * row] = 99);
    Bench bench = BENCH.with(DesignReader.class, "odd", everyOther);
    Result result = bench.analyze(STUDY.withMethods(List.of()), table, new Execution());
    assertThat(value(result, "S1", "x1")).isCloseTo(1, within(1e-12));
    assertThat(result.notes()).contains("The table is a test design.");
    assertThat(codes(result)).contains("rows-unused");
    Study plain = STUDY.withOverrides(Map.of("design", Setting.ofText("plain", "")));
    assertThat(value(bench.analyze(plain, table, new Execution()), "max")).isEqualTo(99);
  }

  @Test
  void aDummyShowsTheNoise() {
    // n r^2 is chi-square with one degree of freedom, which passes 15 once in 10,000 times.
    Study study = STUDY.withOverrides(Map.of("dummy", Setting.ofText("true", "")));
    assertThat(value(analyze(study, table(uniform(2, 8))), "S1", "dummy"))
        .isPositive()
        .isLessThan(15.0 / ROWS);
  }
}
