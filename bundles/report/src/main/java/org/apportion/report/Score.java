package org.apportion.report;

import java.util.List;
import org.apportion.api.Comparison;
import org.apportion.api.Estimate;
import org.apportion.numerics.Moments;

/**
 * How well one entry of a comparison estimates one measure. Sums run over the factors and outputs.
 *
 * @param error the mean over the repeats of the total absolute error, sum |estimate - truth|
 * @param bias the sum of |mean estimate - truth|; chance alone gives about 0.8 spread /
 *     sqrt(repeats)
 * @param spread the sum of the estimates' standard deviations
 * @param coverage the share of the intervals that hold the truth; NaN if there are none
 * @param width the mean width of the intervals; NaN if there are none
 */
public record Score(
    String measure, double error, double bias, double spread, double coverage, double width) {
  /** An interval that misses by no more than rounding has not missed. */
  private static final double ROUNDING = 1e-9;

  /** The scores of each of the entry's measures. */
  public static List<Score> of(Comparison.Entry entry) {
    return entry.measures().stream().map(measure -> of(entry, measure)).toList();
  }

  private static Score of(Comparison.Entry entry, String measure) {
    double bias = 0;
    double spread = 0;
    double covered = 0;
    double width = 0;
    int intervals = 0;
    for (Comparison.Figure figure : entry.figures()) {
      if (figure.truth().measure().equals(measure)) {
        double truth = figure.truth().value();
        double[] values = figure.estimates().stream().mapToDouble(Estimate::value).toArray();
        bias += Math.abs(Moments.mean(values) - truth);
        spread += Moments.sd(values);
        for (Estimate estimate : figure.estimates()) {
          if (!Double.isNaN(estimate.high() - estimate.low())) {
            intervals++;
            width += estimate.high() - estimate.low();
            covered +=
                estimate.low() - ROUNDING <= truth && truth <= estimate.high() + ROUNDING ? 1 : 0;
          }
        }
      }
    }
    return new Score(
        measure,
        Moments.mean(entry.totalErrors(measure)),
        bias,
        spread,
        covered / intervals,
        width / intervals);
  }
}
