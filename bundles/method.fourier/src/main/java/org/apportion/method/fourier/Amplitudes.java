package org.apportion.method.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;

/**
 * An effect's terms as one curve shows them. A main effect is the sum over p of a(p) sqrt(2) cos(pi
 * p u) of the factor's quantile u, and its variance is the sum of a(p)^2. Turned back by the wave's
 * phase, the Fourier coefficient at the p-th harmonic is a(p) plus interference.
 *
 * @param inPhase the real parts: unbiased for a(p) when phases are random
 * @param quadrature the imaginary parts, which hold interference alone
 */
record Amplitudes(Spectrum spectrum, double[] inPhase, double[] quadrature) {
  /** The first harmonics of a wave. */
  static Amplitudes of(Spectrum spectrum, Wave wave, int harmonics) {
    return at(
        spectrum,
        harmonics,
        term -> (term + 1L) * wave.frequency(),
        term -> (term + 1) * wave.phase());
  }

  /** Terms at any frequencies, with phases in cycles. */
  static Amplitudes at(
      Spectrum spectrum, int terms, IntToLongFunction frequency, IntToDoubleFunction phase) {
    double[] inPhase = new double[terms];
    double[] quadrature = new double[terms];
    for (int term = 0; term < terms; term++) {
      double angle = 2 * Math.PI * phase.applyAsDouble(term);
      double cos = Math.sqrt(2) * Math.cos(angle);
      double sin = Math.sqrt(2) * Math.sin(angle);
      double re = spectrum.re(frequency.applyAsLong(term));
      double im = spectrum.im(frequency.applyAsLong(term));
      inPhase[term] = re * cos + im * sin;
      quadrature[term] = im * cos - re * sin;
    }
    return new Amplitudes(spectrum, inPhase, quadrature);
  }

  int replicate() {
    return spectrum.replicate();
  }

  int terms() {
    return inPhase.length;
  }

  static List<Spectrum> spectra(List<Amplitudes> curves) {
    return curves.stream().map(Amplitudes::spectrum).toList();
  }

  /** The papers' partial variance: all power at the first terms, averaged over the curves. */
  static double published(List<Amplitudes> curves, int terms) {
    double sum = 0;
    for (Amplitudes curve : curves) {
      for (int term = 0; term < terms; term++) {
        sum += square(curve.inPhase[term]) + square(curve.quadrature[term]);
      }
    }
    return sum / curves.size();
  }

  /** For each term, the square of its mean amplitude. It holds the noise of that mean too. */
  static double[] pooled(List<Amplitudes> curves, int terms) {
    double[] power = sums(curves, terms);
    Arrays.setAll(power, term -> square(power[term] / curves.size()));
    return power;
  }

  /**
   * For each term, a(p)^2 without bias: the mean product of the amplitudes of two different curves.
   * A single curve gives its power in phase less that in quadrature.
   */
  static double[] crossed(List<Amplitudes> curves, int terms) {
    int count = curves.size();
    double[] power = sums(curves, terms);
    for (int term = 0; term < terms; term++) {
      double own = 0;
      for (Amplitudes curve : curves) {
        own += square(count == 1 ? curve.quadrature[term] : curve.inPhase[term]);
      }
      power[term] = (square(power[term]) - own) / Math.max(1, count * (count - 1.0));
    }
    return power;
  }

  /** For each term, the variance that interference gives its mean amplitude, from quadrature. */
  static double[] interference(List<Amplitudes> curves) {
    double[] noise = new double[curves.get(0).terms()];
    for (Amplitudes curve : curves) {
      Arrays.setAll(noise, term -> noise[term] + square(curve.quadrature[term] / curves.size()));
    }
    return noise;
  }

  /** The same from quadrature and from the spread between the curves together. */
  static double[] noise(List<Amplitudes> curves) {
    int count = curves.size();
    double[] sums = sums(curves, curves.get(0).terms());
    double[] noise = new double[sums.length];
    for (Amplitudes curve : curves) {
      for (int term = 0; term < noise.length; term++) {
        double spread = square(curve.inPhase[term] - sums[term] / count);
        noise[term] += (spread + square(curve.quadrature[term])) / (2 * count - 1) / count;
      }
    }
    return noise;
  }

  private static double[] sums(List<Amplitudes> curves, int terms) {
    double[] sums = new double[terms];
    for (Amplitudes curve : curves) {
      for (int term = 0; term < terms; term++) {
        sums[term] += curve.inPhase[term];
      }
    }
    return sums;
  }

  private static double square(double value) {
    return value * value;
  }
}
