package org.apportion.api;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Connects to one kind of model. Its name is the key under {@code model} in a study file. */
@ConsumerType
public interface ModelAdapter extends Provider {
  /**
   * Prepares the model without running it.
   *
   * @param settings what stands under the adapter's name; {@link Options#of} checks a mapping
   * @param study gives the factors, the constants and the folder at which relative paths start
   * @throws BadInputException if the settings are wrong
   */
  Model open(Setting settings, Study study, Context context);

  /** The factors that the model brings, for a study that declares none. */
  default Optional<Factors> factors(Setting settings) {
    return Optional.empty();
  }

  /**
   * The true indices of the model with the factors that it brings, where they are known. Their
   * method and intervals are not read.
   */
  default List<Index> exact(Setting settings) {
    return List.of();
  }
}
