package org.apportion.method.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apportion.api.Factors;
import org.apportion.numerics.Copula;
import org.apportion.numerics.Ranks;

/** One curve of a random balance design: the factors' waves, and where each run lies on them. */
final class RbdCurve {
  private final RbdPlan.Role role;
  private final int replicate;
  private final int points;
  private final List<Wave> waves = new ArrayList<>();

  /** For each factor and run, the point of the wave; empty for a factor that is not permuted. */
  private final int[][] positions;

  RbdCurve(RbdPlan plan, int block) {
    Factors factors = plan.factors();
    role = plan.roles().get(block % plan.roles().size());
    replicate = block / plan.roles().size();
    points = plan.points();
    positions = new int[factors.size()][0];
    SplittableRandom random = Common.random(plan.seed(), block);
    for (int factor = 0; factor < factors.size(); factor++) {
      waves.add(Wave.shifted(plan.frequency(role, factor), random));
      int path = role.path(factors, factor);
      if (path != RbdPlan.PERIODIC) {
        positions[factor] = path == factor ? Ranks.shuffled(points, random) : positions[path];
      }
    }
    if (factors.dependent()) {
      correlate(Copula.of(factors));
    }
  }

  RbdPlan.Role role() {
    return role;
  }

  Wave wave(int factor) {
    return waves.get(factor);
  }

  boolean permutes(int factor) {
    return positions[factor].length > 0;
  }

  /** A factor's quantile in one of the curve's runs. */
  double at(int factor, int run) {
    return waves.get(factor).at(permutes(factor) ? positions[factor][run] : run, points);
  }

  /** The spectrum of the runs from {@code first} on, in the order in which a factor is periodic. */
  Spectrum along(int factor, double[] output, int first, Fourier fourier) {
    double[] values = new double[points];
    for (int run = 0; run < points; run++) {
      values[positions[factor][run]] = output[first + run];
    }
    return new Spectrum(replicate, values, fourier);
  }

  /** The spectrum of those runs as they stand, in which the factors that are not permuted show. */
  Spectrum asRun(double[] output, int first, Fourier fourier) {
    return new Spectrum(replicate, Arrays.copyOfRange(output, first, first + points), fourier);
  }

  /** Takes the permutations as ranks and rearranges them, as Xu and Gertner (2008) do. */
  private void correlate(Copula copula) {
    copula.rearrange(positions);
    for (int factor = 0; factor < positions.length; factor++) {
      Wave wave = waves.get(factor);
      int[] ranks = positions[factor];
      int[] byRank =
          Ranks.order(IntStream.range(0, points).mapToDouble(j -> wave.at(j, points)).toArray());
      Arrays.setAll(ranks, run -> byRank[ranks[run]]);
    }
  }
}
