package org.apportion.method.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** One effect's share of the variance, from its amplitudes on replicate curves. */
final class Effect {
  /** Where the noise is white, so many harmonics count even if none stands out. */
  static final int LEAST_HARMONICS = 8;

  /** With fewer curves, interference can line up by chance and pass for a high harmonic. */
  private static final int ENOUGH_TO_SEARCH = 4;

  private final List<Amplitudes> curves;
  private final int harmonics;

  /** From some of the curves to the effect's variance. */
  private final Function<List<Amplitudes>, Bracket> partial;

  private Effect(
      List<Amplitudes> curves, int harmonics, Function<List<Amplitudes>, Bracket> partial) {
    this.curves = curves;
    this.harmonics = harmonics;
    this.partial = partial;
  }

  /**
   * An effect among other periodic factors. Products of different curves' amplitudes remove the
   * interference.
   *
   * @param order the design keeps so many terms apart from other effects
   */
  static Effect amidInterference(List<Amplitudes> curves, int order) {
    if (curves.isEmpty()) {
      return new Effect(curves, 0, kept -> Bracket.UNDEFINED);
    }
    int searched = curves.size() < ENOUGH_TO_SEARCH ? order : curves.get(0).terms();
    Harmonics chosen = Harmonics.amidInterference(curves, order, searched);
    return new Effect(
        curves, chosen.count(), kept -> chosen.sum(Amplitudes.crossed(kept, chosen.count())));
  }

  /**
   * An effect among permuted factors, whose white noise is taken from each harmonic as by Tissot
   * and Prieur (2012).
   */
  static Effect overNoise(List<Amplitudes> curves) {
    if (curves.isEmpty()) {
      return new Effect(curves, 0, kept -> Bracket.UNDEFINED);
    }
    double[] all = Amplitudes.pooled(curves, curves.get(0).terms());
    Harmonics chosen = Harmonics.overFloor(all, floor(curves, all), LEAST_HARMONICS, all.length);
    return new Effect(
        curves,
        chosen.count(),
        kept -> {
          double[] power = Amplitudes.pooled(kept, chosen.count());
          double floor = floor(kept, power);
          Arrays.setAll(power, term -> power[term] - floor);
          return chosen.sum(power);
        });
  }

  /** The highest harmonic that the data called for. */
  int harmonics() {
    return harmonics;
  }

  /** With harmonics chosen from the data and the bias corrected. */
  Figure corrected() {
    return Figure.of(curves, Amplitudes::replicate, this::share);
  }

  /** With the same harmonics and their noise. */
  Figure uncorrected() {
    return reporting(kept -> Arrays.stream(Amplitudes.pooled(kept, harmonics)).sum());
  }

  /** The papers' estimate from the first harmonics (Saltelli et al. 1999, appendix B). */
  Figure published(int count) {
    return reporting(kept -> Amplitudes.published(kept, count));
  }

  /** Another estimate of the effect's variance, whose interval holds the corrected one. */
  Figure reporting(ToDoubleFunction<List<Amplitudes>> other) {
    return Figure.of(
        curves,
        Amplitudes::replicate,
        kept ->
            share(kept)
                .reporting(
                    other.applyAsDouble(kept),
                    Spectrum.publishedVariance(Amplitudes.spectra(kept))));
  }

  /** Each harmonic's share of the variance, noise included. */
  double[] shares() {
    if (curves.isEmpty()) {
      return new double[0];
    }
    double variance = variance(curves);
    return Arrays.stream(Amplitudes.pooled(curves, curves.get(0).terms()))
        .map(power -> power / variance)
        .toArray();
  }

  /** The variance that these harmonics leave, spread over the degrees of freedom that are left. */
  private static double floor(List<Amplitudes> curves, double[] power) {
    double degrees = curves.size() * (curves.get(0).spectrum().length() - 1.0) - power.length;
    return Math.max(0, variance(curves) - Arrays.stream(power).sum()) / degrees;
  }

  private Bracket share(List<Amplitudes> kept) {
    return partial.apply(kept).over(variance(kept));
  }

  private static double variance(List<Amplitudes> curves) {
    return Spectrum.wholeVariance(Amplitudes.spectra(curves));
  }
}
