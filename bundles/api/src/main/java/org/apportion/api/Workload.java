package org.apportion.api;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The runs that a study still needs. Its methods may be called from several threads at once. */
@ProviderType
public interface Workload {
  /** The study, as it was resolved. */
  Study study();

  /** The model, open in this process. */
  Model model();

  /** The run folder, if the study has one. */
  Optional<Path> folder();

  /** The ids of the runs to make, ascending. */
  int[] pending();

  /** The inputs of these runs. */
  Batch batch(int[] ids);

  /**
   * Saves an evaluated batch.
   *
   * @throws ModelFailedException if the model fails so often that the study should stop
   */
  void record(Batch batch);
}
