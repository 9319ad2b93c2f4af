package org.apportion.method.fourier;

import java.util.List;
import java.util.Optional;

/**
 * The total index of the permuted factors of a curve on which the others have low frequencies: the
 * level of the white noise at high frequencies, taken over the whole spectrum (Mara 2009, section
 * 2.4).
 *
 * <p>Mara reads it above M k. By default it is read from the upper half of the spectrum and the
 * octaves below that are no louder, except the last of them. The harmonics of the periodic factors
 * reach up there too, so the interval extends down by what a jump would add that is as loud as a
 * lower octave.
 */
final class NoiseFloor {
  /** An octave is louder if it exceeds the level above it by so many standard errors. */
  private static final double LOUDER = 1;

  /** Harmonics are measured up to so many octaves lower, where they stand out from the noise. */
  private static final int OCTAVES_DOWN = 2;

  private NoiseFloor() {}

  /**
   * The total index of the permuted factors, or the closed index of the periodic ones.
   *
   * @param highest the highest frequency of a periodic factor
   */
  static Figure of(
      List<Spectrum> curves, int highest, Optional<Integer> harmonics, boolean closed) {
    if (curves.isEmpty()) {
      return Figure.of(curves, Spectrum::replicate, kept -> Bracket.UNDEFINED);
    }
    int top = curves.get(0).highest();
    int lowest = Common.USUAL_ORDER * highest;
    int start = start(curves, lowest);
    int witness = witness(start, lowest);
    double fall = ofJump(start, top, top) / ofJump(witness / 2, witness, top);
    // The octave next to the noise is too faint a witness to be heard unless it is louder.
    double leak = witness < start || isLouder(curves, start) ? fall / (1 - fall) : 0;
    return Figure.of(
        curves,
        Spectrum::replicate,
        kept -> {
          double floor = level(kept, start, top);
          double added = leak * (level(kept, witness / 2, witness) - floor);
          Bracket total =
              new Bracket(floor - added, floor, floor).over(Spectrum.wholeVariance(kept));
          if (harmonics.isPresent()) {
            double published = level(kept, harmonics.get() * highest, top);
            total = total.reporting(published, Spectrum.publishedVariance(kept));
          }
          return closed ? total.complement() : total;
        });
  }

  private static int start(List<Spectrum> curves, int lowest) {
    int start = curves.get(0).highest() / 2;
    int quiet = start;
    while (quiet / 2 >= lowest && !isLouder(curves, quiet)) {
      start = quiet;
      quiet /= 2;
    }
    return start;
  }

  /** The end of the octave in which the periodic factors' harmonics are measured. */
  private static int witness(int start, int lowest) {
    int end = start;
    for (int step = 0; step < OCTAVES_DOWN && end / 4 >= lowest; step++) {
      end /= 2;
    }
    return end;
  }

  /** The mean level of a sampled jump, which is 1 / sin^2(pi f / N), between two frequencies. */
  private static double ofJump(int above, int upTo, int top) {
    double step = Math.PI / 2 / top;
    return (1 / Math.tan(step * above) - 1 / Math.tan(step * upTo)) / (upTo - above);
  }

  /** Whether the octave that ends here is louder than the frequencies above it. */
  private static boolean isLouder(List<Spectrum> curves, int end) {
    int top = curves.get(0).highest();
    double error = Math.sqrt((2.0 / end + 1.0 / (top - end)) / curves.size());
    return level(curves, end / 2, end) > level(curves, end, top) * (1 + LOUDER * error);
  }

  /** The variance that the whole spectrum would have at the mean level of these frequencies. */
  private static double level(List<Spectrum> curves, int above, int upTo) {
    double perFrequency = Spectrum.mean(curves, curve -> curve.power(above, upTo)) / (upTo - above);
    return perFrequency * curves.get(0).length() / 2;
  }
}
