package org.apportion.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Chooses the points at which the model is run. */
@ConsumerType
public interface Sampler extends Provider {
  /**
   * The option of a sampler that arranges the points of a plain one, which it gets from {@link
   * Context#points}. A study's plain {@code sampler} arrives through it.
   */
  Option<Choice> POINTS =
      Option.of(
          "points", "sampler", "sobol", "the plain sampler that supplies points", Choice::from);

  /** The {@link Layout#kind} of its designs. */
  default String kind() {
    return Layout.PLAIN;
  }

  /**
   * Makes a design of at most {@code budget} rows, with a column for each factor. The same
   * arguments and seed give the same design.
   *
   * @throws BadInputException if the budget is too small; the message gives the least that works
   */
  Design design(Factors factors, int budget, Options options, Context context);
}
