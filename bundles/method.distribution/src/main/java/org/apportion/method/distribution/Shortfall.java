package org.apportion.method.distribution;

import org.apportion.api.Factors;
import org.apportion.api.Findings;

/** The warning for a group that makes more classes than the runs can fill. */
final class Shortfall {
  private Shortfall() {}

  static void warn(String method, Factors.Group group, Findings findings) {
    String remedy = group.members().length > 1 ? "make the group smaller" : "merge rare labels";
    findings.warn(
        "few-runs",
        "The runs are too few to fill the classes of %s, so its %s is undefined. Add runs, or %s."
            .formatted(group.name(), method, remedy));
  }
}
