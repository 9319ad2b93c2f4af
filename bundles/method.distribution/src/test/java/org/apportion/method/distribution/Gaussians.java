package org.apportion.method.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.numerics.Moments;
import org.apportion.numerics.Normal;
import org.apportion.numerics.sample.NormalEquations;
import org.apportion.testkit.Bench;

/**
 * The model 3 a + 2 b + c / 2 of standard normal factors, with d idle. Each factor has a Gaussian
 * copula with the output, from which {@link #exact} integrates the measures by brute force.
 */
final class Gaussians {
  static final Bench BENCH = Bench.create();
  static final List<String> NAMES = List.of("a", "b", "c", "d");
  static final double[] SLOPES = {3, 2, 0.5, 0};

  private static final int GRID = 200;
  private static final int CLASSES = 10;

  private Gaussians() {}

  static Result run(String method, int runs, long seed) {
    return BENCH.run(
        "factors: {a: '%1$s', b: '%1$s', c: '%1$s', d: '%1$s'}\nmethod: %2$s\nruns: %3$s\nseed: %4$s"
            .formatted("normal(0, 1)", method, runs, seed),
        x -> NormalEquations.dot(x, SLOPES, x.length));
  }

  static Result run(String factors, String formula, String method, int runs) {
    return BENCH.run(
        "factors: {%s}\nmodel: {expression: '%s'}\nmethod: %s\nruns: %s\nseed: 1"
            .formatted(factors, formula, method, runs));
  }

  static Index index(Result result, String measure, String... factors) {
    return result.find("y", measure, factors).orElseThrow();
  }

  /** A method's measure, at its defaults, of a factor that explains this share of the variance. */
  static double exact(String method, double share) {
    double[][] excess = excess(Math.sqrt(share));
    double[] gaps = gaps(excess);
    double[] sorted = Arrays.stream(gaps).sorted().toArray();
    return switch (method) {
      case "delta" ->
          Arrays.stream(excess).flatMapToDouble(Arrays::stream).map(Math::abs).sum() / 2;
      case "pawn" -> (sorted[CLASSES / 2 - 1] + sorted[CLASSES / 2]) / 2;
      // The copula is symmetric, so classes of the output give the same gaps as those of the
      // factor.
      case "regional" -> Moments.mean(gaps);
      case "smirnov" -> gaps[CLASSES - 1] / 0.9;
      default -> hsic(excess) / hsic(excess(1 - 1e-12));
    };
  }

  static double share(int factor) {
    return SLOPES[factor] * SLOPES[factor] / NormalEquations.dot(SLOPES, SLOPES, SLOPES.length);
  }

  /** The Kolmogorov-Smirnov distance of each tenth of the factor. */
  static double[] gaps(double[][] excess) {
    double[] gaps = new double[CLASSES];
    double[] reached = new double[CLASSES];
    for (int j = 0; j < GRID; j++) {
      for (int i = 0; i < GRID; i++) {
        reached[i * CLASSES / GRID] += CLASSES * excess[i][j];
      }
      Arrays.setAll(gaps, each -> Math.max(gaps[each], Math.abs(reached[each])));
    }
    return gaps;
  }

  /** The probability of each cell of ranks, less that under independence. */
  static double[][] excess(double correlation) {
    double spread = Math.sqrt(1 - correlation * correlation);
    double[] edges = new double[GRID + 1];
    Arrays.setAll(edges, j -> Normal.quantile((double) j / GRID));
    double[][] cells = new double[GRID][GRID];
    for (int i = 0; i < GRID; i++) {
      double mean = correlation * Normal.quantile((i + 0.5) / GRID);
      double[] below =
          Arrays.stream(edges).map(edge -> Normal.cdf((edge - mean) / spread)).toArray();
      Arrays.setAll(cells[i], j -> (below[j + 1] - below[j] - 1.0 / GRID) / GRID);
    }
    return cells;
  }

  /** The trace of K E K E', for the symmetric excess E. */
  private static double hsic(double[][] excess) {
    double[][] smoothed = new double[GRID][GRID];
    for (int i = 0; i < GRID; i++) {
      double centre = i;
      double[] kernel = new double[GRID];
      Arrays.setAll(kernel, j -> Math.exp(-6 * Math.pow((j - centre) / GRID, 2)));
      Arrays.setAll(smoothed[i], j -> NormalEquations.dot(kernel, excess[j], GRID));
    }
    return IntStream.range(0, GRID * GRID)
        .mapToDouble(
            cell -> smoothed[cell / GRID][cell % GRID] * smoothed[cell % GRID][cell / GRID])
        .sum();
  }
}
