package org.apportion.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Turns finished runs into sensitivity measures.
 *
 * <p>The engine has dealt with failed runs, constant outputs and transforms before it calls: every
 * output is finite and varies. It adds output summaries, aggregates over series and the warning on
 * convergence afterwards.
 */
@ConsumerType
public interface Estimator extends Provider {
  /** The level of the intervals. Every method takes it without declaring it. */
  Option<Double> CONFIDENCE =
      Option.number("confidence", 0.95, 0.5, 0.9999, "the level of the intervals");

  /** The measures that it gives for each factor; a constant output gets them as undefined. */
  List<String> measures();

  /** Whether it reads designs of this {@link Layout#kind}. The engine refuses the others. */
  default boolean reads(String kind) {
    return kind.equals(Layout.PLAIN);
  }

  /** The sampler that it prefers. Users set that sampler's options among the method's own. */
  default Choice sampler(Options options) {
    return Choice.of("sobol");
  }

  /** Whether its measures keep their meaning when factors are correlated. */
  default boolean holdsForDependentFactors() {
    return false;
  }

  /** Whether it gives true indices of groups. If not, it sees the factors ungrouped. */
  default boolean handlesGroups() {
    return false;
  }

  /**
   * Refuses, before any run is spent, what {@link #estimate} would refuse afterwards.
   *
   * @throws BadInputException if it cannot analyse so many rows of this layout with these options
   */
  default void check(Factors factors, Layout layout, int rows, Options options) {}

  /** Adds the measures of every output of the sample to {@code findings}. */
  void estimate(Sample sample, Options options, Findings findings, Context context);
}
