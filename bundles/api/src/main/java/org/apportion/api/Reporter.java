package org.apportion.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes a result in one format. */
@ConsumerType
public interface Reporter extends Provider {
  /** Writes the result, text as UTF-8, and leaves the stream open. */
  void write(Result result, OutputStream out) throws IOException;

  /** Writes a comparison of methods likewise, if the format has a form for one. */
  default void write(Comparison comparison, OutputStream out) throws IOException {
    throw new BadInputException(
        "this format has no form for a comparison", "Choose text, json, csv or html.");
  }

  /** The name of the file that it adds to every run folder, if it adds one. */
  default Optional<String> fileName() {
    return Optional.empty();
  }
}
