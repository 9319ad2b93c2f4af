package org.apportion.api;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a study is carried out, as against what it asks. It is immutable: each {@code with} method
 * returns a changed copy.
 */
public final class Execution {
  /** The most jobs at once. */
  public static final int MAX_JOBS = 4096;

  private @Nullable Path folder;
  private int jobs = Runtime.getRuntime().availableProcessors();
  private Monitor monitor = Monitor.NONE;
  private OnFailure onFailure = OnFailure.STOP;
  private @Nullable Model model;

  /** What happens when some runs have failed. */
  public enum OnFailure {
    /** Refuse to analyse. */
    STOP,
    /** Leave out the blocks that hold them, and warn. */
    DROP
  }

  /** In memory, on all cores, in silence, and stopping at failed runs. */
  public Execution() {}

  private Execution copy(Consumer<Execution> change) {
    Execution copy = new Execution();
    copy.folder = folder;
    copy.jobs = jobs;
    copy.monitor = monitor;
    copy.onFailure = onFailure;
    copy.model = model;
    change.accept(copy);
    return copy;
  }

  /** The run folder; without one, nothing is saved. */
  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** A copy that writes, resumes or extends this run folder. */
  public Execution withFolder(Path value) {
    return copy(execution -> execution.folder = value);
  }

  /** How many things are done at once. It never changes a result. */
  public int jobs() {
    return jobs;
  }

  /** A copy with this parallelism, from 1 to {@link #MAX_JOBS}. */
  public Execution withJobs(int value) {
    if (value < 1 || value > MAX_JOBS) {
      throw new BadInputException("jobs is " + value, "Give a number from 1 to " + MAX_JOBS + ".");
    }
    return copy(execution -> execution.jobs = value);
  }

  /** Who hears of progress, and can cancel. */
  public Monitor monitor() {
    return monitor;
  }

  /** A copy with this monitor. */
  public Execution withMonitor(Monitor value) {
    return copy(execution -> execution.monitor = value);
  }

  /** What happens when some runs have failed. */
  public OnFailure onFailure() {
    return onFailure;
  }

  /** A copy with this treatment of failed runs. */
  public Execution withOnFailure(OnFailure value) {
    return copy(execution -> execution.onFailure = value);
  }

  /** The host's own model, if it has one. */
  public Optional<Model> model() {
    return Optional.ofNullable(model);
  }

  /** A copy that runs this model in place of the study's. The caller closes it. */
  public Execution withModel(Model value) {
    return copy(execution -> execution.model = value);
  }
}
