package org.apportion.model.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apportion.api.Estimate;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Index;

/** A benchmark with one output, y, whose variance can be split in closed form. */
interface Analytic extends Benchmark {
  /** With more factors than this, pairs are too many to list. */
  int MOST_PAIRED = 100;

  /** The output at these inputs. */
  double value(double[] x);

  /** Var(E[Y | X_u]), where u holds the positions that pass the test. */
  double closedVariance(IntPredicate u);

  @Override
  default void run(double[] x, double[] y) {
    y[0] = value(x);
  }

  /**
   * With V_u the closed variance of u and V that of all factors: S1 = V_i / V, ST = 1 - V_~i / V,
   * Sclosed = V_ij / V, S2 = Sclosed less both S1, and association = 1 - sum S1. The last three are
   * left out for dependent factors, where they are no shares of the variance.
   */
  @Override
  default List<Index> exact() {
    Factors factors = factors();
    List<String> names = factors.names();
    int count = names.size();
    double variance = closedVariance(any -> true);
    double[] first = new double[count];
    double[] total = new double[count];
    Arrays.setAll(first, i -> closedVariance(other -> other == i) / variance);
    Arrays.setAll(total, i -> 1 - closedVariance(other -> other != i) / variance);

    Findings exact = new Findings("exact");
    for (int i = 0; i < count; i++) {
      exact.add("y", "S1", names.get(i), Estimate.of(first[i]));
      exact.add("y", "ST", names.get(i), Estimate.of(total[i]));
    }
    if (factors.dependent()) {
      return exact.indices();
    }
    for (int i = 0; i < count && count <= MOST_PAIRED; i++) {
      for (int j = i + 1; j < count; j++) {
        Set<Integer> positions = Set.of(i, j);
        double closed = closedVariance(positions::contains) / variance;
        List<String> pair = List.of(names.get(i), names.get(j));
        exact.add("y", "S2", pair, Estimate.of(closed - first[i] - first[j]));
        exact.add("y", "Sclosed", pair, Estimate.of(closed));
      }
    }
    exact.add("y", "association", List.of(), Estimate.of(1 - Arrays.stream(first).sum()));
    return exact.indices();
  }

  /** The closed variance of u in a model of two factors, from those of each and of both. */
  static double ofTwo(IntPredicate u, double first, double second, double both) {
    if (u.test(0)) {
      return u.test(1) ? both : first;
    }
    return u.test(1) ? second : 0;
  }
}
