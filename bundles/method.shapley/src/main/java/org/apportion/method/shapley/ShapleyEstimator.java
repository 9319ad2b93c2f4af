package org.apportion.method.shapley;

import java.util.List;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Estimator;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Layout;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Sample;
import org.apportion.numerics.Bootstrap;
import org.apportion.numerics.sample.Columns;
import org.apportion.numerics.sample.GivenSampleEstimator;
import org.osgi.service.component.annotations.Component;

/**
 * Shapley effects (Owen 2014; Song, Nelson and Staum 2016): the mean, over all orders of the
 * factors, of the rise in Var(E[Y | X_u]) / Var(Y) as a factor joins the set u of those before it.
 * They come from {@link DesignedEffects} or, for a plain sample, {@link NeighbourEffects}.
 */
@Component(service = Estimator.class, property = "name=shapley")
public final class ShapleyEstimator extends GivenSampleEstimator {
  static final String FLOOR_MEASURE = "shapley" + FLOOR;

  private static final int LEAST_ROWS = 100;
  private static final int ROWS_A_FACTOR = 20;
  private static final int MOST_BY_NEIGHBOURS = 100;

  /** Makes the provider. */
  public ShapleyEstimator() {
    super("shapley", LEAST_ROWS);
  }

  @Override
  public String description() {
    return "Shapley effects, which share out the variance among dependent factors too";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Bootstrap.RESAMPLES);
  }

  @Override
  public List<String> references() {
    return List.of(
        "Song, Nelson & Staum (2016). Shapley effects for global sensitivity analysis: theory and"
            + " computation. SIAM/ASA Journal on Uncertainty Quantification 4, 1060-1083.",
        "Broto, Bachoc & Depecker (2020). Variance reduction for estimation of Shapley effects and"
            + " adaptation to unknown input distribution. SIAM/ASA Journal on Uncertainty"
            + " Quantification 8, 693-716.");
  }

  @Override
  public List<String> measures() {
    return List.of("shapley");
  }

  @Override
  public boolean reads(String kind) {
    return kind.equals(Orders.KIND) || kind.equals(Layout.PLAIN);
  }

  @Override
  public Choice sampler(Options options) {
    return Choice.of(Orders.KIND);
  }

  @Override
  public boolean handlesGroups() {
    return true;
  }

  @Override
  public void check(Factors factors, Layout layout, int rows, Options options) {
    if (layout.kind().equals(Layout.PLAIN)) {
      if (factors.groups().size() > MOST_BY_NEIGHBOURS) {
        throw new BadInputException(
            "nearest neighbours give Shapley effects of at most %s factors or groups, and there are %s"
                .formatted(MOST_BY_NEIGHBOURS, factors.groups().size()),
            "Put factors into groups, or make the runs with 'sampler: shapley'.");
      }
      requireRows(rows, Math.max(LEAST_ROWS, (long) ROWS_A_FACTOR * factors.size()));
      return;
    }
    Orders orders = Orders.of(layout);
    if (orders.groups() != factors.groups().size()) {
      throw new BadInputException(
          "the design was made for %s factors or groups, but the study has %s"
              .formatted(orders.groups(), factors.groups().size()),
          "Declare the groups that the design was made with.");
    }
    requireRows(rows, (long) ShapleySampler.LEAST_BLOCKS * orders.size());
    requireResamples(options, Bootstrap.RESAMPLES);
  }

  @Override
  protected void analyse(Sample sample, Options options, Findings findings, Context context) {
    if (sample.layout().kind().equals(Layout.PLAIN)) {
      new NeighbourEffects(sample, new Columns(sample, findings, context), context)
          .estimate(options.get(CONFIDENCE), findings);
    } else {
      DesignedEffects.estimate(sample, options, findings, context);
    }
  }
}
