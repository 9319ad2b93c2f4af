package org.apportion.method.screening;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apportion.api.Estimate;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Sample;
import org.apportion.numerics.Intervals;
import org.apportion.numerics.Moments;
import org.apportion.numerics.Numbers;

/** The derivative-based measures of one output. */
final class DgsmFigures {
  /** Rounding that could add this much to a bound on ST is worth a warning. */
  private static final double MOST_NOISE = 0.01;

  /** How sure it must be that a bound is false. */
  private static final double SURE = 0.999;

  private final Factors factors;
  private final String output;
  private final double[] y;
  private final Map<Integer, Slopes> slopes;
  private final double confidence;
  private final double[] base;
  private final double[] scores;
  private final double[] noise;
  private final double sd;

  DgsmFigures(Sample sample, int position, Map<Integer, Slopes> slopes, double confidence) {
    this.slopes = slopes;
    this.confidence = confidence;
    factors = sample.factors();
    output = sample.outputs().get(position);
    y = sample.output(position);
    int size = sample.layout().blockSize();
    base = IntStream.range(0, sample.blocks()).mapToDouble(i -> y[i * size]).toArray();
    scores = Moments.standardised(base);
    noise = Rounding.noise(base, y);
    sd = Moments.isConstant(base) ? Double.NaN : Moments.sd(base);
  }

  void addTo(Findings findings) {
    for (Factors.Group group : factors.groups()) {
      int[] members = group.members();
      boolean belied = isBelied(members);
      if (belied) {
        findings.warn(
            "not-smooth",
            "%s changes with %s more than its slopes allow, so it has a jump or steep part that the steps missed, and there is no bound."
                    .formatted(output, group.name())
                + " Use morris or sobol.");
      }
      findings.add(
          output,
          "ST_bound",
          group.name(),
          belied ? Estimate.UNDEFINED : bound(members, confidence));
      Slopes own = members.length == 1 ? slopes.get(members[0]) : null;
      Estimate dgsm =
          own == null ? Estimate.UNDEFINED : Positive.mean(own.squares(own.changes(y)), confidence);
      double floor = own == null ? Double.NaN : Moments.mean(own.squares(noise));
      findings.add(output, "dgsm", group.name(), dgsm);
      findings.add(output, "dgsm_floor", group.name(), Estimate.of(floor));
    }
    warn(findings);
  }

  /** The interval of a ratio of means, by the delta method on its logarithm. */
  private Estimate bound(int[] members, double level) {
    double[] shares = new double[base.length];
    for (int factor : members) {
      Slopes own = slopes.get(factor);
      if (own == null || own.scaled().length == 0) {
        return Estimate.UNDEFINED;
      }
      own.addShares(own.changes(y), sd, shares);
    }
    double mean = Moments.mean(shares);
    double[] influences = new double[base.length];
    Arrays.setAll(influences, i -> shares[i] / mean - scores[i] * scores[i]);
    double error = Moments.sd(influences) / Math.sqrt(base.length);
    return Positive.around(mean, Intervals.t(level, base.length - 1) * error);
  }

  /**
   * Whether the base points show more effect than the bound allows. Chance gives a Brownian bridge.
   */
  private boolean isBelied(int[] members) {
    double chance = Math.sqrt(Math.log(2 * factors.size() / (1 - SURE)) / (2 * base.length));
    double allowed = Math.sqrt(bound(members, SURE).high()) / 2 + chance;
    return Arrays.stream(members)
        .mapToObj(slopes::get)
        .anyMatch(own -> own != null && own.drift(scores) > allowed);
  }

  private void warn(Findings findings) {
    if (Double.isNaN(sd)) {
      findings.warn(
          "few-runs", output + " is the same at every base point, so no bound is known. Add runs.");
    }
    if (slopes.values().stream().anyMatch(own -> noiseInBound(own) > MOST_NOISE)) {
      findings.warn(
          "rounded-output",
          output
              + " has too few digits for so small a step, so its derivatives are unreliable."
              + " Write more digits, or take a longer step.");
    }
    // Total indices add up to 1 or more, so true bounds on them do too.
    Estimate all = bound(IntStream.range(0, factors.size()).toArray(), SURE);
    if (all.high() < 1) {
      findings.warn(
          "not-smooth",
          "The bounds for %s add up to %s, but total indices add up to 1 or more. The model has"
                  .formatted(output, Numbers.significant(all.value(), 2))
              + " jumps or steep parts that the steps missed, so the bounds do not hold. Use"
              + " morris or sobol.");
    }
  }

  private double noiseInBound(Slopes own) {
    double[] shares = new double[own.scaled().length];
    own.addShares(noise, sd, shares);
    return Moments.mean(shares);
  }
}
