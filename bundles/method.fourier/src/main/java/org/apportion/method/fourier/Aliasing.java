package org.apportion.method.fourier;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apportion.api.Sample;
import org.apportion.numerics.Moments;

/**
 * Finds factors that repeat rapidly along another. Quasi-random points do that in some pairs of
 * their dimensions, and the harmonics of one factor then take in the effect of the other. A pair
 * that is plainly dependent is left alone, since its shared effect belongs to both.
 */
final class Aliasing {
  /** A smaller share of the output's variance is not worth a search or a warning. */
  static final double NOTABLE = 0.01;

  /** For each output, so many of the strongest factors are looked for. */
  private static final int MOST_SOUGHT = 4;

  /** Plain dependence shows in so many of the first harmonics. */
  private static final int PLAIN = 2;

  /** Chance stays below so many standard errors of the noise. */
  private static final double BEYOND_CHANCE = 10;

  private final Sample sample;
  private final SortedRuns runs;
  private final Fourier fourier;
  private final Map<Integer, double[]> spectra = new HashMap<>();

  /** Looks along the factor by which these runs are sorted. */
  Aliasing(Sample sample, SortedRuns runs, Fourier fourier) {
    this.sample = sample;
    this.runs = runs;
    this.fourier = fourier;
  }

  /**
   * The share of an output's variance that a factor's harmonics may have taken from others.
   *
   * @param indices the first-order index of each factor
   */
  double borrowed(int factor, int harmonics, double[] indices) {
    return IntStream.range(0, indices.length)
        .filter(other -> other != factor && indices[other] > NOTABLE)
        .boxed()
        .sorted(Comparator.comparingDouble(other -> -indices[other]))
        .limit(MOST_SOUGHT)
        .mapToDouble(other -> indices[other] * repeated(other, harmonics))
        .sum();
  }

  /** The share of another factor's own variance that lies at these harmonics. */
  private double repeated(int other, int harmonics) {
    double[] shares = spectra.computeIfAbsent(other, this::spectrum);
    double noise = 1.0 / sample.rows();
    double plain = Arrays.stream(shares, 0, PLAIN).sum();
    double lambda = (harmonics - PLAIN) * noise;
    double rapid = (Arrays.stream(shares, PLAIN, harmonics).sum() - lambda) / (1 - lambda);
    boolean dependent = plain > NOTABLE + 2 * BEYOND_CHANCE * noise;
    return !dependent && rapid > BEYOND_CHANCE * Math.sqrt(2.0 * harmonics) * noise ? rapid : 0;
  }

  private double[] spectrum(int other) {
    double[] sorted = runs.arrange(Moments.standardised(sample.input(other)));
    return Arrays.stream(MainEffectFit.amplitudes(sorted, fourier)).map(a -> a * a).toArray();
  }
}
