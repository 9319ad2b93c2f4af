package org.apportion.method.shapley;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apportion.api.Context;
import org.apportion.api.Estimate;
import org.apportion.api.Estimator;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Options;
import org.apportion.api.Sample;
import org.apportion.numerics.Bootstrap;
import org.apportion.numerics.Intervals;
import org.apportion.numerics.Moments;

/**
 * Shapley effects from their own design. With y the output of a block's last row and y_u that of
 * the row for the set u, D(u) = E[(y - y_u)^2] / 2 is the variance that u leaves. A group's effect
 * is the mean fall of D as it joins, over D of the empty set, so the effects add up to exactly 1.
 */
final class DesignedEffects {
  private static final int ENOUGH_BLOCKS = 32;

  private DesignedEffects() {}

  static void estimate(Sample sample, Options options, Findings findings, Context context) {
    Orders orders = Orders.of(sample.layout());
    List<Factors.Group> groups = sample.factors().groups();
    Bootstrap bootstrap = new Bootstrap(sample.blocks(), options.get(Bootstrap.RESAMPLES), context);
    for (int output = 0; output < sample.outputs().size(); output++) {
      context.checkCancelled();
      String name = sample.outputs().get(output);
      double[][] falls = falls(Moments.standardised(sample.output(output)), orders, sample);
      double[] values = shares(Arrays.stream(falls).mapToDouble(Moments::mean).toArray());
      double[][] resampled = bootstrap.apply(falls, DesignedEffects::shares);
      for (int group = 0; group < groups.size(); group++) {
        Estimate estimate =
            Intervals.percentile(
                values[group], resampled[group], options.get(Estimator.CONFIDENCE));
        findings.add(name, "shapley", groups.get(group).name(), estimate);
        // An idle, independent factor changes no output as it joins, so there is no noise in it.
        findings.add(
            name, ShapleyEstimator.FLOOR_MEASURE, groups.get(group).name(), Estimate.of(0));
        if (Double.isNaN(bootstrap.resamples() > 0 ? estimate.low() : estimate.value())) {
          findings.warn(
              "few-runs",
              name
                  + " varies in so few runs that some effects or intervals are undefined. Add runs.");
        }
      }
    }
    findings.note(
        String.format(
            Locale.ROOT,
            "Shapley effects from %,d base points of %d runs each, over %s of the factors.",
            sample.blocks(),
            orders.size(),
            orders.all() ? "all orders" : "random orders"));
    if (sample.blocks() < ENOUGH_BLOCKS) {
      findings.warn(
          "few-runs",
          "With only %s base points the intervals are themselves unreliable. Use at least %s runs."
              .formatted(sample.blocks(), ENOUGH_BLOCKS * orders.size()));
    }
  }

  /** For each group, its fall in each block. */
  private static double[][] falls(double[] output, Orders orders, Sample sample) {
    int groups = orders.groups();
    double[][] falls = new double[groups][sample.blocks()];
    double[] weights = new double[groups];
    Arrays.setAll(weights, size -> Orders.weight(groups, size));
    double[] left = new double[orders.size()];
    for (int block = 0; block < sample.blocks(); block++) {
      int start = block * left.length;
      for (int row = 0; row < left.length; row++) {
        double change = output[start + row] - output[start + left.length - 1];
        left[row] = change * change / 2;
      }
      if (orders.all()) {
        for (int group = 0; group < groups; group++) {
          for (int set = 0; set < left.length; set++) {
            if ((set >> group & 1) == 0) {
              double fall = left[set] - left[set | (1 << group)];
              falls[group][block] += weights[Integer.bitCount(set)] * fall;
            }
          }
        }
      } else {
        int[] order = orders.order(sample.blockNumber(block));
        for (int step = 0; step < groups; step++) {
          falls[order[step]][block] = left[step] - left[step + 1];
        }
      }
    }
    return falls;
  }

  private static double[] shares(double[] falls) {
    double variance = Arrays.stream(falls).sum();
    // Falls that cancel leave rounding, where the standardised output has a variance of about 1.
    return Arrays.stream(falls)
        .map(fall -> variance > 1e-12 ? fall / variance : Double.NaN)
        .toArray();
  }
}
