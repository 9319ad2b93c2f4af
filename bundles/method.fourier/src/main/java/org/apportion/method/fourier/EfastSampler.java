package org.apportion.method.fourier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apportion.api.Context;
import org.apportion.api.Design;
import org.apportion.api.Factors;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Sampler;
import org.osgi.service.component.annotations.Component;

/**
 * The design of extended FAST (Saltelli, Tarantola and Chan 1999, sections 4.2 and 4.3). Each
 * factor gets N_r curves of at least 2 M w + 1 points, on which it has the frequency w and the
 * others low ones.
 */
@Component(property = "name=efast-curves")
public final class EfastSampler implements Sampler {
  /** Section 4.2 advises against a lower frequency. */
  private static final int LEAST_FREQUENCY = 8;

  /** Section 4.3 recommends w / N_r from 16 to 64. */
  private static final int FREQUENCY_PER_CURVE = 32;

  private static final Option<Integer> OVERSAMPLING =
      Option.integer(
          "oversampling", 1, 1, 16, "points as a multiple of Nyquist's rate; 2 is \"FAST 2\"");

  /** So many cycles of the factor of interest on so many points. */
  private record Cycles(int count, int points) {
    /**
     * The sum of squares of the continued fraction of the points left over for each cycle. It is
     * least near the golden section, and huge if values repeat.
     */
    long unevenness() {
      long sum = 0;
      int above = count;
      int below = points % count;
      while (below > 0) {
        sum += (long) (above / below) * (above / below);
        int rest = above % below;
        above = below;
        below = rest;
      }
      return above == 1 ? sum : Long.MAX_VALUE;
    }
  }

  @Override
  public String description() {
    return "For each factor or group, curves on which it alone is fast, for extended FAST";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Common.HARMONICS, Common.CURVES, OVERSAMPLING);
  }

  @Override
  public String kind() {
    return EfastPlan.KIND;
  }

  @Override
  public Design design(Factors factors, int budget, Options options, Context context) {
    int count = factors.groups().size();
    boolean grouped = count < factors.size();
    int rate = 2 * options.get(OVERSAMPLING);
    int lowest = options.get(Common.HARMONICS).orElse(Common.USUAL_ORDER);
    long least =
        grouped
            ? GroupCurves.LEAST_POINTS
            : (long) rate * lowest * Math.max(LEAST_FREQUENCY, 2 * lowest) + 1;
    Common.requireBudget("extended FAST", budget, least * count, options.get(Common.CURVES));
    int each = budget / count;
    int recommended = (int) Math.sqrt((double) each / (rate * lowest * FREQUENCY_PER_CURVE));
    int curves =
        options
            .get(Common.CURVES)
            .orElse((int) Math.min(each / least, Math.max(recommended, Common.ENOUGH_CURVES)));
    if (grouped) {
      return GroupCurves.design(
          factors, each, curves, options.get(Common.CURVES).isEmpty(), context);
    }
    int most = each / curves;
    int order = options.get(Common.HARMONICS).orElse(order((most - 1) / rate, count));
    int high = (most - 1) / (rate * order);
    Cycles cycles =
        options.get(Common.HARMONICS).isPresent()
            ? new Cycles(high, rate * order * high + 1)
            : interleaved(high, rate * order, most);
    long seed = context.random("phases", 0).nextLong();
    EfastPlan plan = new EfastPlan(count, cycles.points(), cycles.count(), order, seed, List.of());
    return new CurveDesign(
        plan.layout(),
        curves * count * plan.points(),
        plan.points(),
        SearchCurve.SHIFTED,
        plan::waves);
  }

  /**
   * On 2 M w + 1 points, each cycle repeats nearly the values of the last, so harmonic 2 M cannot
   * be told from frequency 1. With a few more points each cycle falls into the gaps of those
   * before.
   */
  private static Cycles interleaved(int high, int perCycle, int most) {
    List<Cycles> candidates = new ArrayList<>();
    for (int count = high; count >= Math.max(LEAST_FREQUENCY, high - 1); count--) {
      for (int extra = Math.min(count - 1, most - perCycle * count); extra > 0; extra--) {
        candidates.add(new Cycles(count, perCycle * count + extra));
      }
    }
    return Collections.min(candidates, Comparator.comparingLong(Cycles::unevenness));
  }

  /**
   * Raises M above 4 once the other factors can have frequencies that are 2 apart.
   *
   * @param span M times the high frequency, which is 2 M^2 times the highest of the others
   */
  private static int order(int span, int factors) {
    int highest = factors <= 2 ? 1 : 2 * factors;
    return Math.max(Common.USUAL_ORDER, (int) Math.sqrt(span / 2.0 / highest));
  }
}
