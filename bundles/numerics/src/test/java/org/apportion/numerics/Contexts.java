package org.apportion.numerics;

import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Monitor;
import org.apportion.api.Provider;

/** Contexts for code that needs no other service. */
final class Contexts {
  private Contexts() {}

  static Context of(long seed, int jobs) {
    return new Context(
        seed,
        jobs,
        Monitor.NONE,
        new Context.Services() {
          @Override
          public <T extends Provider> T find(Class<T> kind, Choice choice) {
            throw new AssertionError("no service is needed");
          }
        });
  }
}
