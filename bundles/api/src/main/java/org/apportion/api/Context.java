package org.apportion.api;

import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.osgi.annotation.versioning.ProviderType;

/** What a provider gets from its surroundings: random streams, threads, and other services. */
public final class Context {
  private final long seed;
  private final int jobs;
  private final Monitor monitor;
  private final Services services;

  /** Finds providers by name. */
  @ProviderType
  public interface Services {
    /**
     * The provider of this kind and name.
     *
     * @throws BadInputException if none is installed
     */
    <T extends Provider> T find(Class<T> kind, Choice choice);
  }

  /** Makes a context that uses up to {@code jobs} threads. */
  public Context(long seed, int jobs, Monitor monitor, Services services) {
    if (jobs < 1) {
      throw new IllegalArgumentException("jobs must be positive, but is " + jobs);
    }
    this.seed = seed;
    this.jobs = jobs;
    this.monitor = monitor;
    this.services = services;
  }

  /** The seed from which this context's streams derive. */
  public long seed() {
    return seed;
  }

  /** The random stream of one task. It depends on the seed and the arguments, never on threads. */
  public SplittableRandom random(String task, long index) {
    return new SplittableRandom(Seeds.ofTask(seed, task, index));
  }

  /** A context whose streams are independent of this one's, as for a replicate. */
  public Context derive(String task, long index) {
    return new Context(Seeds.ofTask(seed, task, index), jobs, monitor, services);
  }

  /** How many things may be done at once. */
  public int jobs() {
    return jobs;
  }

  /** Where progress and messages go. */
  public Monitor monitor() {
    return monitor;
  }

  /** Throws a CancellationException if the user has cancelled. Call it often in long loops. */
  public void checkCancelled() {
    if (monitor.isCancelled()) {
      throw new CancellationException("the study was cancelled");
    }
  }

  /**
   * Calls {@code task} with 0 to {@code count - 1} on up to {@link #jobs} threads, and waits. After
   * an exception or a cancellation no further task starts. A call from within a task stays on its
   * thread.
   */
  public void parallel(int count, IntConsumer task) {
    Workers.run(
        count,
        jobs,
        index -> {
          checkCancelled();
          task.accept(index);
        });
  }

  /** Another installed provider, for a method that builds on it. */
  public <T extends Provider> T service(Class<T> kind, String name) {
    return services.find(kind, Choice.of(name));
  }

  /** Exactly {@code count} points of a plain sampler in a unit cube; see {@link Sampler#POINTS}. */
  public Design points(Choice sampler, int dimensions, int count) {
    Sampler found = services.find(Sampler.class, sampler);
    if (!found.kind().equals(Layout.PLAIN)) {
      throw sampler
          .settings()
          .error(
              "the sampler '" + sampler.name() + "' does not make plain points",
              "Choose one that does, such as sobol, lhs or random.");
    }
    Options options = Options.of(sampler.name(), found.options(), sampler.settings());
    Design design = found.design(Factors.unitCube(dimensions), count, options, this);
    if (design.rows() != count) {
      throw sampler
          .settings()
          .error(
              "the sampler '%s' made %s points where %s were needed"
                  .formatted(sampler.name(), design.rows(), count),
              "Choose another sampler or another number of runs.");
    }
    return design;
  }
}
