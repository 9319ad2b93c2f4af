package org.apportion.method.conditional;

import java.util.Optional;
import org.apportion.api.Estimator;
import org.apportion.api.Option;
import org.osgi.service.component.annotations.Component;

/** PAMINA's polynomial fit: the conditional mean is taken as one polynomial. */
@Component(service = Estimator.class, property = "name=polynomial-fit")
public final class PolynomialFitEstimator extends FitEstimator {
  private static final Option<Optional<Integer>> DEGREE =
      Option.integer("degree", 10, 1, 100, "the total degree of the polynomials").orAuto();

  /** Makes the provider. */
  public PolynomialFitEstimator() {
    super("polynomial-fit", new Polynomials(), DEGREE);
  }

  @Override
  public String description() {
    return "S1, and ST where the runs suffice, from polynomial fits to any sample";
  }

  @Override
  long parameters(int degree) {
    return degree + 1L;
  }
}
