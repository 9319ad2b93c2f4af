package org.apportion.tests.pipeline;

import static org.apportion.tests.pipeline.Parts.TWO_FACTORS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apportion.api.BadInputException;
import org.apportion.api.Comparison;
import org.apportion.api.Context;
import org.apportion.api.Estimate;
import org.apportion.api.Estimator;
import org.apportion.api.Execution;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Index;
import org.apportion.api.Model;
import org.apportion.api.ModelAdapter;
import org.apportion.api.Options;
import org.apportion.api.Sample;
import org.apportion.api.Setting;
import org.apportion.api.Study;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;

class CompareTest {
  /** Gives the factors 0.3 and 0.7, each within 0.15 and 0.05, whatever the runs say. */
  private static final class Stubborn implements Estimator {
    @Override
    public String description() {
      return "Always the same answer";
    }

    @Override
    public List<String> measures() {
      return List.of("S1");
    }

    @Override
    public void estimate(Sample sample, Options options, Findings findings, Context context) {
      findings.add("y", "S1", "x1", Estimate.around(0.3, 0.15));
      findings.add("y", "S1", "x2", Estimate.around(0.7, 0.05));
    }
  }

  private static final class Linear implements ModelAdapter {
    @Override
    public String description() {
      return "y = x1 + 2 x2";
    }

    @Override
    public Model open(Setting settings, Study study, Context context) {
      return Bench.model(2, Parts::linear);
    }

    @Override
    public Optional<Factors> factors(Setting settings) {
      return Optional.of(Factors.unitCube(2));
    }

    @Override
    public List<Index> exact(Setting settings) {
      return List.of(truth("x1", 0.2), truth("x2", 0.8));
    }

    private static Index truth(String factor, double value) {
      return new Index("y", "exact", "S1", List.of(factor), value, Double.NaN, Double.NaN);
    }
  }

  private static final Bench BENCH =
      Bench.create()
          .with(Estimator.class, "stubborn", new Stubborn())
          .with(ModelAdapter.class, "linear", new Linear());

  private static Comparison compare(String study, int jobs) {
    return BENCH.compare(
        List.of(BENCH.parse("model: linear\n" + study)), 5, 1, new Execution().withJobs(jobs));
  }

  private static String written(String format, Comparison comparison) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BENCH.reporter(format).write(comparison, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aThirdPartysEstimatorIsScored() throws IOException {
    Comparison comparison = compare("method: stubborn\nruns: 50", 2);
    JsonNode score =
        new ObjectMapper().readTree(written("json", comparison)).at("/entries/0/scores/0");
    Map.of("error", 0.2, "bias", 0.2, "spread", 0.0, "coverage", 0.5, "width", 0.2)
        .forEach(
            (name, exact) ->
                assertThat(score.path(name).asDouble(-1)).as(name).isCloseTo(exact, within(1e-12)));
    assertThat(written("text", comparison))
        .containsPattern("S1 +50 +stubborn +50 +0.2 +0.2 +\\S+ +50% +0.2");
  }

  @Test
  void repeatsDifferButTheJobsChangeNothing() {
    Comparison comparison = compare("method: sobol\nruns: 200", 1);
    assertThat(comparison.entries().get(0).totalErrors("S1")).hasSize(5).doesNotHaveDuplicates();
    assertThat(compare("method: sobol\nruns: 200", 3)).isEqualTo(comparison);
  }

  @Test
  void aBudgetTooSmallForOneMethodSparesTheOthers() throws IOException {
    Comparison comparison = compare("method: [sobol, stubborn]\nruns: 10", 2);
    assertThat(comparison.entries().get(1).figures()).hasSize(2);
    assertThat(written("text", comparison)).contains("No sobol at 10 runs", "--runs 32");
  }

  @Test
  void anOptionGoesToTheMethodsThatTakeIt() {
    Study study = BENCH.parse("model: linear\nmethod: [sobol, stubborn]\nruns: 120");
    Function<String, Comparison> with =
        key ->
            BENCH.compare(
                List.of(study.withOverrides(Map.of(key, Setting.ofText("true", "")))),
                2,
                1,
                new Execution());
    assertThat(with.apply("second-order").entries())
        .extracting(Comparison.Entry::refusal)
        .containsExactly("", "");
    assertThatThrownBy(() -> with.apply("second-odrer"))
        .hasMessageContaining("Did you mean 'second-order'?");
  }

  @Test
  void aModelWithNoKnownAnswerIsRefused() {
    assertThatThrownBy(() -> compare(TWO_FACTORS, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not known");
  }
}
