package org.apportion.cli.service;

import java.io.OutputStream;
import org.osgi.annotation.versioning.ProviderType;

/** Runs command lines in a process that outlives them. */
@ProviderType
public interface ProductCommands {
  /** Runs one, with its result going to {@code out}, and returns its exit code. */
  int execute(String[] arguments, OutputStream out);

  /** Cancels those under way, and says whether there were any. */
  boolean cancel();
}
