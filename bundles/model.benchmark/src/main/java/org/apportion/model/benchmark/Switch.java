package org.apportion.model.benchmark;

import java.util.function.IntPredicate;
import org.apportion.api.Factors;
import org.apportion.api.Option;
import org.apportion.api.Options;

/** y = x2 if x1 is above the threshold, and -x2 if not (Plischke et al. 2009, section 5.2). */
record Switch(double threshold) implements Analytic {
  static final Option<Double> THRESHOLD =
      Option.number("threshold", 0.5, 0, 1, "the value of x1 at which the sign changes");

  static Switch of(Options options) {
    return new Switch(options.get(THRESHOLD));
  }

  @Override
  public Factors factors() {
    return Benchmark.unitFactors(2);
  }

  @Override
  public double value(double[] x) {
    return x[0] > threshold ? x[1] : -x[1];
  }

  @Override
  public double closedVariance(IntPredicate u) {
    double meanSign = 1 - 2 * threshold;
    double square = meanSign * meanSign;
    return Analytic.ofTwo(u, (1 - square) / 4, square / 12, 1.0 / 3 - square / 4);
  }
}
