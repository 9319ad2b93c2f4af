package org.apportion.method.conditional;

import org.apportion.api.Estimator;
import org.osgi.service.component.annotations.Component;

/** Pearson's correlation ratio: the conditional mean is taken as constant in classes of ranks. */
@Component(service = Estimator.class, property = "name=correlation-ratio")
public final class CorrelationRatioEstimator extends FitEstimator {
  /** Makes the provider. */
  public CorrelationRatioEstimator() {
    super("correlation-ratio", ClassMeans.FAMILY, CLASSES);
  }

  @Override
  public String description() {
    return "S1, and ST where the runs suffice, from class means of any sample";
  }

  @Override
  long parameters(int classes) {
    return classes;
  }
}
