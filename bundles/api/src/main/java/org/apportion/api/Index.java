package org.apportion.api;

import java.util.List;

/**
 * One figure of a result. NaN marks an undefined value, or a missing interval.
 *
 * @param measure such as {@code S1} or {@code ST}
 * @param factors the factors or groups in declared order; empty for a figure of the whole output
 */
public record Index(
    String output,
    String method,
    String measure,
    List<String> factors,
    double value,
    double low,
    double high) {
  /** Copies the list. */
  public Index {
    factors = List.copyOf(factors);
  }

  /** Whether both ends of the interval are known. */
  public boolean hasInterval() {
    return !Double.isNaN(low) && !Double.isNaN(high);
  }
}
