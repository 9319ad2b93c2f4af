package org.apportion.method.sobol;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apportion.api.Estimate;
import org.apportion.api.Findings;
import org.apportion.method.sobol.Figures.Figure;
import org.apportion.numerics.Intervals;
import org.apportion.numerics.Moments;

/** What else Archer, Saltelli and Sobol' (1997, sections 3.1 and 6) draw from the resamples. */
final class BootstrapChecks {
  /** An interval whose ends move by more than this share of its half-width needs more resamples. */
  private static final double MOST_NOISE = 0.1;

  private final String output;
  private final List<Figure> figures;
  private final double[] values;
  private final double[][] resampled;
  private final double confidence;

  BootstrapChecks(String output, Figures figures, double[][] resampled, double confidence) {
    this.output = output;
    this.figures = figures.list();
    this.values = figures.values(figures.means());
    this.resampled = resampled;
    this.confidence = confidence;
  }

  /** Adds the bias, mean(S*) - S, and the jackknife-after-bootstrap errors of each S1 and ST. */
  void addDiagnostics(JackknifeAfterBootstrap jackknife, Findings findings) {
    for (String measure : SobolEstimator.MEASURES) {
      for (int i : single(measure)) {
        List<String> factors = figures.get(i).factors();
        double bias = Moments.mean(Intervals.defined(resampled[i])) - values[i];
        JackknifeAfterBootstrap.Check check = jackknife.check(resampled[i], confidence);
        findings.add(output, measure + "_bias", factors, Estimate.of(bias));
        findings.add(output, measure + "_jab_low", factors, Estimate.of(check.lowError()));
        findings.add(output, measure + "_jab_high", factors, Estimate.of(check.highError()));
        findings.add(
            output, measure + "_resampling_error", factors, Estimate.of(check.resamplingError()));
        Estimate interval = Intervals.percentile(values[i], resampled[i], confidence);
        double halfWidth = (interval.high() - interval.low()) / 2;
        if (halfWidth > 1e-9 && check.resamplingError() > MOST_NOISE * halfWidth) {
          findings.warn(
              "few-resamples",
              "The ends of some intervals would move by more than a tenth of their half-width with"
                  + " other resamples. Raise resamples, which costs no model runs.");
        }
      }
    }
  }

  /**
   * Tests each pair of factors for equal indices. Both come from the same resample, so what their
   * errors share cancels. The two-sided p-value is twice the share of resamples on the rarer side
   * of 0.
   */
  void addDifferences(Findings findings) {
    for (String measure : SobolEstimator.MEASURES) {
      int[] single = single(measure);
      for (int j = 0; j < single.length; j++) {
        for (int k = j + 1; k < single.length; k++) {
          addDifference(measure, single[j], single[k], findings);
        }
      }
    }
  }

  private void addDifference(String measure, int first, int second, Findings findings) {
    double[] differences = new double[resampled[first].length];
    Arrays.setAll(differences, b -> resampled[first][b] - resampled[second][b]);
    double[] defined = Intervals.defined(differences);
    long atMost = Arrays.stream(defined).filter(difference -> difference <= 0).count();
    long atLeast = Arrays.stream(defined).filter(difference -> difference >= 0).count();
    double p = Math.min(1, 2.0 * (Math.min(atMost, atLeast) + 1) / (defined.length + 1));
    List<String> pair =
        List.of(figures.get(first).factors().get(0), figures.get(second).factors().get(0));
    Estimate difference =
        Intervals.percentile(values[first] - values[second], differences, confidence);
    findings.add(output, measure + "_difference", pair, difference);
    findings.add(
        output, measure + "_difference_p", pair, Estimate.of(defined.length == 0 ? Double.NaN : p));
  }

  /** The positions of the figures of this measure that belong to one factor or group. */
  private int[] single(String measure) {
    return IntStream.range(0, figures.size())
        .filter(
            i -> figures.get(i).measure().equals(measure) && figures.get(i).factors().size() == 1)
        .toArray();
  }
}
