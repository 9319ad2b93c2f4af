package org.apportion.table;

import static org.apportion.table.Saved.refused;
import static org.apportion.table.Saved.roles;
import static org.apportion.table.Saved.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apportion.api.Factor;
import org.apportion.api.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RolesTest {
  private static final String MIXED =
      rows(
          "Run No.,date,soil,depth,g,seed,Dose,Remarks",
          i ->
              "%s,%s,%s,%s.5,9.81,%s,0.%s,%s"
                  .formatted(
                      100 + i,
                      45_000 + i,
                      i % 4 == 0 ? "clay" : "sand",
                      i,
                      i * i * 7919,
                      i,
                      i == 3 ? "slow" : ""));

  private Saved saved;

  @BeforeEach
  void folder(@TempDir Path folder) {
    saved = new Saved(folder);
  }

  private static String numbers(String header) {
    int width = header.split(",", -1).length;
    return rows(
        header,
        i ->
            IntStream.range(0, width)
                .mapToObj(at -> at + "." + i + "5")
                .collect(Collectors.joining(",")));
  }

  @Test
  void idsDatesConstantsAndRemarksAreLeftOutWithANote() {
    Table table = saved.table(MIXED);
    assertThat(roles(table)).isEqualTo("soil depth > Dose");
    assertThat(table.notes().get(1))
        .isEqualTo(
            "Left out: Run No. (an id), date (dates), g (constant), seed (an id) and Remarks (remarks).");
  }

  @Test
  void textIsACategoricalFactorWithSortedLabelsAndTheirShares() {
    Table table = saved.table(MIXED);
    assertThat(table.factors().get(0).law().text()).isEqualTo("categorical(clay=0.25, sand=0.75)");
    assertThat(table.inputs()[0]).startsWith(1, 1, 1, 0);
    assertThat(table.factors().get(1).law().quantile(0.5)).isEqualTo(6.5);
  }

  @Test
  void aMissingLabelIsAFailedRunButNoneAndMinusAreLabels() {
    List<String> cells = List.of("None", "-", "+", "NA");
    Table table = saved.table(rows("a,y", i -> cells.get(i % 4) + ",0." + i));
    assertThat(table.factors().get(0).law().labels()).containsExactly("+", "-", "None");
    assertThat(table.inputs()[0][2]).isNaN();
  }

  @Test
  void labelsThatAlmostAgreeMustBeMendedOrMeant() {
    String text = MIXED.replaceFirst("sand", "Sand");
    refused(() -> saved.table(text), "runs.csv:2: ", "'Sand'", "'sand'", "--categorical");
    assertThat(saved.table(text, "--categorical", "soil").factors().get(0).law().labels())
        .hasSize(3);
  }

  @Test
  void numbersCanBeLabels() {
    Table table = saved.table(rows("site,y", i -> i % 3 * 10 + ",0." + i), "--categorical", "site");
    assertThat(table.factors().get(0).law().labels()).containsExactly("0", "10", "20");
  }

  @Test
  void aLabelNamedLikeASummaryStaysARun() {
    Table table =
        saved.table(rows("level,y", i -> List.of("min", "mean", "max").get(i % 3) + ",0." + i));
    assertThat(table.rows()).isEqualTo(12);
    assertThat(table.inputs()[0]).startsWith(1, 0, 2).endsWith(1, 0, 2);
  }

  @Test
  void whatOnlyLooksLikeAnIdIsKept() {
    assertThat(roles(saved.table(rows("index,soil_id,y", i -> "1.3" + i + "," + i % 3 + "," + i))))
        .isEqualTo("index soil_id > y");
    assertThat(roles(saved.table(rows("layers,y", i -> i + ",0." + i)))).isEqualTo("layers > y");
    assertThat(roles(saved.table(rows("k,x1,y", i -> i + "," + i + ",0." + i))))
        .isEqualTo("x1 > y");
    assertThat(roles(saved.table(MIXED, "-x", "seed,depth"))).isEqualTo("depth seed > Dose");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b,c               | -y A                | b c > a",
        "a,b,c               | -y 2 --exclude c    | a > b",
        "a,b,c               | --exclude c         | a > b",
        "a,b,c               | -x b,c              | b c > a",
        "a,q_in,q_out        | -y Q_*              | a > q_in q_out",
        "a,h(m),c            | -y h                | a c > h(m)",
        "a,d[1],d[2]         | -y d[*]             | a > d[1] d[2]",
        "a,d[1],d[2]         | -x a                | a > d[1] d[2]",
        "a,y1,y2             | -y y1               | a > y1",
        "a,obj_fn,nln_eq_con_1 | --skip 0          | a > obj_fn nln_eq_con_1",
        "x1,y1,y2,gap        | --skip 0            | x1 y1 y2 > gap",
        "a,a,y               | --exclude 2         | a > y",
      })
  void columnsAreChosenByNameNumberOrPattern(String header, String flags, String expected) {
    assertThat(roles(saved.table(numbers(header), flags.split(" ", -1)))).isEqualTo(expected);
  }

  @Test
  void anInputIsNeverTakenForTheOutputBecauseTheLastColumnIsUnfit() {
    refused(() -> saved.table(rows("a,b,y", i -> i + ".5,0." + i + ",")), "'y'", "no values", "-y");
    refused(
        () -> saved.table(rows("a,b,y", i -> i + ".5,0." + i + (i % 2 == 0 ? ",pass" : ",fail"))),
        "'y'",
        "holds text");
    refused(
        () ->
            saved.table(
                rows("a,b,y", i -> i + ".5,0." + i + "," + i + (i % 2 == 0 ? ".5 m" : ".5 km"))),
        "'y'");
    refused(
        () ->
            saved.table(
                rows("a,b,y", i -> i + ".5,0." + i + "," + (i < 5 ? "0." + i : "diverged"))),
        "'y'");
  }

  @Test
  void trueAndFalseAreAnOutputOfOnesAndZeros() {
    assertThat(
            saved
                .table(rows("a,leaks", i -> i + ".5," + (i > 2 ? "TRUE" : "FALSE")))
                .outputs()
                .get("leaks"))
        .startsWith(0, 0, 1);
  }

  @Test
  void unitsComeFromARowOrFromTheCells() {
    Table table =
        saved.table(rows("a,b,c,y\n[kg],-,,m", i -> i + ".5,0." + i + "," + i + "5%,1." + i));
    assertThat(table.factors().list()).extracting(Factor::unit).containsExactly("kg", "", "%");
  }

  @Test
  void wrongNamesAreRefusedWithTheRightOnes() {
    refused(() -> saved.table(MIXED, "-y", "dsoe"), "-y: ", "Did you mean 'Dose'?");
    refused(() -> saved.table(MIXED, "--exclude", "wind"), "--exclude: ", "'wind'");
    refused(() -> saved.table(MIXED, "-y", "soil"), "'soil' holds text");
    refused(() -> saved.table(numbers("a,a,y")), "two columns are named 'a'", "--exclude 2");
    refused(() -> saved.table(numbers("y")), "no column is left to be an input", "RESULTS");
  }

  @Test
  void declaredFactorsAreFoundByNameInAnyCaseAndOrder() {
    Table table = saved.declared(numbers("y,B,extra,a [m]"), "a 3 4\nb 1 2 g", "-y", "y");
    assertThat(roles(table)).isEqualTo("a b > y");
    assertThat(table.inputs()[0][0]).isEqualTo(3.15);
    assertThat(table.factors().get(1).group()).isEqualTo("g");
    assertThat(table.notes().get(1)).contains("extra (not among the factors)");
    assertThat(roles(saved.declared(numbers("y,b,a"), "a 2 3\nb 1 2"))).isEqualTo("a b > y");
  }

  @Test
  void withNoNamesOfItsOwnATableHoldsTheFactorsInOrder() {
    String parameters = "a 0 1\nk const 7\nsoil enum sand clay";
    String body = rows("", i -> "0." + i + " 7 " + (i % 2 == 0 ? "sand" : "clay") + " 1." + i);
    for (String header : List.of("", "V1 V2 V3 V4\n")) {
      Table table = saved.declared(header + body, parameters);
      assertThat(table.factors().names()).containsExactly("a", "soil");
      assertThat(table.inputs()[1]).startsWith(1, 0);
    }
    refused(() -> saved.declared("p q r s\n" + body, parameters), "no column for the factor 'a'");
    refused(
        () -> saved.declared(body.replace("clay", "peat"), parameters),
        "runs.csv:1",
        "'peat'",
        "sand, clay");
    refused(() -> saved.declared(body, "a 0 1\nb 0 1\nc 0 1\nd 0 1"), "3 columns", "4 factors");
  }

  @Test
  void valuesThatTheDeclaredLawCannotGiveAreRefused() {
    refused(
        () -> saved.declared(numbers("a,b,y"), "a 1 2\nb 0 1"),
        "runs.csv:2",
        "'0.15'",
        "uniform(1, 2)");
    assertThat(saved.declared(numbers("a,y"), "a 0 0.949").inputs()[0]).contains(0.95);
  }

  @Test
  void oneColumnForAnEmpiricalLawMayEndEarlyButHasNoGaps() {
    Path file = saved.file("rain.csv", "Rain;;\nday;mm;wind\n1;0,5;3\n2;7;\n3;;4\n");
    assertThat(Tables.column(file, "MM")).containsExactly(0.5, 7);
    refused(() -> Tables.column(file, "wind"), "rain.csv:4", "no number");
    refused(() -> Tables.column(file, ""), "several columns", "day, mm and wind");
    assertThat(Tables.column(saved.file("one.txt", "3\n1\n"), "")).containsExactly(3, 1);
  }
}
