package org.apportion.model.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.apportion.api.Factors;
import org.apportion.api.Option;
import org.apportion.api.Options;

/**
 * y = e_i(a x1) + e_j(b x2) + e_k(c x1 x2) on the unit square, where e_n is the exponential series
 * up to the power n (Saltelli and Sobol' 1995, eq. 20).
 *
 * @param terms y less its constant part, which is 3
 */
record PowerSeries(List<Term> terms) implements Analytic {
  /** At this power the series is the exponential to rounding, for any rate allowed. */
  private static final int HIGHEST = 60;

  private static final double STEEPEST = 10;
  private static final double CONSTANT = 3;

  static final Option<Integer> I = Option.integer("i", 1, 1, HIGHEST, "the last power of a x1");
  static final Option<Integer> J = Option.integer("j", 1, 1, HIGHEST, "the last power of b x2");
  static final Option<Integer> K = Option.integer("k", 5, 1, HIGHEST, "the last power of c x1 x2");
  static final Option<Double> A = Option.number("a", 1, -STEEPEST, STEEPEST, "the rate of x1");
  static final Option<Double> B = Option.number("b", 1, -STEEPEST, STEEPEST, "the rate of x2");
  static final Option<Double> C = Option.number("c", 2, -STEEPEST, STEEPEST, "the rate of x1 x2");

  /** weight * x1^first * x2^second. */
  record Term(double weight, int first, int second) {}

  static PowerSeries of(Options options) {
    List<Term> terms = new ArrayList<>();
    addSeries(terms, options.get(I), new Term(options.get(A), 1, 0));
    addSeries(terms, options.get(J), new Term(options.get(B), 0, 1));
    addSeries(terms, options.get(K), new Term(options.get(C), 1, 1));
    return new PowerSeries(List.copyOf(terms));
  }

  private static void addSeries(List<Term> terms, int last, Term argument) {
    double weight = 1;
    for (int n = 1; n <= last; n++) {
      weight *= argument.weight() / n;
      terms.add(new Term(weight, n * argument.first(), n * argument.second()));
    }
  }

  @Override
  public Factors factors() {
    return Benchmark.unitFactors(2);
  }

  @Override
  public double value(double[] x) {
    double sum = CONSTANT;
    for (Term term : terms) {
      sum += term.weight() * Math.pow(x[0], term.first()) * Math.pow(x[1], term.second());
    }
    return sum;
  }

  @Override
  public double closedVariance(IntPredicate u) {
    return meanSquare(u) - meanSquare(none -> false);
  }

  /** E[E[Y | X_u]^2]: the mean of y y', where two runs share the factors of u and no others. */
  private double meanSquare(IntPredicate u) {
    double sum = 0;
    for (Term one : terms) {
      for (Term other : terms) {
        sum +=
            one.weight()
                * other.weight()
                * moment(one.first(), other.first(), u.test(0))
                * moment(one.second(), other.second(), u.test(1));
      }
    }
    return sum;
  }

  private static double moment(int p, int q, boolean shared) {
    return shared ? 1.0 / (p + q + 1) : 1.0 / ((p + 1) * (q + 1));
  }
}
