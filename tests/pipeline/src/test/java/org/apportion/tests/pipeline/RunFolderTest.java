package org.apportion.tests.pipeline;

import static org.apportion.tests.pipeline.Parts.BENCH;
import static org.apportion.tests.pipeline.Parts.TWO_FACTORS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apportion.api.BadInputException;
import org.apportion.api.Execution;
import org.apportion.api.Model;
import org.apportion.api.ModelFailedException;
import org.apportion.api.Monitor;
import org.apportion.api.Result;
import org.apportion.testkit.Bench;
import org.apportion.tests.pipeline.Parts.Counting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunFolderTest {
  private static final String STUDY = TWO_FACTORS + "method: sobol\nseed: 5\nruns: 200\n";

  @TempDir Path folder;

  private Result run(String study, Model model) {
    return BENCH.run(
        BENCH.parse(study), new Execution().withFolder(folder).withModel(model).withJobs(1));
  }

  private static Result unbroken(String study) {
    return BENCH.run(BENCH.parse(study), new Execution().withModel(new Counting()));
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(
            file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  @Test
  void holdsTheStudyTheRunsAndTheResults() throws IOException {
    run(STUDY, new Counting());
    assertThat(contents())
        .containsKeys("run.json", "study.yaml", "runs.bin", "results.json", "results.csv");
    JsonNode manifest = new ObjectMapper().readTree(folder.resolve("run.json").toFile());
    assertThat(manifest.path("format").asInt()).isEqualTo(1);
    assertThat(manifest.path("bundles").has("org.apportion.method.sobol")).isTrue();
  }

  @Test
  void aFinishedStudyRunsNothingAgain() {
    Result first = run(STUDY, new Counting());
    Counting again = new Counting();
    assertThat(run(STUDY, again).indices()).isEqualTo(first.indices());
    assertThat(again.ids).isEmpty();
  }

  @Test
  void aLargerBudgetRunsOnlyTheNewRows() {
    run(STUDY, new Counting());
    Counting more = new Counting();
    String larger = STUDY.replace("200", "400");
    assertThat(run(larger, more).indices()).isEqualTo(unbroken(larger).indices());
    assertThat(more.ids)
        .containsExactlyElementsOf(IntStream.rangeClosed(201, 400).boxed().toList());
  }

  @Test
  void aSmallerBudgetLosesNoRuns() {
    run(STUDY, new Counting());
    assertThat(run(STUDY.replace("200", "100"), new Counting()).runs()).isEqualTo(100);
    Counting again = new Counting();
    run(STUDY, again);
    assertThat(again.ids).isEmpty();
  }

  @Test
  void aDesignThatCannotGrowSaysSo() {
    run(STUDY + "sampler: lhs", new Counting());
    assertThatThrownBy(() -> run(STUDY.replace("200", "400") + "sampler: lhs", new Counting()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot be extended");
  }

  @Test
  void aDrawnSeedIsKeptForTheNextCall() {
    String open = STUDY.replace("seed: 5\n", "");
    assertThat(run(open, new Counting()).seed()).isEqualTo(run(open, new Counting()).seed());
  }

  @Test
  void aCancelledStudyResumesWhereItStopped() {
    Counting model = new Counting();
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return model.ids.size() >= 70;
          }
        };
    Execution execution =
        new Execution().withFolder(folder).withModel(model).withJobs(1).withMonitor(impatient);
    assertThatThrownBy(() -> BENCH.run(BENCH.parse(STUDY), execution))
        .isInstanceOf(CancellationException.class);
    Counting rest = new Counting();
    assertThat(run(STUDY, rest).indices()).isEqualTo(unbroken(STUDY).indices());
    assertThat(rest.ids).hasSize(130);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9, 30, 55})
  void aTornLastRecordCostsThatRunAlone(int lost) throws IOException {
    run(STUDY, new Counting());
    byte[] log = Files.readAllBytes(folder.resolve("runs.bin"));
    Files.write(folder.resolve("runs.bin"), Arrays.copyOf(log, log.length - lost));
    Counting rest = new Counting();
    assertThat(run(STUDY, rest).indices()).isEqualTo(unbroken(STUDY).indices());
    assertThat(rest.ids).containsExactly(200);
  }

  @Test
  void aFlippedBitCostsOneRunAndNeverChangesAFigure() throws IOException {
    Result first = run(STUDY, new Counting());
    byte[] log = Files.readAllBytes(folder.resolve("runs.bin"));
    int record = log.length / 200;
    for (int offset = 0; offset < record; offset += 3) {
      byte[] damaged = log.clone();
      damaged[100 * record + offset] ^= 0x10;
      Files.write(folder.resolve("runs.bin"), damaged);
      Counting rest = new Counting();
      assertThat(run(STUDY, rest).indices()).isEqualTo(first.indices());
      assertThat(rest.ids).containsExactly(101);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "x2: 'uniform(0, 1)' | x2: 'uniform(0, 2)' | the factor x2 is",
        "x2: | x3: | list of factors",
        "seed: 5 | seed: 6 | the seed is 5 there and 6 here",
        "method: sobol | method: {sobol: {second-order: true}} | second-order",
        "method: sobol | method: {sobol: {points: random}} | other points",
        "method: sobol | method: square | the sampler is",
      })
  void anotherStudyIsRefusedAndChangesNothing(String from, String to, String told)
      throws IOException {
    run(STUDY, new Counting());
    Map<String, String> before = contents();
    assertThatThrownBy(() -> run(STUDY.replace(from, to), new Counting()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("another study", told, "--out");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aChangedModelIsRefused() {
    run(STUDY, new Counting());
    Counting changed = new Counting();
    changed.fingerprint = "second";
    assertThatThrownBy(() -> run(STUDY, changed))
        .hasMessageContaining("the model, or a file of it, has changed");
  }

  @Test
  void runsOfAModelWithNoFingerprintAreReusedWithAWarning() {
    assertThat(Parts.codes(run(STUDY, Bench.model(2, Parts::linear))))
        .doesNotContain("model-unchecked");
    assertThat(Parts.codes(run(STUDY, Bench.model(2, x -> x[0])))).contains("model-unchecked");
  }

  @Test
  void aModelThatNeverWorkedMayBeMendedInPlace() {
    Counting broken = new Counting();
    broken.fails = id -> true;
    assertThatThrownBy(() -> run(STUDY, broken)).isInstanceOf(ModelFailedException.class);
    Counting mended = new Counting();
    mended.fingerprint = "second";
    assertThat(run(STUDY, mended).runs()).isEqualTo(200);
  }

  @Test
  void aFolderWithNoRunsTakesAnotherModelButNoOtherDesign() {
    Model unreadable =
        batch -> {
          throw new BadInputException("a syntax error", "Mend it.");
        };
    assertThatThrownBy(() -> run(STUDY, unreadable)).hasMessageContaining("syntax");
    assertThatThrownBy(() -> run(STUDY.replace("seed: 5", "seed: 6"), new Counting()))
        .hasMessageContaining("another study");
    assertThat(run(STUDY, new Counting()).runs()).isEqualTo(200);
  }

  @Test
  void aFolderOfOtherFilesIsLeftAlone() throws IOException {
    Files.writeString(folder.resolve("results.csv"), "mine");
    assertThatThrownBy(() -> run(STUDY, new Counting())).hasMessageContaining("not a run folder");
    assertThat(contents()).isEqualTo(Map.of("results.csv", "mine"));
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    run(STUDY, new Counting());
    Path manifest = folder.resolve("run.json");
    Files.writeString(
        manifest, Files.readString(manifest).replaceFirst("\"format\" : 1", "\"format\" : 2"));
    assertThatThrownBy(() -> run(STUDY, new Counting())).hasMessageContaining("has format 2");
  }

  @Test
  void aFolderInUseIsRefused() {
    AtomicReference<Throwable> second = new AtomicReference<>();
    Counting model = new Counting();
    model.fails =
        id -> {
          if (id == 1) {
            second.set(catchThrowable(() -> run(STUDY, new Counting())));
          }
          return false;
        };
    run(STUDY, model);
    assertThat(second.get()).isInstanceOf(BadInputException.class).hasMessageContaining("in use");
  }
}
