package org.apportion.model.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Index;
import org.apportion.api.Law;
import org.apportion.numerics.law.Laws;

/** A test model with its settings applied. It keeps no state between runs. */
interface Benchmark {
  /** The factors that it brings. */
  Factors factors();

  /** The names of its outputs. */
  default List<String> outputs() {
    return List.of("y");
  }

  /**
   * Writes the outputs of one run to {@code y}.
   *
   * @param x the inputs, in the order of {@link #factors}
   * @throws ArithmeticException if the model is not defined there, with the reason
   */
  void run(double[] x, double[] y);

  /** Its true indices; none if they have no closed form. */
  List<Index> exact();

  /** The factors x1, x2, ..., each uniform from 0 to 1. */
  static Factors unitFactors(int count) {
    Law unit = Laws.uniform(0, 1);
    return Factors.of(
        IntStream.rangeClosed(1, count).mapToObj(i -> Factor.of("x" + i, unit)).toList());
  }
}
