package org.apportion.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a study file says. It is immutable: each {@code with} method returns a changed copy. */
public final class Study {
  /** The largest budget. */
  public static final int MAX_RUNS = 1_000_000_000;

  private String name;
  private final Path directory;
  private Factors factors = Factors.NONE;
  private @Nullable Choice model;
  private List<Choice> methods = List.of();
  private Map<String, Setting> overrides = Map.of();
  private @Nullable Choice sampler;
  private Choice runner = Choice.of("local");
  private OptionalInt runs = OptionalInt.empty();
  private OptionalLong seed = OptionalLong.empty();
  private OptionalDouble precision = OptionalDouble.empty();
  private int replicates = 1;

  /** An empty study whose relative paths start at {@code directory}. */
  public Study(String name, Path directory) {
    this.name = name;
    this.directory = directory;
  }

  private Study copy(Consumer<Study> change) {
    Study copy = new Study(name, directory);
    copy.factors = factors;
    copy.model = model;
    copy.methods = methods;
    copy.overrides = overrides;
    copy.sampler = sampler;
    copy.runner = runner;
    copy.runs = runs;
    copy.seed = seed;
    copy.precision = precision;
    copy.replicates = replicates;
    change.accept(copy);
    return copy;
  }

  /** Its name: that of its file, without the extension. */
  public String name() {
    return name;
  }

  /** A copy with this name. */
  public Study withName(String value) {
    return copy(study -> study.name = value);
  }

  /** The folder at which the model's relative paths start. */
  public Path directory() {
    return directory;
  }

  /** The model's inputs; {@link Factors#NONE} if the model is to bring its own. */
  public Factors factors() {
    return factors;
  }

  /** A copy with these inputs. */
  public Study withFactors(Factors value) {
    return copy(study -> study.factors = value);
  }

  /** The model adapter and its settings; absent if the model is run elsewhere or by the host. */
  public Optional<Choice> model() {
    return Optional.ofNullable(model);
  }

  /** A copy with this model. */
  public Study withModel(Choice value) {
    return copy(study -> study.model = value);
  }

  /** The methods, which share one design; none asks for the default. */
  public List<Choice> methods() {
    return methods;
  }

  /** A copy with these methods. */
  public Study withMethods(List<Choice> value) {
    return copy(study -> study.methods = List.copyOf(value));
  }

  /** Options that go to every method, and to the sampler, that declares them. */
  public Map<String, Setting> overrides() {
    return overrides;
  }

  /** A copy with these overrides. */
  public Study withOverrides(Map<String, Setting> value) {
    return copy(study -> study.overrides = Collections.unmodifiableMap(new LinkedHashMap<>(value)));
  }

  /** The sampler; absent to follow the methods' preference. */
  public Optional<Choice> sampler() {
    return Optional.ofNullable(sampler);
  }

  /** A copy with this sampler. */
  public Study withSampler(Choice value) {
    return copy(study -> study.sampler = value);
  }

  /** The runner; {@code local} unless changed. */
  public Choice runner() {
    return runner;
  }

  /** A copy with this runner. */
  public Study withRunner(Choice value) {
    return copy(study -> study.runner = value);
  }

  /** The budget of model runs in all. */
  public OptionalInt runs() {
    return runs;
  }

  /** A copy with this budget, from 1 to {@link #MAX_RUNS}. */
  public Study withRuns(int value) {
    require(value >= 1 && value <= MAX_RUNS, "runs", value, "from 1 to " + MAX_RUNS);
    return copy(study -> study.runs = OptionalInt.of(value));
  }

  /** The seed; if absent, one is drawn and recorded. */
  public OptionalLong seed() {
    return seed;
  }

  /** A copy with this seed. */
  public Study withSeed(long value) {
    return copy(study -> study.seed = OptionalLong.of(value));
  }

  /** The half-width of the intervals at which the study stops before its budget is spent. */
  public OptionalDouble precision() {
    return precision;
  }

  /** A copy with this target precision. */
  public Study withPrecision(double value) {
    require(value > 0 && value < 1, "precision", value, "above 0 and below 1");
    return copy(study -> study.precision = OptionalDouble.of(value));
  }

  /** How often a stochastic model is run at each point of the design. */
  public int replicates() {
    return replicates;
  }

  /** A copy with this many replicates. */
  public Study withReplicates(int value) {
    require(value >= 1 && value <= 1_000_000, "replicates", value, "from 1 to 1000000");
    return copy(study -> study.replicates = value);
  }

  private static void require(boolean holds, String key, Number value, String range) {
    if (!holds) {
      throw new BadInputException(key + " is " + value, "Give a number " + range + ".");
    }
  }
}
