package org.apportion.sampler.basic;

import java.util.List;
import org.apportion.api.Context;
import org.apportion.api.Design;
import org.apportion.api.Factors;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Sampler;
import org.osgi.service.component.annotations.Component;

/**
 * Sobol's LP-tau sequence with the direction numbers of Joe and Kuo (2008). Scrambling keeps its
 * balance and makes each point uniformly distributed, so estimates are unbiased (Owen 1995).
 */
@Component(property = "name=sobol")
public final class SobolSampler implements Sampler {
  static final Option<Boolean> SCRAMBLE =
      Option.flag("scramble", true, "randomise the Sobol' points; false gives the plain sequence");

  @Override
  public String description() {
    return "Sobol' LPτ quasi-random points, scrambled";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SCRAMBLE);
  }

  @Override
  public List<String> references() {
    return List.of(
        "Joe & Kuo (2008). Constructing Sobol sequences with better two-dimensional projections."
            + " SIAM Journal on Scientific Computing 30, 2635-2654.");
  }

  @Override
  public Design design(Factors factors, int budget, Options options, Context context) {
    int dimensions = factors.size();
    if (options.get(SCRAMBLE)) {
      return SobolDesign.scrambled(dimensions, budget, context);
    }
    if (dimensions > SobolDesign.MAX_DIMENSIONS) {
      throw options
          .setting(SCRAMBLE)
          .error(
              "the plain Sobol' sequence has %s dimensions, and this design needs %s"
                  .formatted(SobolDesign.MAX_DIMENSIONS, dimensions),
              "Leave scrambling on, which has no such limit.");
    }
    return SobolDesign.plain(dimensions, budget);
  }
}
