package org.apportion.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service through which a host program runs studies. Any number may run at once.
 *
 * <p>Its methods throw {@link BadInputException} for what the user must mend, {@link
 * ModelFailedException} when the model fails, and {@link CancellationException} when the monitor
 * cancels.
 */
@ProviderType
public interface Apportion {
  /**
   * An installed provider.
   *
   * @param kind the service interface
   * @param options all that users can set for it; for a method, those of its sampler too
   * @param bundle the symbolic name and version of its bundle
   * @param active false if another provider of this kind and name has a higher service ranking
   */
  record Installed(
      Class<? extends Provider> kind,
      String name,
      String description,
      List<Option<?>> options,
      String bundle,
      boolean active) {}

  /**
   * What a study would cost, and one trial run of its model.
   *
   * @param study as it was resolved
   * @param runs the runs that its design takes from the budget
   * @param trial the finished trial run; absent if the study has no model
   * @param time how long the trial run took
   */
  record Checked(Study study, Layout layout, int runs, Optional<Batch> trial, Duration time) {}

  /** Reads a study file. */
  Study read(Path file);

  /** Reads the text of a study file, whose relative paths start at {@code directory}. */
  Study parse(String text, Path directory);

  /** Validates a study and tries one run of its model. Nothing is saved. */
  Checked check(Study study, Execution execution);

  /** Samples, runs the model and analyses. A run folder that exists is resumed or extended. */
  Result run(Study study, Execution execution);

  /** The reporter of this name. */
  Reporter reporter(String format);

  /** Every installed provider, by kind and name. */
  List<Installed> installed();
}
