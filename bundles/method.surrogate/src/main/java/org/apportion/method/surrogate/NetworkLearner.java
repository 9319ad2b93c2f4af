package org.apportion.method.surrogate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apportion.api.Context;

/**
 * Fits a small {@link Network}. Each parameter has a ridge of its own, set by MacKay's (1992)
 * evidence rule, which removes those that the runs do not call for.
 */
final class NetworkLearner implements Learner {
  private static final int MOST_FACTORS = 12;
  private static final int FIRST = 4;
  private static final int SECOND = 4;
  private static final int WARM = 30;
  private static final int STEPS = 200;
  private static final int EVERY = 5;
  private static final int STARTS = 1;
  private static final double WORK = 2e9;
  private static final double RIDGE = 1;
  private static final double INIT = 1;
  private static final double PRUNE = 0.02;
  private static final double HARSH = 1;
  private static final int EARLY_ROWS = 800;

  @Override
  public String name() {
    return "a gated network";
  }

  @Override
  public Surrogate fit(Points points, double[][] outputs, Context context) {
    int[] factors = ChaosLearner.relevant(points, outputs[0], MOST_FACTORS, context);
    Inputs inputs = new Inputs(points, factors);
    Network network = new Network(inputs.size(), FIRST, SECOND);
    double[][] columns = inputs.of(points);
    double[] parameters = trained(network, columns, outputs[0], context);
    long used = Arrays.stream(parameters).filter(value -> value != 0).count();
    return new Sampled(
        factors,
        at -> network.values(parameters, inputs.of(at)),
        Logarithm.suits(outputs[0]),
        used + " weights",
        context);
  }

  private static Marquardt descent(
      Network network, double[][] all, double[] output, int most, double[] start) {
    int rows = Math.min(most, output.length);
    double[][] columns =
        Arrays.stream(all).map(c -> Arrays.copyOf(c, rows)).toArray(double[][]::new);
    double[][] room = new double[network.size()][rows];
    return new Marquardt(
        at -> network.values(at, columns),
        at -> network.derivatives(at, columns, room),
        Arrays.copyOf(output, rows),
        start);
  }

  private static double[] trained(
      Network network, double[][] columns, double[] output, Context context) {
    double[] ridge = new double[network.size()];
    Marquardt descent =
        IntStream.range(0, STARTS)
            .mapToObj(s -> warmed(network, columns, output, context.derive("start", s)))
            .min(Comparator.comparingDouble(Marquardt::error))
            .orElseThrow();
    Arrays.fill(ridge, RIDGE * Math.min(1, descent.error()));
    int rows = Math.min(EARLY_ROWS, output.length);
    double work = 0;
    for (int step = 0; step < STEPS && work < WORK && descent.error() > 1e-9; step += EVERY) {
      context.checkCancelled();
      reweigh(descent, ridge, rows);
      if (rows < output.length && (step >= STEPS / 4 || work > WORK / 4)) {
        rows = output.length;
        descent = descent(network, columns, output, rows, descent.parameters());
      }
      for (int k = 0; k < EVERY; k++) {
        descent.step(ridge);
      }
      double free = Arrays.stream(ridge).filter(Double::isFinite).count();
      work += EVERY * rows * free * free / 2;
    }
    return descent.parameters();
  }

  private static Marquardt warmed(
      Network network, double[][] columns, double[] output, Context context) {
    double[] start = start(network, context.random("weights", 0));
    Marquardt descent = descent(network, columns, output, EARLY_ROWS, start);
    for (int step = 0; step < WARM; step++) {
      context.checkCancelled();
      descent.step(Vectors.filled(start.length, RIDGE * Math.min(1, descent.error())));
    }
    return descent;
  }

  private static void reweigh(Marquardt descent, double[] ridge, int rows) {
    Optional<double[]> determined = descent.determined(ridge);
    if (determined.isEmpty()) {
      return;
    }
    double[] shares = determined.get();
    double noise = HARSH * descent.error() * rows / Math.max(1, rows - Arrays.stream(shares).sum());
    double[] parameters = descent.parameters().clone();
    for (int k = 0; k < ridge.length; k++) {
      double square = parameters[k] * parameters[k];
      if (shares[k] < PRUNE && square * ridge[k] < noise * PRUNE) {
        ridge[k] = Double.POSITIVE_INFINITY;
        parameters[k] = 0;
      } else if (Double.isFinite(ridge[k])) {
        ridge[k] = Math.max(1e-12, noise * Math.max(shares[k], PRUNE) / (square + 1e-30));
      }
    }
    descent.moveTo(parameters);
  }

  private static double[] start(Network network, SplittableRandom random) {
    double[] parameters = new double[network.size()];
    for (int unit = 0; unit < network.first() + network.second(); unit++) {
      int width = network.width(unit);
      for (int k = 0; k < 2 * width; k++) {
        double size = (k < width ? INIT : 0.3) / Math.sqrt(width);
        parameters[network.start(unit) + k] = size * random.nextGaussian();
      }
    }
    return parameters;
  }
}
