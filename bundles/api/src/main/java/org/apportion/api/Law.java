package org.apportion.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The probability law of a factor. */
@ProviderType
public interface Law {
  /** What the values of a law are like. */
  enum Kind {
    /** Real numbers. */
    CONTINUOUS,
    /** Numbers at separate levels, such as integers. */
    DISCRETE,
    /** Labels in no order. A value is the position of its label, from 0. */
    CATEGORICAL
  }

  /** What its values are like. */
  Kind kind();

  /** The least value whose {@link #cdf} reaches p. At 0 and 1, the bounds, perhaps infinite. */
  double quantile(double p);

  /** The probability of a value at or below x. */
  double cdf(double x);

  /** The labels of a categorical law; none for any other. */
  default List<String> labels() {
    return List.of();
  }

  /** The law as a study file writes it, at full precision. Equal text means an equal law. */
  String text();
}
