package org.apportion.method.screening;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apportion.api.Law;
import org.apportion.numerics.Normal;

/**
 * The least constant C of a law for which Var f(Z) is at most C E[f'(Z)^2] for every smooth f
 * (Roustant, Barthe and Iooss 2017). Z is the factor, or its logarithm if the law is lognormal or
 * loguniform: the first has no constant of its own, and the second only a loose one.
 *
 * @param root the square root of C; infinite if there is no constant
 */
record Poincare(double root, boolean logarithmic) {
  private static final Pattern TEXT = Pattern.compile("(\\w+)\\(([^,)]+)(?:, ([^,)]+))?.*");
  private static final int CELLS = 2000;

  /** The grid ends at this normal score, beyond which a double no longer resolves 1 - p. */
  private static final double REACH = 7.5;

  private static final int MOST_ROUNDS = 5000;
  private static final double SETTLED = 1e-10;

  /** The constant of a law that has a density. */
  static Poincare of(Law law) {
    Matcher text = TEXT.matcher(law.text());
    String name = text.matches() ? text.group(1) : "";
    boolean logarithmic = name.equals("lognormal") || name.equals("loguniform");
    DoubleUnaryOperator quantile = logarithmic ? p -> Math.log(law.quantile(p)) : law::quantile;
    double low = quantile.applyAsDouble(0);
    double high = quantile.applyAsDouble(1);
    double root;
    if (name.endsWith("uniform")) {
      root = (high - low) / Math.PI;
    } else if (name.endsWith("normal") && Double.isInfinite(low) && Double.isInfinite(high)) {
      root = Double.parseDouble(text.group(3));
    } else {
      double ofTail = Double.isInfinite(high) ? 2 * tailScale(name, text) : 0;
      root = Double.isInfinite(ofTail) ? ofTail : Math.max(ofTail, ofGrid(quantile));
    }
    return new Poincare(root, logarithmic);
  }

  /** A tail like exp(-x / b) makes C at least 4 b^2, which no finite grid reaches. */
  private static double tailScale(String name, Matcher text) {
    return switch (name) {
      case "exponential" -> 1 / Double.parseDouble(text.group(2));
      case "gamma", "gumbel" -> Double.parseDouble(text.group(3));
      case "weibull" -> {
        double shape = Double.parseDouble(text.group(2));
        double scale = shape < 1 ? Double.POSITIVE_INFINITY : Double.parseDouble(text.group(3));
        yield shape > 1 ? 0 : scale;
      }
      default -> 0;
    };
  }

  /** Puts a grid on the law's quantiles, scaled to a span of 1, and solves on it. */
  private static double ofGrid(DoubleUnaryOperator quantile) {
    double[] p = new double[CELLS + 1];
    double[] x = new double[CELLS + 1];
    int nodes = 0;
    for (int i = 0; i <= CELLS; i++) {
      p[nodes] = Normal.cdf(REACH * (2.0 * i / CELLS - 1));
      x[nodes] = quantile.applyAsDouble(p[nodes]);
      if (nodes == 0 || (p[nodes] > p[nodes - 1] && x[nodes] > x[nodes - 1])) {
        nodes++;
      }
    }
    double span = x[nodes - 1] - x[0];
    double[] masses = new double[nodes];
    double[] resistances = new double[nodes - 1];
    for (int cell = 0; cell < nodes - 1; cell++) {
      double mass = p[cell + 1] - p[cell];
      masses[cell] += mass / 2;
      masses[cell + 1] += mass / 2;
      resistances[cell] = Math.pow((x[cell + 1] - x[cell]) / span, 2) / mass;
    }
    return span * Math.sqrt(largestRatio(masses, resistances));
  }

  /** The largest Var f / E[f'^2], by inverse iteration on -(density f')' = density f / C. */
  private static double largestRatio(double[] masses, double[] resistances) {
    double total = Arrays.stream(masses).sum();
    double[] f = new double[masses.length];
    Arrays.setAll(f, i -> i);
    double ratio = 0;
    double energy = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double mean = IntStream.range(0, f.length).mapToDouble(i -> masses[i] * f[i]).sum() / total;
      Arrays.setAll(f, i -> f[i] - mean);
      double variance =
          IntStream.range(0, f.length).mapToDouble(i -> masses[i] * f[i] * f[i]).sum();
      if (variance / energy < ratio * (1 + SETTLED)) {
        break;
      }
      ratio = variance / energy;
      double[] flows = flows(masses, f);
      energy = 0;
      f[0] = 0;
      for (int cell = 0; cell < flows.length; cell++) {
        double flow = flows[cell] / Math.sqrt(variance);
        f[cell + 1] = f[cell] + flow * resistances[cell];
        energy += flow * flow * resistances[cell];
      }
    }
    return ratio;
  }

  /** For each cell, the integral of a centred, rising f above it, summed from the nearer end. */
  private static double[] flows(double[] masses, double[] f) {
    double[] flows = new double[f.length - 1];
    double sum = 0;
    int cell = 0;
    for (; cell < flows.length && f[cell] < 0; cell++) {
      sum -= masses[cell] * f[cell];
      flows[cell] = sum;
    }
    sum = 0;
    for (int above = flows.length; above > cell; above--) {
      sum += masses[above] * f[above];
      flows[above - 1] = sum;
    }
    return flows;
  }
}
