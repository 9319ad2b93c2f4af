package org.apportion.method.conditional;

import org.apportion.api.Estimator;
import org.osgi.service.component.annotations.Component;

/** PAMINA's conditional linear fit: the conditional mean is taken as linear in classes of ranks. */
@Component(service = Estimator.class, property = "name=local-linear")
public final class LocalLinearEstimator extends FitEstimator {
  /** Makes the provider. */
  public LocalLinearEstimator() {
    super("local-linear", ClassPlanes.FAMILY, CLASSES);
  }

  @Override
  public String description() {
    return "S1, and ST where the runs suffice, from piecewise linear fits to any sample";
  }

  @Override
  long parameters(int classes) {
    return 2L * classes;
  }
}
