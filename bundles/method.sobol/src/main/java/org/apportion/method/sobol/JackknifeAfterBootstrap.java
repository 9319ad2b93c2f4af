package org.apportion.method.sobol;

import java.util.Arrays;
import java.util.BitSet;
import org.apportion.numerics.Bootstrap;
import org.apportion.numerics.Moments;
import org.apportion.numerics.Ranks;

/**
 * How stable the ends of percentile intervals are, with no further resampling (Efron 1992; Archer,
 * Saltelli and Sobol' 1997, section 3.1). The resamples that happen to lack block i are a bootstrap
 * of the sample without it. With g_i the end that they give, se^2 = (N - 1) / N * sum (g_i - mean
 * g)^2.
 */
final class JackknifeAfterBootstrap {
  /** For each block, the resamples that lack it. */
  private final BitSet[] lacking;

  /**
   * The findings on one interval.
   *
   * @param lowError Efron's standard error of the lower end. Resampling noise inflates it unless
   *     there are far more resamples than blocks.
   * @param highError the same for the upper end
   * @param resamplingError how far an end moves with other resamples. Each g_i rests on 1 / e of
   *     the resamples, so that noise gives it e - 1 times the variance of the end itself.
   */
  record Check(double lowError, double highError, double resamplingError) {}

  JackknifeAfterBootstrap(Bootstrap bootstrap, int blocks) {
    lacking = new BitSet[blocks];
    Arrays.setAll(lacking, block -> new BitSet(bootstrap.resamples()));
    for (int resample = 0; resample < bootstrap.resamples(); resample++) {
      byte[] counts = bootstrap.counts(resample);
      for (int block = 0; block < blocks; block++) {
        lacking[block].set(resample, counts[block] == 0);
      }
    }
  }

  Check check(double[] resampled, double confidence) {
    if (!Arrays.stream(resampled).allMatch(Double::isFinite)) {
      return new Check(Double.NaN, Double.NaN, Double.NaN);
    }
    int[] ascending = Ranks.order(resampled);
    int[] descending = new int[ascending.length];
    Arrays.setAll(descending, i -> ascending[ascending.length - 1 - i]);
    double tail = (1 - confidence) / 2;
    double low = spread(resampled, ascending, tail);
    double high = spread(resampled, descending, tail);
    double scale = Math.sqrt(lacking.length - 1.0);
    double noise = Math.sqrt((low * low + high * high) / 2 / (Math.E - 1));
    return new Check(scale * low, scale * high, noise);
  }

  private double spread(double[] resampled, int[] order, double tail) {
    double[] ends = new double[lacking.length];
    Arrays.setAll(ends, block -> end(resampled, order, lacking[block], tail));
    return Moments.populationSd(ends);
  }

  /** The quantile of the chosen resamples, found by walking in from one end of their order. */
  private static double end(double[] resampled, int[] order, BitSet chosen, double tail) {
    double position = tail * (chosen.cardinality() - 1);
    int below = (int) position;
    double last = Double.NaN;
    int seen = 0;
    for (int resample : order) {
      if (chosen.get(resample)) {
        if (seen++ > below) {
          return last + (position - below) * (resampled[resample] - last);
        }
        last = resampled[resample];
      }
    }
    return Double.NaN;
  }
}
