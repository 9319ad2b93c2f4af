package org.apportion.numerics.law;

import static org.apportion.numerics.law.BaseLaw.number;
import static org.apportion.numerics.law.BaseLaw.numbers;

import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.LogUniformDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.apportion.api.BadInputException;
import org.apportion.api.Law;

/**
 * Makes the laws that a study file can name.
 *
 * <p>Every law is immutable, and equal to another if their texts are. Its quantile is finite and
 * within its bounds for p from 2^-53 to 1 − 2^-53. Parameters that do not give such a law throw
 * {@link BadInputException}.
 */
public final class Laws {
  private static final double LARGEST_INTEGER = 1e15;
  private static final double LEAST_SHAPE = 1e-6;
  private static final double LARGEST_SHAPE = 1e6;

  private Laws() {}

  /** Uniform from min to max. */
  public static Law uniform(double min, double max) {
    ordered("min", min, "max", max);
    return Continuous.checked(new Uniform(min, max));
  }

  /** The law whose logarithm is uniform; min and max are in real units. */
  public static Law loguniform(double min, double max) {
    if (min <= 0) {
      throw new BadInputException(
          "min is " + number(min) + ", but a loguniform law holds only values above 0",
          "Give the bounds in real units, not as logarithms: loguniform(1e-3, 1e-2).");
    }
    ordered("min", min, "max", max);
    return Continuous.of(
        "loguniform", numbers(min, max), LogUniformDistribution.of(min, max), 0, 1);
  }

  /** Normal, with this mean and standard deviation. */
  public static Law normal(double mean, double sd) {
    finite("mean", mean);
    positive("sd", sd);
    return Continuous.of("normal", numbers(mean, sd), NormalDistribution.of(0, 1), mean, sd);
  }

  /** The law of X where ln X is normal with mean mu and standard deviation sigma. */
  public static Law lognormal(double mu, double sigma) {
    finite("mu", mu);
    positive("sigma", sigma);
    return Continuous.of(
        "lognormal", numbers(mu, sigma), LogNormalDistribution.of(mu, sigma), 0, 1);
  }

  /** Triangular from min to max, with its peak at mode. */
  public static Law triangular(double min, double mode, double max) {
    ordered("min", min, "max", max);
    finite("mode", mode);
    if (mode < min || mode > max) {
      throw new BadInputException(
          "mode is " + number(mode) + ", outside " + BaseLaw.range(min, max),
          "The order is triangular(min, mode, max).");
    }
    TriangularDistribution unit = TriangularDistribution.of(0, (mode - min) / (max - min), 1);
    return Continuous.stretched("triangular", numbers(min, mode, max), unit, min, max);
  }

  /** Beta on [0, 1], with density proportional to x^(alpha − 1) (1 − x)^(beta − 1). */
  public static Law beta(double alpha, double beta) {
    return beta(alpha, beta, 0, 1);
  }

  /** The law of lower + (upper − lower) X, where X is {@link #beta(double, double)}. */
  public static Law beta(double alpha, double beta, double lower, double upper) {
    shape("alpha", alpha);
    shape("beta", beta);
    ordered("lower", lower, "upper", upper);
    String bounds =
        lower == 0 && upper == 1 ? "" : ", lower=" + number(lower) + ", upper=" + number(upper);
    return Continuous.stretched(
        "beta", numbers(alpha, beta) + bounds, BetaDistribution.of(alpha, beta), lower, upper);
  }

  /** Gamma, with density proportional to x^(shape − 1) exp(−x / scale). */
  public static Law gamma(double shape, double scale) {
    shape("shape", shape);
    positive("scale", scale);
    return Continuous.of("gamma", numbers(shape, scale), GammaDistribution.of(shape, 1), 0, scale);
  }

  /** Weibull: F(x) = 1 − exp(−(x / scale)^shape). */
  public static Law weibull(double shape, double scale) {
    shape("shape", shape);
    positive("scale", scale);
    return Continuous.of(
        "weibull", numbers(shape, scale), WeibullDistribution.of(shape, 1), 0, scale);
  }

  /** Exponential: F(x) = 1 − exp(−rate x). */
  public static Law exponential(double rate) {
    positive("rate", rate);
    return Continuous.of("exponential", number(rate), ExponentialDistribution.of(1), 0, 1 / rate);
  }

  /** Gumbel's law of maxima: F(x) = exp(−exp(−(x − location) / scale)). */
  public static Law gumbel(double location, double scale) {
    finite("location", location);
    positive("scale", scale);
    return Continuous.of(
        "gumbel", numbers(location, scale), GumbelDistribution.of(0, 1), location, scale);
  }

  /** The whole numbers from min to max, both included, equally likely. */
  public static Law integer(double min, double max) {
    whole("min", min);
    whole("max", max);
    ordered("min", min, "max", max);
    return new Integers(min, max);
  }

  /** Labels with probabilities in proportion to their weights. One of weight 0 never occurs. */
  public static Law categorical(List<String> labels, double[] weights) {
    return new Categorical(labels, weights);
  }

  /**
   * Resamples these values, without interpolation. The law is discrete if at most 20 of them
   * differ. Its text holds their count and a digest, so it cannot be parsed back.
   *
   * @param values not copied, so that wrapping a large column costs no memory; the law never
   *     changes them, and the caller must not either
   */
  public static Law empirical(double[] values) {
    return new Empirical(values);
  }

  /** Whether a law is empirical. Unlike {@link #values}, this sorts and copies nothing. */
  public static boolean isEmpirical(Law law) {
    return law instanceof Empirical;
  }

  /** The values of an empirical law, ascending; empty for any other law. */
  public static Optional<double[]> values(Law law) {
    return law instanceof Empirical empirical
        ? Optional.of(empirical.sorted().clone())
        : Optional.empty();
  }

  /**
   * A law of this class, given that its value lies from min to max, both included.
   *
   * @param min negative infinity for no lower bound
   * @param max positive infinity for no upper bound
   * @throws BadInputException for a categorical law, if no probability is left, or if a bound lies
   *     outside a beta law's range
   */
  public static Law truncated(Law law, double min, double max) {
    if (Double.isNaN(min) || Double.isNaN(max) || min >= max) {
      throw disorder("min", min, "max", max);
    }
    if (law instanceof BaseLaw base) {
      return base.between(min, max);
    }
    throw new IllegalArgumentException(law.text() + " was not made by Laws");
  }

  private static void finite(String name, double value) {
    require(Double.isFinite(value), name, value, "a finite number");
  }

  private static void positive(String name, double value) {
    require(value > 0 && Double.isFinite(value), name, value, "a number above 0");
  }

  private static void shape(String name, double value) {
    require(
        value >= LEAST_SHAPE && value <= LARGEST_SHAPE, name, value, "a number from 1e-6 to 1e6");
  }

  private static void whole(String name, double value) {
    require(
        value == Math.rint(value) && Math.abs(value) <= LARGEST_INTEGER,
        name,
        value,
        "a whole number from -1e15 to 1e15");
  }

  private static void require(boolean holds, String name, double value, String wanted) {
    if (!holds) {
      throw new BadInputException(name + " is " + number(value), "Give " + wanted + ".");
    }
  }

  private static void ordered(String lowName, double low, String highName, double high) {
    finite(lowName, low);
    finite(highName, high);
    if (low >= high) {
      throw disorder(lowName, low, highName, high);
    }
    finite(highName + " - " + lowName, high - low);
  }

  private static BadInputException disorder(
      String lowName, double low, String highName, double high) {
    return new BadInputException(
        lowName + " is " + number(low) + ", which is not below " + highName + ", " + number(high),
        low == high
            ? "To fix a factor at one value, write that number alone in place of the law."
            : "Give the smaller bound as " + lowName + " and the larger as " + highName + ".");
  }
}
