package org.apportion.testkit.contract;

import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;

/** Runs clauses for the tests of the contracts themselves. */
final class Breaches {
  private Breaches() {}

  /** A line for each clause that is broken, with its name and its complaint. */
  static String of(List<Clause> clauses) {
    StringBuilder lines = new StringBuilder();
    for (Clause clause : clauses) {
      Throwable thrown = catchThrowable(clause.check()::run);
      if (thrown != null) {
        lines.append(clause.name()).append(": ").append(thrown.getMessage()).append('\n');
      }
    }
    return lines.toString();
  }
}
