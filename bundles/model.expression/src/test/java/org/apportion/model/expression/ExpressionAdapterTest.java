package org.apportion.model.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apportion.api.BadInputException;
import org.apportion.api.Batch;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Factors;
import org.apportion.api.Model;
import org.apportion.api.Monitor;
import org.apportion.api.Provider;
import org.apportion.api.Setting;
import org.apportion.api.Study;
import org.junit.jupiter.api.Test;

class ExpressionAdapterTest {
  private static final Context CONTEXT =
      new Context(
          1,
          4,
          Monitor.NONE,
          new Context.Services() {
            @Override
            public <T extends Provider> T find(Class<T> kind, Choice choice) {
              throw new AssertionError("formulas need no service");
            }
          });

  private static Model open(Setting settings, double a) {
    Factors factors = new Factors(Factors.unitCube(3).list(), Map.of("a", a), List.of());
    Study study = new Study("study", Path.of(".")).withFactors(factors);
    return new ExpressionAdapter().open(settings, study, CONTEXT);
  }

  /** A model of lines such as "y: x1", which stand from line 1 on. */
  private static Model open(String... lines) {
    Map<String, Setting> entries = new LinkedHashMap<>();
    for (String line : lines) {
      String[] parts = line.split(": ", 2);
      entries.put(parts[0], Setting.ofText(parts[1], "study.yaml:" + (entries.size() + 1)));
    }
    return open(Setting.ofMap(entries, "study.yaml:1"), 7);
  }

  private static Batch run(Model model, double[]... inputs) {
    Batch batch = new Batch(IntStream.rangeClosed(1, inputs[0].length).toArray(), inputs, 1, null);
    model.evaluate(batch);
    return batch;
  }

  @Test
  void singleFormulaIsNamedY() {
    Model model = open(Setting.ofText("sin(x1) + a*sin(x2)^2 + 0.1*x3^4*sin(x1)", ""), 7);
    Batch batch = run(model, new double[][] {{Math.PI / 6}, {Math.PI / 4}, {2}});
    assertThat(model.outputs()).containsExactly("y");
    assertThat(batch.output("y")[0]).isCloseTo(0.5 + 3.5 + 0.8, within(1e-14));
    assertThat(batch.failures()).isEmpty();
  }

  @Test
  void outputsKeepTheirOrderAndUseEarlierOnes() {
    Model model = open("z[1]: x1 + x2", "e: `z[1]` * x3", "b: e - `z[1]`", "fixed: 2*a");
    Batch batch = run(model, new double[][] {{1, 2}, {3, 4}, {5, 6}});
    assertThat(batch.outputs()).containsExactly("z[1]", "e", "b", "fixed");
    assertThat(batch.output("b")).containsExactly(16, 30);
    assertThat(batch.output("fixed")).containsExactly(14, 14);
  }

  @Test
  void failedRunsNameTheFirstFormulaThatFailed() {
    double[] x = {1, -1, 0};
    Batch batch = run(open("u: x1", "v: log(u)", "w: v + 1"), x, x, x);
    assertThat(batch.failures()).containsOnlyKeys(1, 2);
    assertThat(batch.failures().get(1)).contains("'v' at study.yaml:2 is undefined");
    assertThat(batch.failures().get(2)).contains("'v' at study.yaml:2 is infinite");
  }

  @Test
  void threadsShareOneModel() {
    Model model = open("u: x1 + x2", "y: u*u - x3^2");
    CONTEXT.parallel(
        200,
        task -> {
          double[] x = IntStream.range(task, task + model.batchSize()).asDoubleStream().toArray();
          double[] expected =
              IntStream.range(0, x.length).mapToDouble(i -> 3 * x[i] * x[i]).toArray();
          assertThat(run(model, x, x, x).output("y")).isEqualTo(expected);
        });
  }

  @Test
  void errorsCarryThePlaceOfTheirFormula() {
    assertRefused("study.yaml:2: unknown name 'x4'", "u: x1", "v: x4");
    assertRefused("study.yaml:2: 'x1' names both an output and a factor", "u: 1", "x1: 2");
    assertRefused("study.yaml:1: 'a' names both an output and a constant", "a: 1");
    assertRefused("study.yaml:1: the formula is empty", "u: ");
    assertRefused("study.yaml:1: the model has no formula");
    assertRefused("only the outputs above its own", "u: v", "v: x1");
    assertRefused("only the outputs above its own", "u: u + 1");
  }

  private static void assertRefused(String message, String... lines) {
    assertThatThrownBy(() -> open(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void listsAreRefused() {
    Setting list = Setting.ofList(List.of(Setting.ofText("x1", "study.yaml:3")), "study.yaml:2");
    assertThatThrownBy(() -> open(list, 7)).hasMessageStartingWith("study.yaml:2: expected");
    assertThatThrownBy(() -> open(Setting.ofMap(Map.of("y", list), "study.yaml:1"), 7))
        .hasMessageStartingWith("study.yaml:2: expected a single value");
  }

  @Test
  void theFingerprintFollowsMeaningAlone() {
    String original = open("y: a*x1 - x2^2").fingerprint();
    assertThat(open("y:  (a * `x1`)\n -x2 ** 2.0").fingerprint()).isEqualTo(original);
    assertThat(open(Setting.ofText("a*x1 - x2^2", ""), 7).fingerprint()).isEqualTo(original);
    assertThat(
            List.of(
                original,
                open(Setting.ofText("a*x1 - x2^2", ""), Math.nextUp(7.0)).fingerprint(),
                open("z: a*x1 - x2^2").fingerprint(),
                open("y: a*x1 + x2^2").fingerprint(),
                open("y: a*x2 - x1^2").fingerprint(),
                open("y: a*(x1 - x2)^2").fingerprint(),
                open("y: x1 < x2 < x3").fingerprint(),
                open("y: min((x1 < x2) < x3, x1)").fingerprint(),
                open("y: (x1 < x2) < x3").fingerprint()))
        .doesNotHaveDuplicates();
  }
}
