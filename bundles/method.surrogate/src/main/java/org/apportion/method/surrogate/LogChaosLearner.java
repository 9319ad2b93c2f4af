package org.apportion.method.surrogate;

import java.util.Arrays;
import org.apportion.api.Context;
import org.apportion.numerics.Ranks;

/**
 * Fits a chaos expansion to the logarithm of a skewed output. Models with heavy tails are mostly
 * simple there, and only such a fit can tell how the tail goes on beyond the runs.
 */
final class LogChaosLearner implements Learner {

  private static final int ROUNDS = 3;
  private static final int MOST_TERMS = 200;

  /** A polynomial may run wild, so it is cut off this many top tenths above the largest run. */
  private static final double HEADROOM = 2;

  @Override
  public String name() {
    return "chaos of the logarithm";
  }

  @Override
  public boolean suits(double[] output) {
    return Logarithm.suits(output);
  }

  @Override
  public Surrogate fit(Points points, double[][] outputs, Context context) {
    double[] output = outputs[0];
    Logarithm map = Logarithm.evening(output);
    for (int round = 0; round < ROUNDS; round++) {
      LeastSquares pilot = ChaosLearner.pilot(points, map.apply(output), context).fit();
      double[][] span = new double[pilot.size()][];
      Arrays.setAll(span, pilot::orthonormal);
      map = map.minimising(other -> deviance(other.apply(output), span));
    }
    double[] logs = map.apply(output);
    Chaos chaos = ChaosLearner.single(points, logs, MOST_TERMS, context);
    Arrays.sort(logs);
    double largest = logs[logs.length - 1];
    double ceiling = largest + HEADROOM * (largest - Ranks.quantile(logs, 0.9));
    Logarithm chosen = map;
    return new Sampled(
        chaos.factors(),
        at -> {
          double[] values = chaos.predict(at)[0];
          Arrays.setAll(values, i -> chosen.undo(Math.min(ceiling, values[i])));
          return values;
        },
        true,
        chaos.size(),
        context);
  }

  /** Box and Cox's criterion: the misfit of the logarithms, with the map's Jacobian. */
  private static double deviance(double[] logs, double[][] span) {
    double[] along = Vectors.dots(logs, span, span.length);
    double[] residuals = Vectors.minus(logs, Vectors.combine(span, along));
    return Math.log(Vectors.dot(residuals, residuals) + Double.MIN_NORMAL) + 2 * Vectors.mean(logs);
  }
}
