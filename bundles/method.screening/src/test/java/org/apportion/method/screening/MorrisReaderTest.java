package org.apportion.method.screening;

import static org.apportion.method.screening.Studies.BENCH;
import static org.apportion.method.screening.Studies.study;
import static org.apportion.method.screening.Studies.unit;
import static org.apportion.method.screening.Studies.value;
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
import org.apportion.api.DesignReader;
import org.apportion.api.Execution;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Result;
import org.apportion.api.Study;
import org.apportion.api.Table;
import org.apportion.numerics.law.Laws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MorrisReaderTest {
  private static double[][] design(String laws, String method, int runs) {
    return BENCH.sample(BENCH.parse(study(laws, "x1", method, runs)), new Execution()).inputs();
  }

  /** A table with no declared laws, whose output is x1 - 2 x2 + 3 x3 .... */
  private static Table table(double[][] x) {
    Factors factors =
        Factors.of(
            IntStream.range(0, x.length)
                .mapToObj(i -> Factor.of("x" + (i + 1), Laws.empirical(x[i])))
                .toList());
    double[] y = new double[x[0].length];
    for (int i = 0; i < x.length; i++) {
      for (int row = 0; row < y.length; row++) {
        y[row] += (i % 2 == 0 ? i + 1 : -i - 1) * x[i][row];
      }
    }
    return Table.of(factors, x, Map.of("y", y));
  }

  private static Result analyze(Table table) {
    return BENCH.analyze(new Study("table", Path.of("")), table, new Execution());
  }

  private static Optional<DesignReader.Reading> read(double[][] x) {
    return new MorrisReader().read(table(x), BENCH.context(1));
  }

  @Test
  void followsSalibsDefinitionOnItsRoundedRows() {
    // The first two trajectories of a SALib file for three factors on [-pi, pi], with four levels.
    double p = 3.14159265;
    double q = 1.04719755;
    double[][] x = {
      {-q, -q, p, p, q, -p, -p, -p}, {p, -q, -q, -q, -q, -q, -q, p}, {-p, -p, -p, q, -p, -p, q, q}
    };
    double[] y = {1, 3, 7, 6, 0, 2, 2, 8};
    Factors declared =
        BENCH.parse(study("uniform(-pi, pi);".repeat(3), "x1", "morris", 8)).factors();
    for (Factors factors : List.of(declared, table(x).factors())) {
      Result result = analyze(Table.of(factors, x, Map.of("y", y)));
      // The effects of x1 are 4 and -2, over a step of 2/3.
      assertThat(value(result, "mu", "x1")).isCloseTo(1.5, within(1e-7));
      assertThat(value(result, "mu_star", "x1")).isCloseTo(4.5, within(1e-7));
      assertThat(value(result, "sigma", "x1")).isCloseTo(9 / Math.sqrt(2), within(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uniform(0, 2)        | 2
          uniform(0, 2)        | 8
          loguniform(1e-3, 10) | 6
          """)
  void findsTheStepWithoutDeclaredLaws(String third, int levels) {
    double[][] x =
        design("uniform(0, 2); uniform(3, 7);" + third, "{morris: {levels: " + levels + "}}", 200);
    assertThat(value(analyze(table(x)), "mu", "x2")).isCloseTo(-8, within(1e-9));
  }

  @Test
  void findsGroupsAndKeepsTheirDeclaredNames() {
    String member = "{distribution: 'uniform(0, 1)', group: both};";
    Study study = BENCH.parse(study(member + unit(1) + member, "x1 - 2*x2 + 3*x3", "morris", 60));
    double exact = value(BENCH.run(study, new Execution()), "mu_star", "both");
    Table table = table(BENCH.sample(study, new Execution()).inputs());
    assertThat(value(analyze(table), "mu_star", "x1+x3")).isCloseTo(exact, within(1e-9));
    Table declared = Table.of(study.factors(), table.inputs(), table.outputs());
    assertThat(value(analyze(declared), "mu_star", "both")).isCloseTo(exact, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"39, row 37", "21, row 21"})
  void aMissingRowIsFound(int missing, String place) {
    double[][] x = design(unit(3), "morris", 40);
    Arrays.setAll(
        x,
        i -> IntStream.range(0, 40).filter(r -> r != missing).mapToDouble(r -> x[i][r]).toArray());
    assertThatThrownBy(() -> read(x)).hasMessageContainingAll(place, "no whole one starts here");
  }

  @Test
  void valuesOutsideTheDeclaredLawsAreRefused() {
    Table table = table(design("uniform(0, 2);" + unit(2), "morris", 40));
    assertThatThrownBy(
            () -> analyze(Table.of(Factors.unitCube(3), table.inputs(), table.outputs())))
        .hasMessageContaining("outside its law uniform(0, 1)");
  }

  @Test
  void otherDesignsAreLeftAlone() {
    assertThat(read(design(unit(3), "dgsm", 40))).isEmpty();
    assertThat(read(design(unit(3), "factorial", 8))).isEmpty();
    double[][] stairs = new double[3][48];
    Arrays.setAll(
        stairs, i -> IntStream.range(0, 48).mapToDouble(row -> (row + 2 - i) / 3).toArray());
    assertThat(read(stairs)).isEmpty();
    SplittableRandom random = new SplittableRandom(1);
    for (int repeat = 0; repeat < 100; repeat++) {
      double[][] coins = new double[2][];
      Arrays.setAll(coins, i -> random.ints(60, 0, 2).asDoubleStream().toArray());
      // Each has one chance in 4,096 of starting with four trajectories.
      assertThat(read(coins)).isEmpty();
    }
  }
}
