package org.apportion.io;

import static org.apportion.io.Studies.parse;
import static org.apportion.io.Studies.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apportion.api.BadInputException;
import org.apportion.api.Factor;
import org.apportion.api.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`\tb: 2`           | Indent with spaces",
        "`  b:2`            | space after the colon",
        "`  b = 2`          | in place of '='",
        "`  b:\u00A02`      | non-breaking",
        "`  b\u00A0: 2`     | non-breaking",
        "`  b: “2”`         | curly quotes",
        "`  b: \"C:\\data\"` | backslash",
        "`  b: *2`          | in quotes",
        "`  b: c: d`        | holds a colon",
        "`  b: [1, 2`       | Close each",
        "`  b: \"2`         | Close the quote",
        "`  a: 2`           | first on line 2",
        "`  b: !!python/object 2` | '!!python/object'",
        "`  b: {x1}`        | \"{x1}\"",
      })
  void aSlipNamesItsLineAndRemedy(String line, String remedy) {
    refused("factors:\n  a: 1\n" + line + "\n  z: 3\n", "s.yaml:3: ", remedy);
  }

  @Test
  void refusesWhatIsNoStudy() {
    refused("# nothing\n", "empty");
    refused("```yaml\nruns: 1\n```\n", "s.yaml:1", "backticks");
    refused("factors:\n  a:\u00A01\n  b: 2\n", "s.yaml:2", "non-breaking");
    refused("x1,x2,y\n1,2,3\n", "expected a study", "'factors:'");
    refused("runs: 1\n---\nruns: 2\n", "s.yaml:3", "second YAML document");
  }

  @Test
  void namesThatOlderYamlTakesForTruthOrNumbersStayText() {
    assertThat(
            parse("---\nfactors:\n  no: integer(0, 1)\n  010: integer(0, 1)\n").factors().names())
        .containsExactly("no", "010");
  }

  @Test
  void aliasesAndMergesRepeatALaw() {
    Study study =
        parse(
            """
            factors:
              a: &rate {distribution: "uniform(0, 1)", unit: 1/s}
              b: *rate
              c: {unit: 1/h, <<: *rate}
            """);
    assertThat(study.factors().list())
        .extracting(Factor::unit)
        .containsExactly("1/s", "1/s", "1/h");
  }

  @Test
  void aliasesCannotExpandWithoutBound() {
    StringBuilder text = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 40; i++) {
      text.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    refused(text.toString(), "aliases", "500000");
    refused("model: &m [*m]\n", "s.yaml:1", "50 levels");
  }

  @Test
  void sizeDepthAndFactorsHaveLimits() {
    refused("#".repeat((8 << 20) + 1), "8 MB");
    refused("model: " + "[".repeat(10_000), "50 levels");
    IntFunction<String> factors =
        count ->
            IntStream.range(0, count)
                .mapToObj(i -> "  x" + i + ": uniform(0, 1)\n")
                .collect(Collectors.joining("", "factors:\n", ""));
    assertThat(parse(factors.apply(5000)).factors().size()).isEqualTo(5000);
    refused(factors.apply(5001), "5001 factors", "5000");
  }

  @Test
  void theValueOfAFlagIsYamlOnlyInBrackets() {
    assertThat(StudyFiles.value("a: b, c", "--set").text()).isEqualTo("a: b, c");
    assertThat(StudyFiles.value(" [[a, b], c]", "--set").items()).hasSize(2);
    assertThatThrownBy(() -> StudyFiles.value("[a", "--set")).hasMessageStartingWith("--set: ");
  }

  @Property(seed = "1", tries = 1000)
  void aDamagedStudyIsReadOrRefusedButNeverCrashes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String signs = " \n\t:,-#&*!|>'\"\\%@`[]{}()=?.01ex\u00A0\u2028";
    StringBuilder text = new StringBuilder(StudyKeysTest.EVERY_KEY);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), "" + signs.charAt(random.nextInt(signs.length())));
    }
    Throwable thrown = catchThrowable(() -> parse(text.toString()));
    if (thrown != null) {
      assertThat(thrown)
          .as("%s", text)
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith("s.yaml");
    }
  }
}
