package org.apportion.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Points in the unit cube. The engine takes each coordinate through its factor's law. */
@ConsumerType
public interface Design {
  /** How the rows are arranged. */
  Layout layout();

  /** The number of rows, a multiple of the layout's block size. */
  int rows();

  /**
   * Writes row {@code first + i} to {@code columns[factor][i]} for each i below {@code count}. May
   * be called for any rows, in any order, from several threads at once.
   */
  void fill(int first, int count, double[][] columns);

  /** Whether a larger budget gives the same layout and starts with the same rows. */
  default boolean extensible() {
    return false;
  }

  /**
   * Whether the points already follow the factors' correlations. If not, the engine takes a plain
   * design through a Gaussian copula, and refuses any other when there are correlations.
   */
  default boolean correlated() {
    return false;
  }

  /** All rows at once, as {@code dimensions} columns. */
  default double[][] columns(int dimensions) {
    double[][] columns = new double[dimensions][rows()];
    fill(0, rows(), columns);
    return columns;
  }
}
