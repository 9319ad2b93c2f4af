package org.apportion.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apportion.api.Apportion;
import org.apportion.api.BadInputException;
import org.apportion.api.Batch;
import org.apportion.api.Choice;
import org.apportion.api.Comparison;
import org.apportion.api.Execution;
import org.apportion.api.Model;
import org.apportion.api.ModelAdapter;
import org.apportion.api.ModelFailedException;
import org.apportion.api.Reporter;
import org.apportion.api.Result;
import org.apportion.api.Study;
import org.apportion.api.Table;
import org.apportion.engine.analysis.FailedRuns;
import org.apportion.engine.plan.Plan;
import org.apportion.engine.plan.Registration;
import org.apportion.engine.plan.Registry;
import org.apportion.engine.store.Finished;
import org.apportion.engine.store.RunFolder;
import org.apportion.engine.store.Runs;
import org.apportion.io.StudyFiles;

/** The host's service, for any source of providers. It keeps nothing between calls. */
public abstract class Engine implements Apportion {
  /** For a subclass that knows where the providers are. */
  protected Engine() {}

  /** The providers that are installed now, oldest first. */
  protected abstract List<Registration> registrations();

  private Registry registry() {
    return new Registry(registrations());
  }

  @Override
  public Study read(Path file) {
    return StudyFiles.read(file);
  }

  @Override
  public Study parse(String text, Path directory) {
    return StudyFiles.parse(text, "study", directory);
  }

  @Override
  public Result run(Study study, Execution execution) {
    Registry registry = registry();
    Study continued = continued(study, execution);
    Plan plan = Plan.of(continued, execution, registry);
    StudyRun run = new StudyRun(plan, execution, registry);
    return withModel(
        plan,
        execution,
        registry,
        model -> {
          if (continued.seed().isEmpty()) {
            execution
                .monitor()
                .message("The study has no seed, so " + plan.context().seed() + " was drawn.");
          }
          return run.run(model);
        });
  }

  /** A study that leaves its seed or budget open takes those of the folder that it continues. */
  private static Study continued(Study study, Execution execution) {
    return execution
        .folder()
        .flatMap(RunFolder::manifest)
        .map(
            stored ->
                study
                    .withSeed(study.seed().orElse(stored.seed()))
                    .withRuns(study.runs().orElse(stored.budget())))
        .orElse(study);
  }

  @Override
  public Checked check(Study study, Execution execution) {
    Registry registry = registry();
    Plan plan = Plan.of(study, execution, registry);
    StudyRun run = new StudyRun(plan, execution, registry);
    if (study.model().isEmpty() && execution.model().isEmpty()) {
      return new Checked(
          plan.study(), plan.design().layout(), plan.runs(), Optional.empty(), Duration.ZERO);
    }
    return withModel(
        plan,
        execution,
        registry,
        model -> {
          run.requireRoom(model);
          return trial(plan, model);
        });
  }

  private static Checked trial(Plan plan, Model model) {
    int[] first = {1};
    Batch batch = new Batch(first, plan.inputs(first), plan.context().seed(), null);
    long start = System.nanoTime();
    model.evaluate(batch);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    plan.context().checkCancelled();
    Runs runs = new Runs(1);
    if (runs.add(Finished.of(batch, plan.study().factors().size())) > 0) {
      throw new ModelFailedException(
          "the study is valid, but a trial run of the model failed"
              + FailedRuns.examples(runs, plan.study().factors())
              + "\n  Mend the model or the factors' ranges.");
    }
    return new Checked(plan.study(), plan.design().layout(), plan.runs(), Optional.of(batch), time);
  }

  private static <T> T withModel(
      Plan plan, Execution execution, Registry registry, Function<Model, T> use) {
    if (execution.model().isPresent()) {
      return use.apply(execution.model().get());
    }
    Choice choice =
        plan.study()
            .model()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "the study '" + plan.study().name() + "' has no model",
                        "Add one, as in 'model: {expression: {y: x1 + x2}}'. The installed kinds are: "
                            + String.join(", ", registry.active(ModelAdapter.class).keySet())
                            + "."));
    ModelAdapter adapter = registry.find(ModelAdapter.class, choice);
    try (Model model = adapter.open(choice.settings(), plan.study(), plan.context())) {
      return use.apply(model);
    }
  }

  @Override
  public Reporter reporter(String format) {
    return registry().find(Reporter.class, Choice.of(format));
  }

  @Override
  public List<Installed> installed() {
    return Listing.of(registry());
  }

  @Override
  public Table sample(Study study, Execution execution) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void supply(Path folder, int[] ids, Map<String, double[]> outputs) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Study stored(Path folder) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Result analyze(Study study, Path folder, Execution execution) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Result analyze(Study study, Table table, Execution execution) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Comparison compare(List<Study> studies, int repeats, long seed, Execution execution) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Model open(Study study, Execution execution) {
    throw new UnsupportedOperationException();
  }
}
