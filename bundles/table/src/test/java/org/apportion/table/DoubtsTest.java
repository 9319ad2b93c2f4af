package org.apportion.table;

import static org.apportion.table.Saved.refused;
import static org.apportion.table.Saved.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apportion.api.BadInputException;
import org.apportion.api.Factors;
import org.apportion.api.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are damaged or can be read in two ways. */
class DoubtsTest {
  private static final String GOOD = rows("a,b,y", i -> i + ".5," + i % 5 + ".25,0." + i);

  private Saved saved;

  @BeforeEach
  void folder(@TempDir Path folder) {
    saved = new Saved(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3.5,about 3,0.3       | 'about 3' in 'b' is not a number",
        "3.5,3.25,failed       | write NA",
        "3.5,3,25,0.3          | 4 cells",
        "3.5,\"3,25\",0.3      | one decimal mark",
        "3.5,\"3,250\",0.3     | decimals or thousands",
        "3.5,01.03.2026,0.3    | '01.03.2026'",
        "3.5,\"3.25,0.3        | quote",
        "and then it stopped   | 'and then it stopped'",
        "Mean,3.25,0.3         | 'Mean'",
      })
  void aDamagedRowIsNamed(String row, String words) {
    refused(() -> saved.table(GOOD.replace("3.5,3.25,0.3", row)), "runs.csv:4: ", words);
  }

  @Test
  void aDamagedFirstRunIsNotTakenForATitleOrAHeader() {
    refused(() -> saved.table(GOOD.replace("\n1.5,", "\nl.5,")), "runs.csv:2: ", "'l.5'");
    String headless = GOOD.substring(GOOD.indexOf('\n') + 1);
    refused(
        () -> saved.table(headless.replaceFirst("1.25,0.1", "ERR,ERR")), "runs.csv:1: ", "'ERR'");
  }

  @Test
  void aFaultBeyondTheHeadIsFoundButOnlyMattersInAColumnThatIsUsed() {
    String text = GOOD + "1.5,2.5,3.5\n".repeat(2000) + "1.5,x,3.5\n";
    refused(() -> saved.table(text), "runs.csv:2014: ", "'x'");
    assertThat(saved.table(text, "--exclude", "b").rows()).isEqualTo(2013);
  }

  @Test
  void anOpenQuoteInTheLastColumnDoesNotSwallowRuns() {
    String text = rows("a,y,note", i -> i + ".5,0." + i + (i == 9 ? ",\"late" : ",fine"));
    refused(() -> saved.table(text), "runs.csv:10: ", "quote");
    assertThat(saved.table(text.replace("late", "late,\nbut fine\"")).rows()).isEqualTo(12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",",
        ",NA",
        ",nan",
        ",-inf",
        ",#DIV/0!",
        ",-1.#IND00",
        ",*******",
        ",None",
        ",1e999",
        ""
      })
  void aMissingOutputIsAFailedRun(String end) {
    for (String run : List.of("1.5,1.25,0.1\n", "3.5,3.25,0.3\n", "12.5,2.25,0.12\n")) {
      Table table =
          saved.table(GOOD.replace("\n" + run, "\n" + run.replaceFirst(",[^,]*\n", end + "\n")));
      int row = (int) Double.parseDouble(run.substring(0, run.indexOf(','))) - 1;
      assertThat(IntStream.range(0, 12).filter(i -> Double.isNaN(table.outputs().get("y")[i])))
          .containsExactly(row);
      assertThat(table.places().apply(row)).endsWith("runs.csv:" + (row + 2));
    }
  }

  @Test
  void aRowThatLacksACellFailsEvenIfItsOutputSeemsToBeThere() {
    Table table =
        saved.table(GOOD.replace("3.5,3.25,", "3.25,").replace(',', ' '), "-y", "b", "-x", "a");
    assertThat(table.outputs().get("b")[2]).isNaN();
  }

  @Test
  void threeDecimalsOrThousandsNeedOtherCellsOrAFlag() {
    String text = rows("a;y", i -> i + ".250;" + (20 - i) + ".500");
    refused(() -> saved.table(text), "runs.csv:2: ", "--decimal");
    assertThat(saved.table(text, "--decimal", "comma").inputs()[0][0]).isEqualTo(1250);
    assertThat(saved.table(text, "--decimal", "point").inputs()[0][0]).isEqualTo(1.25);
    assertThat(saved.table(text.replace(".500", ",5")).inputs()[0][0]).isEqualTo(1250);
    assertThat(saved.table(text.replace(';', ',')).inputs()[0][0]).isEqualTo(1.25);
  }

  @Test
  void decimalCommasBetweenCommasAreRefused() {
    refused(() -> saved.table(GOOD.replace('.', ',')), "runs.csv:1: ", "3 names", "6 cells");
    refused(() -> saved.table(rows("a,y", i -> i % 3 + "," + i + ",5")), "runs.csv:1: ", "2 names");
  }

  @Test
  void oneColumnWithDecimalCommasIsToldFromTwo() {
    String inputs = rows("a", i -> i + ".5");
    String bare = rows("", i -> i + ",5");
    assertThat(saved.joined(inputs, "y\n" + bare).outputs().get("y")[1]).isEqualTo(2.5);
    assertThat(saved.joined(inputs, "id,y\n" + bare).outputs().get("y")[1]).isEqualTo(5);
    assertThat(saved.joined(inputs, bare.replace("7,5", "7,05")).outputs().get("y")[1])
        .isEqualTo(2.5);
    refused(() -> saved.joined(inputs, bare), "'1,5'", "--separator comma");
    assertThat(saved.joined(inputs, bare, "--decimal", "comma").outputs().get("y")[1])
        .isEqualTo(2.5);
    assertThat(saved.joined(inputs, bare, "--separator", ",").outputs().get("y")[1]).isEqualTo(5);
  }

  @Test
  void aFirstRowOfYearsNeedsTheFlag() {
    String text = GOOD.replace("a,b,y", "2020,2030,2040");
    refused(() -> saved.table(text), "runs.csv:1: ", "--header yes");
    assertThat(Saved.roles(saved.table(text, "--header", "yes"))).isEqualTo("2020 2030 > 2040");
    assertThat(saved.table(text, "--header", "no").rows()).isEqualTo(13);
    assertThat(saved.table("12 3\n" + text, "--skip", "2").rows()).isEqualTo(12);
  }

  @Test
  void labelsWithSpacesAndDigitsStayWhole() {
    for (String gap : List.of("\t", "   ")) {
      Table table =
          saved.table(
              rows("a|soil type|y", i -> i + ".5|sand " + i % 2 + "|0." + i).replace("|", gap));
      assertThat(table.factors().get(1).law().labels()).containsExactly("sand 0", "sand 1");
    }
  }

  @Test
  void whatIsNoTableIsNamed() {
    refused(() -> saved.table(""), "empty");
    refused(() -> saved.table("a,b,y\n"), "no rows of numbers");
    refused(() -> saved.table(GOOD.replace("3.5", "3\0")), "runs.csv:4", "U+0000");
    refused(() -> saved.table(GOOD, "--separator", ":"), "--separator", "semicolon");
    refused(() -> saved.table(GOOD, "--encoding", "klingon"), "--encoding", "utf-8");
  }

  @Test
  void columnsAndCellsHaveLimits() {
    assertThat(saved.table(rows("", i -> (i + ".5,").repeat(16_383) + "0." + i)).factors().size())
        .isEqualTo(16_383);
    for (String gap : List.of(",", " ")) {
      refused(
          () -> saved.table((("1.5" + gap).repeat(16_385) + "\n").repeat(3)),
          "runs.csv:1",
          "16384 columns");
    }
    for (int length : new int[] {32_768, 1_000_000}) {
      refused(
          () -> saved.table(GOOD.replace("3.25", "x".repeat(length))),
          "runs.csv:4",
          "32767 characters");
    }
  }

  @Property(seed = "1", tries = 600)
  void aDamagedTableIsReadOrRefusedButNeverCrashes(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    String signs = " \n\r\t,;|\"#%-+.eD0x()";
    StringBuilder text = new StringBuilder(GOOD.substring(0, 1 + random.nextInt(GOOD.length())));
    for (int edits = random.nextInt(8); edits > 0; edits--) {
      int at = random.nextInt(Math.min(text.length(), random.nextBoolean() ? 20 : 200));
      text.replace(at, at + random.nextInt(3), "" + signs.charAt(random.nextInt(signs.length())));
    }
    Path file = Files.writeString(Files.createTempFile("table-", ".csv"), text);
    try {
      Throwable thrown = catchThrowable(() -> Saved.read(file, Factors.NONE));
      assertThat(thrown == null || thrown instanceof BadInputException)
          .as("%s from %s", thrown, text)
          .isTrue();
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void labelsThatStartLikeCommentsAreNotDropped() {
    String text = rows("colour,y", i -> List.of("red", "#fa0", "blue").get(i % 3) + ",0." + i);
    refused(() -> saved.table(text), "runs.csv:2: ", "'#fa0'", "double quotes");
    assertThat(saved.table(text.replace("#fa0", "\"#fa0\"")).rows()).isEqualTo(12);
    assertThat(saved.table(text.replace("#fa0", "#red")).rows()).isEqualTo(8);
  }

  @Test
  void theCentreOfAFactorialDesignIsNoRowOfMeans() {
    String corners = "1,1,2\n3,1,4\n1,3,4\n3,3,6\n".repeat(3);
    assertThat(saved.table("a,b,y\n" + corners + "2,2,4\n").rows()).isEqualTo(13);
  }
}
