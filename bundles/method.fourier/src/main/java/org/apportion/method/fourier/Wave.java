package org.apportion.method.fourier;

import java.util.SplittableRandom;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * How a factor moves along a curve of N points: at point j it has gone through t = frequency * j /
 * N + phase cycles, and its quantile is arccos(cos(2 pi t)) / pi. That is eq. 20 of Saltelli,
 * Tarantola and Chan (1999), with the phase counted from the trough.
 */
record Wave(int frequency, double phase) {
  /** Phases are stored with the design, so they are kept short. */
  private static final double PHASES = 1e9;

  /** A wave with a uniformly random phase. */
  static Wave shifted(int frequency, SplittableRandom random) {
    return new Wave(frequency, Math.floor(random.nextDouble() * PHASES) / PHASES);
  }

  /** The quantile at one of so many points. */
  double at(int point, int length) {
    double cycles = (double) ((long) frequency * point % length) / length + phase;
    return 2 * Math.abs(cycles - Math.rint(cycles));
  }

  /** The highest harmonic that so many points keep apart from all lower ones. */
  int distinctHarmonics(int length) {
    return (length / ArithmeticUtils.gcd(frequency, length) - 1) / 2;
  }
}
