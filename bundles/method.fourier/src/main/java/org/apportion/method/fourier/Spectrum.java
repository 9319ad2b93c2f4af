package org.apportion.method.fourier;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * An output's Fourier coefficients along one curve of N points, c(f) = mean of y(j) exp(-2 pi i f j
 * / N) (Saltelli, Tarantola and Chan 1999, eq. A.1). Frequencies count modulo N.
 */
final class Spectrum {
  private final int replicate;
  private final double[] re;
  private final double[] im;
  private final double variance;

  /** Takes over the values, which are in the order of the curve. */
  Spectrum(int replicate, double[] values, Fourier fourier) {
    this.replicate = replicate;
    int length = values.length;
    re = values;
    im = new double[length];
    fourier.transform(re, im);
    double sum = 0;
    for (int f = 0; f < length; f++) {
      re[f] /= length;
      im[f] /= length;
      sum += f == 0 ? 0 : re[f] * re[f] + im[f] * im[f];
    }
    variance = sum;
  }

  /** The independent repetition of the design to which the curve belongs. */
  int replicate() {
    return replicate;
  }

  int length() {
    return re.length;
  }

  /** The highest frequency below Nyquist's. */
  int highest() {
    return (re.length - 1) / 2;
  }

  /** The variance of the output along the curve. */
  double variance() {
    return variance;
  }

  double re(long frequency) {
    return re[Math.floorMod(frequency, re.length)];
  }

  double im(long frequency) {
    return im[Math.floorMod(frequency, re.length)];
  }

  /** The variance at a frequency and its negative. */
  double power(long frequency) {
    return 2 * (re(frequency) * re(frequency) + im(frequency) * im(frequency));
  }

  /** The variance at the frequencies above one and up to another. */
  double power(int above, int upTo) {
    double sum = 0;
    for (int f = above + 1; f <= upTo; f++) {
      sum += power(f);
    }
    return sum;
  }

  /** The mean over curves of a figure of each. */
  static double mean(List<Spectrum> curves, ToDoubleFunction<Spectrum> figure) {
    return curves.stream().mapToDouble(figure).sum() / curves.size();
  }

  /** The variance as the papers take it, from the spectrum of each curve (appendix B). */
  static double publishedVariance(List<Spectrum> curves) {
    return mean(curves, curve -> curve.power(0, curve.highest()));
  }

  /** The variance that interference moves to frequency 0, where it shifts each curve's mean. */
  static double betweenCurves(List<Spectrum> curves) {
    double grand = mean(curves, curve -> curve.re(0));
    double spread = mean(curves, curve -> Math.pow(curve.re(0) - grand, 2));
    return curves.size() < 2 ? 0 : spread * curves.size() / (curves.size() - 1);
  }

  /** The variance along and between curves, which is unbiased when their phases are random. */
  static double wholeVariance(List<Spectrum> curves) {
    return mean(curves, Spectrum::variance) + betweenCurves(curves);
  }
}
