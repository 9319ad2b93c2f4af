package org.apportion.testkit.contract;

import static org.apportion.testkit.contract.Clause.require;
import static org.apportion.testkit.contract.Clause.requireThrown;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apportion.api.BadInputException;
import org.apportion.api.Batch;
import org.apportion.api.Choice;
import org.apportion.api.Factors;
import org.apportion.api.Model;
import org.apportion.api.ModelAdapter;
import org.apportion.api.Setting;
import org.apportion.api.Study;

/** What a model adapter owes, for the model of one study. */
record ModelContract(Fixture fixture, Study asked) {
  private static final int ROWS = 6;

  List<Clause> clauses() {
    return List.of(
        new Clause("fills its outputs and leaves its inputs", this::fills),
        new Clause("repeats its outputs, whatever the batches and jobs", this::repeats),
        new Clause("keeps its fingerprint", this::fingerprint),
        new Clause("refuses settings that it does not know", this::refuses));
  }

  private Choice choice() {
    return asked.model().orElseThrow();
  }

  private ModelAdapter adapter() {
    return fixture.services().find(ModelAdapter.class, choice());
  }

  private Study study() {
    Study seeded = asked.withSeed(Fixture.SEED);
    return asked.factors().size() > 0
        ? seeded
        : seeded.withFactors(adapter().factors(choice().settings()).orElseThrow());
  }

  private Model open(int jobs) {
    return adapter().open(choice().settings(), study(), fixture.context(jobs));
  }

  /** Runs from {@code first} on, each with inputs that depend on its number alone. */
  private Batch batch(int first, int count) {
    Factors factors = study().factors();
    double[][] inputs = new double[factors.size()][count];
    for (int row = 0; row < count; row++) {
      SplittableRandom random = fixture.context(1).random("inputs", first + row);
      for (int factor = 0; factor < factors.size(); factor++) {
        inputs[factor][row] = factors.get(factor).law().quantile(random.nextDouble(0.05, 0.95));
      }
    }
    int[] ids = IntStream.rangeClosed(first + 1, first + count).toArray();
    return new Batch(ids, inputs, Fixture.SEED, null);
  }

  private void fills() {
    try (Model model = open(1)) {
      require(model.batchSize() >= 1, "its batch size is %s", model.batchSize());
      int count = Math.min(ROWS, model.batchSize());
      Batch batch = batch(0, count);
      model.evaluate(batch);
      require(batch.failures().isEmpty(), "runs failed: %s", batch.failures());
      require(!batch.outputs().isEmpty(), "it gave no output");
      require(
          model.outputs().isEmpty()
              || Set.copyOf(model.outputs()).equals(Set.copyOf(batch.outputs())),
          "it declares the outputs %s, but gave %s",
          model.outputs(),
          batch.outputs());
      for (String output : batch.outputs()) {
        require(
            Arrays.stream(batch.output(output)).allMatch(Double::isFinite),
            "a value of %s is not finite",
            output);
      }
      Batch untouched = batch(0, count);
      for (int factor = 0; factor < study().factors().size(); factor++) {
        require(Arrays.equals(untouched.input(factor), batch.input(factor)), "it changed an input");
      }
    }
  }

  private void repeats() {
    List<Map<String, Double>> together = rows(ROWS, 1);
    List<Map<String, Double>> apart = rows(1, Fixture.MANY_JOBS);
    require(together.equals(apart), "the same runs gave %s, and then %s", together, apart);
  }

  private List<Map<String, Double>> rows(int mostAtOnce, int jobs) {
    List<Map<String, Double>> rows =
        Stream.<Map<String, Double>>generate(TreeMap::new).limit(ROWS).toList();
    try (Model model = open(jobs)) {
      int size = Math.min(mostAtOnce, model.batchSize());
      fixture
          .context(jobs)
          .parallel(
              (ROWS + size - 1) / size,
              part -> {
                Batch batch = batch(part * size, Math.min(size, ROWS - part * size));
                model.evaluate(batch);
                for (String output : batch.outputs()) {
                  for (int row = 0; row < batch.size(); row++) {
                    rows.get(batch.id(row) - 1).put(output, batch.output(output)[row]);
                  }
                }
              });
    }
    return rows;
  }

  private void fingerprint() {
    try (Model first = open(1);
        Model second = open(Fixture.MANY_JOBS)) {
      require(
          first.fingerprint().equals(second.fingerprint()),
          "its fingerprint changed from one opening to the next, so no study could resume");
    }
  }

  private void refuses() {
    Setting empty = Setting.ofMap(Map.of(), "contract");
    Setting nonsense =
        Setting.ofMap(
            Map.of("no-such-setting", Setting.ofList(List.of(empty), "contract")), "contract");
    requireThrown(
        BadInputException.class,
        "for the settings " + nonsense,
        () -> adapter().open(nonsense, study(), fixture.context(1)).close());
  }
}
