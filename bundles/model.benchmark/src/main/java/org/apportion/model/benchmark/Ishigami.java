package org.apportion.model.benchmark;

import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Law;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.numerics.law.Laws;

/** y = sin x1 + a sin^2 x2 + b x3^4 sin x1 on [-pi, pi]^3 (Plischke et al. 2009, section 5.1). */
record Ishigami(double a, double b) implements Analytic {
  static final Option<Double> A = Option.number("a", 7, -1e6, 1e6, "the weight of sin(x2)^2");
  static final Option<Double> B = Option.number("b", 0.1, -1e6, 1e6, "the weight of x3^4 sin(x1)");

  static Ishigami of(Options options) {
    return new Ishigami(options.get(A), options.get(B));
  }

  @Override
  public Factors factors() {
    Law circle = Laws.uniform(-Math.PI, Math.PI);
    return Factors.of(Stream.of("x1", "x2", "x3").map(name -> Factor.of(name, circle)).toList());
  }

  @Override
  public double value(double[] x) {
    double sine = Math.sin(x[1]);
    double square = x[2] * x[2];
    return Math.sin(x[0]) * (1 + b * square * square) + a * sine * sine;
  }

  @Override
  public double closedVariance(IntPredicate u) {
    double fourth = Math.pow(Math.PI, 4);
    double first = Math.pow(1 + b * fourth / 5, 2) / 2;
    double second = a * a / 8;
    double firstAndThird = Math.pow(b * fourth, 2) * (1.0 / 18 - 1.0 / 50);
    return (u.test(0) ? first : 0)
        + (u.test(1) ? second : 0)
        + (u.test(0) && u.test(2) ? firstAndThird : 0);
  }
}
