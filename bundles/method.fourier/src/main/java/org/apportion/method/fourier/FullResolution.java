package org.apportion.method.fourier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * All effects of one output from the frequencies (2M + 1)^i (PAMINA, section 4.4.2). Written in
 * digits from -M to M to the base 2M + 1, a frequency belongs to the factors whose digits are not
 * 0. Sets of factors are bit masks.
 *
 * <p>Harmonics above M carry over into the next digit. They do not keep the phase of the effect
 * there, so products of different curves drop them. Their variance is shared in proportion, and the
 * intervals allow for all of it to be anyone's.
 */
final class FullResolution {
  private final int factors;
  private final boolean corrected;
  private final boolean shifted;

  /** For each frequency from 1, the factors to which it belongs. */
  private final int[] owners;

  private final List<Amplitudes> curves = new ArrayList<>();

  /** Every index needs the same sums for the same curves. */
  private final Map<List<Amplitudes>, Sums> sums = new HashMap<>();

  /** The variance of each set's interaction, as corrected and as published, and of the output. */
  private static final class Sums {
    private double[] crossed = {};
    private double[] published = {};
    private double variance;
    private double publishedVariance;
  }

  FullResolution(FastPlan plan, List<Spectrum> spectra, boolean corrected) {
    this.factors = plan.frequencies().size();
    this.corrected = corrected;
    this.shifted = plan.shape() == SearchCurve.SHIFTED;
    int base = 2 * plan.order() + 1;
    owners = new int[Frequencies.highest(plan.frequencies()) * base / 2];
    for (Spectrum spectrum : spectra) {
      List<Wave> waves = plan.waves(spectrum.replicate());
      double[] phases = new double[owners.length];
      for (int term = 0; term < owners.length; term++) {
        int rest = term + 1;
        for (int factor = 0; factor < factors; factor++) {
          int digit = (rest + plan.order()) % base - plan.order();
          rest = (rest - digit) / base;
          owners[term] |= digit == 0 ? 0 : 1 << factor;
          phases[term] += digit * waves.get(factor).phase();
        }
      }
      curves.add(Amplitudes.at(spectrum, owners.length, term -> term + 1L, term -> phases[term]));
    }
  }

  /** The index of this set's interaction alone; S1 for a single factor. */
  Figure interaction(int set) {
    return share(other -> other == set);
  }

  /** The index of all effects within this set. */
  Figure closed(int set) {
    return share(other -> (other & ~set) == 0);
  }

  /** The index of all effects in which this set has a part. */
  Figure total(int set) {
    return share(other -> (other & set) != 0);
  }

  private Figure share(IntPredicate sets) {
    return Figure.of(
        curves,
        Amplitudes::replicate,
        kept -> {
          Sums all = sums.computeIfAbsent(kept, this::sums);
          double own = sum(all.crossed, sets);
          double attributed = sum(all.crossed, any -> true);
          double rest = all.variance - attributed;
          Bracket bracket =
              new Bracket(own, own + rest * own / attributed, own + rest).over(all.variance);
          return corrected && shifted
              ? bracket
              : bracket.reporting(sum(all.published, sets), all.publishedVariance);
        });
  }

  private Sums sums(List<Amplitudes> kept) {
    Sums all = new Sums();
    List<Spectrum> spectra = Amplitudes.spectra(kept);
    all.variance = Spectrum.wholeVariance(spectra);
    all.publishedVariance = Spectrum.publishedVariance(spectra);
    all.crossed = new double[1 << factors];
    all.published = new double[1 << factors];
    double[] power = Amplitudes.crossed(kept, owners.length);
    for (int term = 0; term < owners.length; term++) {
      all.crossed[owners[term]] += power[term];
      for (Spectrum spectrum : spectra) {
        all.published[owners[term]] += spectrum.power(term + 1L) / spectra.size();
      }
    }
    return all;
  }

  private static double sum(double[] bySet, IntPredicate sets) {
    return IntStream.range(1, bySet.length).filter(sets).mapToDouble(set -> bySet[set]).sum();
  }
}
