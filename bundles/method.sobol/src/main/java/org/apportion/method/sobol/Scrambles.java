package org.apportion.method.sobol;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apportion.api.Sample;

/**
 * Intervals from independent randomisations of the base points. Unlike the bootstrap, which treats
 * quasi-random points as random ones, they show the gain in accuracy that such points bring.
 */
final class Scrambles {
  private Scrambles() {}

  /** For each figure, its value with each scramble left out in turn. */
  static double[][] leftOut(Figures figures, Sample sample, int scrambles) {
    double[][] terms = figures.terms();
    double[][] sums = new double[scrambles][terms.length];
    int[] sizes = new int[scrambles];
    for (int block = 0; block < sample.blocks(); block++) {
      int scramble = sample.blockNumber(block) % scrambles;
      sizes[scramble]++;
      for (int term = 0; term < terms.length; term++) {
        sums[scramble][term] += terms[term][block];
      }
    }
    int[] present = IntStream.range(0, scrambles).filter(scramble -> sizes[scramble] > 0).toArray();
    double[] means = figures.means();
    double[][] leftOut = new double[figures.list().size()][present.length];
    for (int i = 0; i < present.length; i++) {
      double[] own = sums[present[i]];
      int others = sample.blocks() - sizes[present[i]];
      double[] rest = new double[terms.length];
      Arrays.setAll(rest, term -> (means[term] * sample.blocks() - own[term]) / others);
      double[] values = figures.values(rest);
      for (int figure = 0; figure < values.length; figure++) {
        leftOut[figure][i] = values[figure];
      }
    }
    return leftOut;
  }
}
