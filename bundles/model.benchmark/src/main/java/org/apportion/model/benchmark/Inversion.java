package org.apportion.model.benchmark;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Inverts the Laplace transform F of a positive function f, to a relative accuracy that holds far
 * into its tails: f(t) = 1 / (2 pi i) times the integral of e^(st) F(s) ds.
 *
 * <p>On a fixed contour such as Talbot's, terms of the size of f's peak cancel, and leave rounding
 * noise where f is small. Here the contour crosses the real axis next to the saddle point, where
 * e^(st) F(s) is least, so its terms are of the size of f(t) itself. It is a hyperbola, on which
 * the trapezoidal rule converges geometrically (Weideman and Trefethen 2007).
 */
final class Inversion {
  /** A transform whose singularities all lie on the real axis. */
  interface Transform {
    /** The rightmost singularity. */
    double edge();

    /** e^(st) F(s). */
    Complex at(Complex s, double t);
  }

  /**
   * Where e^(st) F(s) is least on the real axis.
   *
   * @param width the scale on which it rises from there
   * @param size roughly f(t)
   */
  record Saddle(double place, double width, double size) {}

  /** The saddle is sought at distances from the edge whose logarithms are this far apart. */
  private static final double GRID = Math.log(2) / 2;

  private static final int GRID_POINTS = 160;
  private static final double[] RATIOS =
      IntStream.range(0, GRID_POINTS).mapToDouble(i -> Math.exp(GRID * i)).toArray();

  /** The hyperbola's arms lean to the left by up to this angle. */
  private static final double MOST_LEAN = 0.55;

  /** The logarithm of the most that F may grow along them. */
  private static final double MOST_GROWTH = 4;

  /** Its scale, in widths of the saddle. */
  private static final double WIDTHS = 4;

  private static final double STEP_PER_LEAN = 0.29;
  private static final double FARTHEST = 12;
  private static final int MOST_HALVINGS = 6;

  /** Halving the step squares the error, so sums that agree this well are good to about 1e-8. */
  private static final double AGREEMENT = 3e-4;

  private static final double NEGLIGIBLE = 1e-9;

  private final Transform transform;
  private final double edge;
  private final double nearest;
  private final double lean;
  private final double[] logs = new double[GRID_POINTS];
  private int point = 1;

  /**
   * Prepares to invert at times up to {@code latest}.
   *
   * @param peclet the sum of length over dispersion length; F grows to exp(peclet (1 - cos a) / 2)
   *     on a ray that leans by a, so sharp fronts need an upright contour
   */
  Inversion(Transform transform, double latest, double peclet) {
    lean = Math.min(MOST_LEAN, 2 * Math.sqrt(MOST_GROWTH / peclet));
    this.transform = transform;
    edge = transform.edge();
    nearest = Math.exp(-GRID) / latest;
    Arrays.fill(logs, Double.NaN);
  }

  /**
   * The saddle at time t. It moves right as t falls, so calls must go from late times to early.
   *
   * @param least the search ends once f(t) is known to be smaller than this
   */
  Saddle saddle(double t, double least) {
    // Nearer to the edge than 1 / t, the contour would only be longer.
    while (point < GRID_POINTS - 2 && distance(point) * t < 1 - GRID) {
      point++;
    }
    while (point < GRID_POINTS - 2) {
      if (Math.exp(height(point, t)) * distance(point) < least) {
        return new Saddle(edge + distance(point), distance(point), 0);
      }
      if (height(point + 1, t) >= height(point, t)) {
        break;
      }
      point++;
    }
    double left = height(point - 1, t);
    double middle = height(point, t);
    double right = height(point + 1, t);
    double bend = Math.max(GRID * GRID, left - 2 * middle + right);
    double shift = Math.max(-0.5, Math.min(0.5, (left - right) / (2 * bend)));
    double distance = distance(point) * Math.exp(GRID * shift);
    double width = distance * GRID / Math.sqrt(bend);
    return new Saddle(edge + distance, width, Math.exp(middle) * width);
  }

  private double distance(int gridPoint) {
    return nearest * RATIOS[gridPoint];
  }

  /** ln(e^(st) F(s)) at a point of the grid. */
  private double height(int gridPoint, double t) {
    double s = edge + distance(gridPoint);
    if (Double.isNaN(logs[gridPoint])) {
      logs[gridPoint] = Math.log(transform.at(new Complex(s, 0), 0).re());
    }
    return s * t + logs[gridPoint];
  }

  /**
   * f(t), or NaN if the sum does not settle.
   *
   * @param least an absolute error that does not matter
   */
  double at(double t, Saddle saddle, double least) {
    double step = STEP_PER_LEAN * lean;
    double[] sums = sums(t, saddle, step, least);
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      if (Math.abs(sums[0] - sums[1]) <= AGREEMENT * sums[0] + least) {
        return Math.max(0, sums[0]);
      }
      step /= 2;
      sums = sums(t, saddle, step, least);
    }
    return Double.NaN;
  }

  /** The trapezoidal sums with this step and with twice this step, on the upper half. */
  private double[] sums(double t, Saddle saddle, double step, double least) {
    double vertex = saddle.place() + saddle.width();
    double scale = WIDTHS * saddle.width();
    double weight = step * scale / Math.PI;
    double sine = Math.sin(lean);
    double cosine = Math.cos(lean);
    double growth = Math.exp(step);
    double exponential = 1;
    double all = 0;
    double even = 0;
    for (int node = 0; node * step < FARTHEST; node++) {
      double cosh = (exponential + 1 / exponential) / 2;
      double sinh = exponential - cosh;
      Complex s = new Complex(vertex + scale * sine * (1 - cosh), scale * cosine * sinh);
      Complex slope = new Complex(-sine * sinh, cosine * cosh);
      Complex term = transform.at(s, t).times(slope).times(node == 0 ? weight / 2 : weight);
      all += term.im();
      even += node % 2 == 0 ? term.im() : 0;
      if (Math.abs(term.re()) + Math.abs(term.im()) < NEGLIGIBLE * Math.abs(all) + least) {
        return new double[] {all, 2 * even};
      }
      exponential *= growth;
    }
    return new double[] {Double.NaN, Double.NaN};
  }
}
