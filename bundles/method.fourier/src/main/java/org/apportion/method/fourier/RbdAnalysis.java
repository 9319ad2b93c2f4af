package org.apportion.method.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apportion.api.Options;

/** The indices of one output of a random balance design. */
final class RbdAnalysis {
  private final RbdPlan plan;
  private final List<RbdCurve> curves;
  private final Fourier fourier;
  private final double[] output;
  private final Optional<Integer> fixed;
  private final boolean corrected;

  /** Takes a standardised output, with a block for each of the curves. */
  RbdAnalysis(
      RbdPlan plan, List<RbdCurve> curves, Fourier fourier, double[] output, Options options) {
    this.plan = plan;
    this.curves = curves;
    this.fourier = fourier;
    this.output = output;
    this.fixed = options.get(Common.HARMONICS);
    this.corrected = options.get(Common.BIAS_CORRECTION);
  }

  /** The main effect of a factor, from the curves of pairs, or else from all that permute it. */
  Effect main(int factor) {
    int terms = (plan.points() - 1) / 2;
    List<Amplitudes> amplitudes = new ArrayList<>();
    for (int block = 0; block < curves.size(); block++) {
      RbdCurve curve = curves.get(block);
      boolean paired = curve.role().purpose() == RbdPlan.Purpose.PAIRS;
      if (plan.secondOrder() ? paired : curve.permutes(factor)) {
        amplitudes.add(Amplitudes.of(along(block, factor), curve.wave(factor), terms));
      }
    }
    return plan.secondOrder()
        ? Effect.amidInterference(amplitudes, Effect.LEAST_HARMONICS)
        : Effect.overNoise(amplitudes);
  }

  /** The index of a main effect as the options ask for it. */
  Figure first(Effect effect) {
    if (fixed.isEmpty()) {
      return corrected ? effect.corrected() : effect.uncorrected();
    }
    int count = fixed.get();
    return effect.reporting(kept -> lessNoise(Amplitudes.published(kept, count), count, kept));
  }

  /** The interaction of two factors, of which the first has the lower position. */
  Effect interaction(int first, int second, PairTerms terms) {
    List<Amplitudes> amplitudes = new ArrayList<>();
    for (int block = 0; block < curves.size(); block++) {
      RbdCurve curve = curves.get(block);
      RbdPlan.Role role = curve.role();
      if (role.purpose() == RbdPlan.Purpose.PAIRS && role.subject().get(first) == second) {
        amplitudes.add(terms.of(along(block, first), curve.wave(first), curve.wave(second)));
      }
    }
    return Effect.amidInterference(amplitudes, PairTerms.LEAST);
  }

  /** S2 of an interaction as the options ask for it. */
  Figure second(Effect interaction) {
    return fixed.isEmpty()
        ? first(interaction)
        : interaction.reporting(kept -> at(PairTerms.interaction(fixed.get()), kept));
  }

  /** Sclosed of a pair. Mara reads it from the pair's own curves alone. */
  Figure closed(Effect interaction, Effect first, Effect second) {
    if (fixed.isEmpty()) {
      return first(interaction).plus(first(first)).plus(first(second));
    }
    Figure published = interaction.reporting(kept -> at(PairTerms.closed(fixed.get()), kept));
    return interaction
        .corrected()
        .plus(first.corrected())
        .plus(second.corrected())
        .reporting(published);
  }

  /** The index that the TOTAL or CLOSED curves of this role give. */
  Figure fromNoise(RbdPlan.Role role) {
    List<Spectrum> spectra = new ArrayList<>();
    for (int block = 0; block < curves.size(); block++) {
      if (curves.get(block).role().equals(role)) {
        spectra.add(curves.get(block).asRun(output, block * plan.points(), fourier));
      }
    }
    boolean closed = role.purpose() == RbdPlan.Purpose.CLOSED;
    return NoiseFloor.of(spectra, plan.highest(), fixed, closed);
  }

  private Spectrum along(int block, int factor) {
    return curves.get(block).along(factor, output, block * plan.points(), fourier);
  }

  private double at(int[] frequencies, List<Amplitudes> kept) {
    return lessNoise(power(frequencies, kept), frequencies.length, kept);
  }

  /** Tissot and Prieur's correction. On the curve of a pair, the partner's effects are no noise. */
  private double lessNoise(double partial, int frequencies, List<Amplitudes> kept) {
    if (!corrected) {
      return partial;
    }
    int[] ofPair = plan.secondOrder() ? PairTerms.closed(fixed.orElseThrow()) : new int[0];
    double signal = plan.secondOrder() ? power(ofPair, kept) : partial;
    int taken = plan.secondOrder() ? ofPair.length : frequencies;
    double noise = Spectrum.publishedVariance(Amplitudes.spectra(kept)) - signal;
    return partial - noise * frequencies / (plan.points() / 2.0 - taken);
  }

  private static double power(int[] frequencies, List<Amplitudes> kept) {
    return Spectrum.mean(
        Amplitudes.spectra(kept),
        curve -> Arrays.stream(frequencies).mapToDouble(curve::power).sum());
  }
}
