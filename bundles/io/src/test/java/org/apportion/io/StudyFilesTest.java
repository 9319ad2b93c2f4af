package org.apportion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Law;
import org.apportion.api.Study;
import org.apportion.numerics.law.Laws;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StudyFilesTest {
  private static final String STUDY = "factors:\n  Höhe: uniform(0, 1) # in m²\nruns: 12\n";

  @TempDir private Path folder;

  private Study read(byte[] bytes) throws IOException {
    return StudyFiles.read(Files.write(folder.resolve("dam.v2.yaml"), bytes));
  }

  static Stream<Named<byte[]>> savings() {
    Stream<Named<byte[]>> unicode =
        Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
            .flatMap(name -> Stream.of(saved(name, STUDY), saved(name, "\uFEFF" + STUDY)));
    return Stream.concat(
        unicode,
        Stream.of(
            saved("windows-1252", STUDY.replace("\n", "\r\n") + "\32"),
            saved("UTF-8", STUDY.replace('\n', '\r')),
            saved("UTF-8", STUDY.strip())));
  }

  private static Named<byte[]> saved(String charset, String text) {
    return Named.of(charset, text.getBytes(Charset.forName(charset)));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void readsAStudyHoweverItWasSaved(byte[] bytes) throws IOException {
    Study study = read(bytes);
    assertThat(study.name()).isEqualTo("dam.v2");
    assertThat(study.factors().names()).containsExactly("Höhe");
    assertThat(study.runs()).hasValue(12);
  }

  @Test
  void linesAreCountedAlikeWithWindowsLineEnds() {
    byte[] bytes = (STUDY + "sede: 1\n").replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("dam.v2.yaml:4: ");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Высота", "GBK, 高度", "Shift_JIS, 高さ"})
  void aCodePageThatCannotBeToldIsRefused(String charset, String name) {
    byte[] bytes = STUDY.replace("Höhe", name).getBytes(Charset.forName(charset));
    assertThatThrownBy(() -> read(bytes)).hasMessageContainingAll("dam.v2.yaml:2: ", "UTF-8");
  }

  @Test
  void whatIsNoTextFileIsNamed() {
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0})).hasMessageContaining("workbook");
    assertThatThrownBy(() -> read(new byte[(8 << 20) + 1])).hasMessageContaining("8 MB");
    assertThatThrownBy(() -> StudyFiles.read(folder)).hasMessageContaining("a folder");
    assertThatThrownBy(() -> StudyFiles.read(folder.resolve("x")))
        .hasMessageContaining("no such file");
  }

  @Test
  void aWrittenStudyReadsBackTheSameFromAnotherFolder() throws IOException {
    Study study = StudyFiles.parse(StudyKeysTest.EVERY_KEY, "s", folder);
    Path file = folder.resolve("runs/deep/study.yaml");
    StudyFiles.write(study, file);
    assertThat(parts(StudyFiles.read(file))).isEqualTo(parts(study));
    try (Stream<Path> files = Files.list(file.getParent())) {
      assertThat(files).containsExactly(file);
    }
  }

  private static List<Object> parts(Study study) {
    return List.of(
        study.factors().list(),
        study.factors().constants(),
        study.factors().correlations(),
        study.model().map(Choice::toSetting).toString(),
        study.methods().stream().map(Choice::toSetting).toList().toString(),
        study.sampler().map(Choice::name),
        study.runner().toSetting().toString(),
        study.runs(),
        study.seed(),
        study.precision(),
        study.replicates(),
        study.directory());
  }

  @Test
  void aWrittenStudyKeepsTheValuesOfAnEmpiricalLaw() throws IOException {
    Path table = Files.writeString(folder.resolve("rain.csv"), "day,mm\n1,0.5\n2,1e-30\n3,7\n");
    Study study = StudyFiles.parse(Studies.withLaw("empirical(rain.csv, mm, max=5)"), "s", folder);
    Path file = folder.resolve("run/study.yaml");
    StudyFiles.write(study, file);
    Files.delete(table);
    Law law = StudyFiles.read(file).factors().get(0).law();
    assertThat(Laws.values(law).orElseThrow()).containsExactly(1e-30, 0.5);
  }

  @Test
  void aFaultInAnEmpiricalLawsTableNamesBothFiles() throws IOException {
    Files.writeString(folder.resolve("rain.csv"), "day,mm\n1,0.5\n2,trace\n3,7\n");
    assertThatThrownBy(
            () -> StudyFiles.parse(Studies.withLaw("empirical(rain.csv, mm)"), "s", folder))
        .hasMessageContainingAll("s:2: ", "rain.csv:3: ", "'trace'");
  }

  @Test
  void aStudyThatCannotBeReadBackLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), STUDY);
    Factor odd = Factor.of("two\nlines", Laws.uniform(0, 1));
    Study study = new Study("s", folder).withFactors(Factors.of(List.of(odd)));
    assertThatThrownBy(() -> StudyFiles.write(study, file)).isInstanceOf(BadInputException.class);
    assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(STUDY);
  }
}
