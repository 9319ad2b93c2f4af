package org.apportion.method.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The terms cos(pi p u) cos(pi q v) of the interaction of two factors that share a permutation.
 * Each shows at the frequencies p w1 + q w2 and p w1 - q w2 (Mara 2009, section 2.3). They are
 * ordered by p q, as their sizes fall for kinks and jumps.
 */
final class PairTerms {
  /** The terms with p q up to 4, which count in any case. */
  static final int LEAST = 8;

  /** Up to this p + q, no two terms have the same frequency. */
  static final int MOST_HARMONICS = (RbdPlan.LOW + RbdPlan.HIGH) / 2 - 1;

  private final List<Term> terms = new ArrayList<>();

  private record Term(int p, int q) {}

  /** As many terms as a curve of so many points can hold apart, roughly. */
  PairTerms(int points) {
    for (int product = 1; terms.size() < points / 4; product++) {
      for (int p = 1; p <= product; p++) {
        // Higher terms would fall on the harmonics of the factors themselves in every curve.
        if (product % p == 0 && p < RbdPlan.HIGH && product / p < RbdPlan.LOW) {
          terms.add(new Term(p, product / p));
        }
      }
      if (product == RbdPlan.LOW * RbdPlan.HIGH) {
        break;
      }
    }
  }

  Amplitudes of(Spectrum spectrum, Wave low, Wave high) {
    Amplitudes sums = side(spectrum, low, high, 1);
    Amplitudes differences = side(spectrum, low, high, -1);
    double[] inPhase = new double[terms.size()];
    double[] quadrature = new double[terms.size()];
    Arrays.setAll(inPhase, i -> (sums.inPhase()[i] + differences.inPhase()[i]) / Math.sqrt(2));
    Arrays.setAll(
        quadrature, i -> (sums.quadrature()[i] + differences.quadrature()[i]) / Math.sqrt(2));
    return new Amplitudes(spectrum, inPhase, quadrature);
  }

  private Amplitudes side(Spectrum spectrum, Wave low, Wave high, int sign) {
    return Amplitudes.at(
        spectrum,
        terms.size(),
        i ->
            (long) terms.get(i).p * low.frequency()
                + (long) sign * terms.get(i).q * high.frequency(),
        i -> terms.get(i).p * low.phase() + sign * terms.get(i).q * high.phase());
  }

  /** Mara's frequencies of the interaction, with p + q up to M. */
  static int[] interaction(int harmonics) {
    return frequencies(harmonics, 1);
  }

  /** Those with the harmonics of both factors: the frequencies of the closed effect. */
  static int[] closed(int harmonics) {
    return frequencies(harmonics, 0);
  }

  private static int[] frequencies(int harmonics, int lowest) {
    Set<Integer> all = new TreeSet<>();
    for (int p = lowest; p <= harmonics; p++) {
      for (int q = lowest; p + q <= harmonics; q++) {
        all.add(p * RbdPlan.LOW + q * RbdPlan.HIGH);
        all.add(Math.abs(p * RbdPlan.LOW - q * RbdPlan.HIGH));
      }
    }
    all.remove(0);
    return all.stream().mapToInt(Integer::intValue).toArray();
  }
}
