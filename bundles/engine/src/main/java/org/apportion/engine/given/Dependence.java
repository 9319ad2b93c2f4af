package org.apportion.engine.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apportion.api.Factors;
import org.apportion.api.Law;
import org.apportion.numerics.Moments;
import org.apportion.numerics.Numbers;
import org.apportion.numerics.Ranks;

/**
 * Finds inputs that depend on each other, in three ways: a trend within a pair (Spearman's
 * correlation), any other pattern within a pair (Pearson's chi-square on a coarse grid), and one
 * factor that many others predict together, as in a mixture (R^2 on ranks). A finding must be both
 * beyond chance and large enough to matter.
 */
final class Dependence {
  /** The chance that each of the three ways finds something among independent inputs. */
  private static final double FALSE_ALARM = 0.002;

  private static final double LEAST_CORRELATION = 0.05;
  private static final double LEAST_CRAMER = 0.05;
  private static final double LEAST_R2 = 0.05;

  /** Classes for an ordered factor. Five tell a U from a trend and keep the cells well filled. */
  private static final int CLASSES = 5;

  private static final int MOST_LABELS = 12;

  /** The chi-square law holds in its far tail only where every cell expects so many rows. */
  private static final double LEAST_EXPECTED = 4;

  private static final int MOST_REGRESSORS = 300;

  private final Factors factors;
  private final int rows;
  private final double[][] correlation;
  private final List<Factors.Correlation> found = new ArrayList<>();
  private final List<String> phrases = new ArrayList<>();

  private Dependence(Factors factors, int rows) {
    this.factors = factors;
    this.rows = rows;
    this.correlation = new double[factors.size()][factors.size()];
  }

  static Dependence among(Factors factors, double[][] columns) {
    Dependence dependence = new Dependence(factors, columns[0].length);
    double[][] ranks = Arrays.stream(columns).map(Ranks::of).toArray(double[][]::new);
    dependence.testPairs(columns, ranks);
    if (dependence.found.isEmpty()) {
      dependence.testTogether();
    }
    return dependence;
  }

  /**
   * The rank correlations of the dependent pairs; none is exactly 0, which would mean independent.
   */
  List<Factors.Correlation> correlations() {
    return found;
  }

  /** What was found, in words. */
  List<String> phrases() {
    return phrases;
  }

  private void testPairs(double[][] columns, double[][] ranks) {
    int count = columns.length;
    double level = FALSE_ALARM / (count * (count - 1) / 2.0);
    double[][] scores = Arrays.stream(ranks).map(Moments::standardised).toArray(double[][]::new);
    int[][] classes =
        IntStream.range(0, count)
            .mapToObj(i -> classes(i, columns[i], ranks[i]))
            .toArray(int[][]::new);
    for (int j = 0; j < count; j++) {
      for (int i = 0; i < j; i++) {
        double rho = meanProduct(scores[i], scores[j]);
        correlation[j][i] = Double.isNaN(rho) ? 0 : rho;
        String pair = factors.get(i).name() + " and " + factors.get(j).name();
        if (Math.abs(rho) > LEAST_CORRELATION && chanceOfFit(rho * rho, 1) < level) {
          add(i, j);
          phrases.add(
              isLabel(i) || isLabel(j)
                  ? pair + " go together"
                  : pair + " have a rank correlation of " + Numbers.significant(rho, 2));
        } else if (patterned(classes[i], classes[j], level)) {
          add(i, j);
          phrases.add(pair + " go together");
        }
      }
    }
  }

  private void add(int first, int second) {
    double rho = correlation[second][first];
    found.add(
        new Factors.Correlation(
            factors.get(first).name(),
            factors.get(second).name(),
            rho == 0 ? Double.MIN_NORMAL : rho));
  }

  private boolean isLabel(int factor) {
    return factors.get(factor).law().kind() == Law.Kind.CATEGORICAL;
  }

  private static double meanProduct(double[] x, double[] y) {
    double sum = 0;
    for (int row = 0; row < x.length; row++) {
      sum += x[row] * y[row];
    }
    return sum / x.length;
  }

  /** The chance that so many unrelated regressors reach this R^2. */
  private double chanceOfFit(double r2, int regressors) {
    int spare = rows - regressors - 1;
    return spare < 1 ? 1 : Beta.regularizedBeta(Math.max(0, 1 - r2), spare / 2.0, regressors / 2.0);
  }

  private int[] classes(int factor, double[] values, double[] ranks) {
    return isLabel(factor)
        ? Arrays.stream(values).mapToInt(label -> (int) label % MOST_LABELS).toArray()
        : Arrays.stream(ranks).mapToInt(rank -> (int) ((rank - 0.5) / rows * CLASSES)).toArray();
  }

  private boolean patterned(int[] first, int[] second, double level) {
    int[][] cells = new int[MOST_LABELS][MOST_LABELS];
    double[] across = new double[MOST_LABELS];
    double[] down = new double[MOST_LABELS];
    for (int row = 0; row < rows; row++) {
      cells[first[row]][second[row]]++;
      across[first[row]]++;
      down[second[row]]++;
    }
    int[] kept = wellFilled(across);
    int[] others = wellFilled(down);
    int degrees = (kept.length - 1) * (others.length - 1);
    if (kept.length < 2 || others.length < 2) {
      return false;
    }
    double chiSquare = 0;
    for (int a : kept) {
      for (int b : others) {
        double expected = across[a] * down[b] / rows;
        chiSquare += (cells[a][b] - expected) * (cells[a][b] - expected) / expected;
      }
    }
    double cramerSquared =
        (chiSquare - degrees) / rows / (Math.min(kept.length, others.length) - 1);
    return cramerSquared > LEAST_CRAMER * LEAST_CRAMER
        && Gamma.regularizedGammaQ(degrees / 2.0, chiSquare / 2) < level;
  }

  /** The classes so large that a cell of any two expects {@link #LEAST_EXPECTED} rows. */
  private int[] wellFilled(double[] counts) {
    return IntStream.range(0, counts.length)
        .filter(i -> counts[i] * counts[i] >= LEAST_EXPECTED * rows)
        .toArray();
  }

  /** Row j of the Cholesky factor has the squared length R^2 of factor j on those before it. */
  private void testTogether() {
    int count = Math.min(MOST_REGRESSORS, Math.min(factors.size(), rows / 2));
    double[][] lower = new double[count][count];
    for (int j = 0; j < count; j++) {
      double r2 = 0;
      for (int i = 0; i < j; i++) {
        double rest = correlation[j][i];
        for (int m = 0; m < i; m++) {
          rest -= lower[j][m] * lower[i][m];
        }
        lower[j][i] = rest / lower[i][i];
        r2 += lower[j][i] * lower[j][i];
      }
      if (j > 0 && r2 - (double) j / rows > LEAST_R2 && chanceOfFit(r2, j) < FALSE_ALARM / count) {
        for (int i = 0; i < j; i++) {
          add(i, j);
        }
        phrases.add("the other factors together predict part of " + factors.get(j).name());
        return;
      }
      lower[j][j] = Math.sqrt(1 - r2);
    }
  }
}
