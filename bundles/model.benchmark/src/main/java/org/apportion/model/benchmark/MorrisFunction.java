package org.apportion.model.benchmark;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apportion.api.Factors;

/**
 * The function of 20 factors from Morris (1991): the sum of b_v times the product of w_i over sets
 * v of one to four factors. w_i = 2 x_i - 1, except that x3, x5 and x7 first go through 1.1 x / (x
 * + 0.1). b is 20 for each of the first ten factors, -15 for pairs of the first six, -10 for
 * triples of the first five, and 5 for the first four together. Morris drew the other coefficients
 * of single factors and of pairs from a normal law; here they are (-1)^i and (-1)^(i + j).
 *
 * <p>The function is linear in each w_i. In terms of the centred w_i, the set u has the coefficient
 * c_u = sum over v containing u of b_v times the means of w outside u, and the variance c_u^2 times
 * the variances of w inside u.
 */
final class MorrisFunction implements Analytic {
  private static final int FACTORS = 20;

  /** x3, x5 and x7. Sets of factors are bit masks. */
  private static final int CURVED = 1 << 2 | 1 << 4 | 1 << 6;

  /** The mean and mean square of x / (x + 0.1). */
  private static final double RATIO_MEAN = 1 - 0.1 * Math.log(11);

  private static final double RATIO_SQUARE = 1 - 0.2 * Math.log(11) + 0.01 * (10 - 1 / 1.1);
  private static final double CURVED_MEAN = 2.2 * RATIO_MEAN - 1;
  private static final double CURVED_VARIANCE =
      2.2 * 2.2 * (RATIO_SQUARE - RATIO_MEAN * RATIO_MEAN);

  private final int[] sets;
  private final double[] weights;
  private final Map<Integer, Double> centred = new TreeMap<>();

  MorrisFunction() {
    Map<Integer, Double> terms = terms();
    sets = terms.keySet().stream().mapToInt(Integer::intValue).toArray();
    weights = terms.values().stream().mapToDouble(Double::doubleValue).toArray();
    terms.forEach(
        (set, weight) -> {
          for (int part = set; part > 0; part = (part - 1) & set) {
            int outside = set & ~part;
            if ((outside & ~CURVED) == 0) {
              double means = Math.pow(CURVED_MEAN, Integer.bitCount(outside));
              centred.merge(part, weight * means, Double::sum);
            }
          }
        });
  }

  private static Map<Integer, Double> terms() {
    Map<Integer, Double> terms = new TreeMap<>();
    for (int i = 0; i < FACTORS; i++) {
      terms.put(1 << i, i < 10 ? 20 : sign(i + 1));
      for (int j = 0; j < i; j++) {
        terms.put(1 << i | 1 << j, i < 6 ? -15 : sign(i + j));
        for (int l = 0; l < j && i < 5; l++) {
          terms.put(1 << i | 1 << j | 1 << l, -10.0);
        }
      }
    }
    terms.put(0b1111, 5.0);
    return terms;
  }

  private static double sign(int power) {
    return power % 2 == 0 ? 1 : -1;
  }

  @Override
  public Factors factors() {
    return Benchmark.unitFactors(FACTORS);
  }

  @Override
  public double value(double[] x) {
    double[] w = new double[FACTORS];
    for (int i = 0; i < FACTORS; i++) {
      w[i] = 2 * ((CURVED >> i & 1) == 1 ? 1.1 * x[i] / (x[i] + 0.1) : x[i]) - 1;
    }
    double sum = 0;
    for (int term = 0; term < sets.length; term++) {
      double product = weights[term];
      for (int rest = sets[term]; rest > 0; rest &= rest - 1) {
        product *= w[Integer.numberOfTrailingZeros(rest)];
      }
      sum += product;
    }
    return sum;
  }

  @Override
  public double closedVariance(IntPredicate u) {
    int known = IntStream.range(0, FACTORS).filter(u).map(i -> 1 << i).sum();
    double sum = 0;
    for (Map.Entry<Integer, Double> term : centred.entrySet()) {
      int set = term.getKey();
      if ((set & ~known) == 0) {
        sum +=
            Math.pow(term.getValue(), 2)
                * Math.pow(CURVED_VARIANCE, Integer.bitCount(set & CURVED))
                * Math.pow(1.0 / 3, Integer.bitCount(set & ~CURVED));
      }
    }
    return sum;
  }
}
