package org.apportion.sampler.basic;

import java.util.List;
import java.util.SplittableRandom;
import org.apportion.api.Context;
import org.apportion.api.Design;
import org.apportion.api.Factors;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Sampler;
import org.apportion.numerics.Copula;
import org.apportion.numerics.Memory;
import org.apportion.numerics.Ranks;
import org.osgi.service.component.annotations.Component;

/**
 * A Latin hypercube: each factor has one point in each of n equally likely strata (McKay, Beckman
 * and Conover 1979). Correlations come from reordering the strata (Iman and Conover 1982).
 */
@Component(property = "name=lhs")
public final class LatinHypercubeSampler implements Sampler {
  static final Option<Boolean> MIDPOINTS =
      Option.flag("midpoints", false, "take the centre of each stratum, not a random point in it");

  @Override
  public String description() {
    return "Latin hypercube; cannot be extended";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MIDPOINTS);
  }

  @Override
  public List<String> references() {
    return List.of(
        "McKay, Beckman & Conover (1979). A comparison of three methods for selecting values of input"
            + " variables in the analysis of output from a computer code. Technometrics 21, 239-245.");
  }

  @Override
  public Design design(Factors factors, int budget, Options options, Context context) {
    Memory.require(
        budget / 2.0 * factors.size(),
        "a Latin hypercube of " + budget + " points in " + factors.size() + " dimensions",
        "Ask for fewer runs, use the sampler sobol");
    int[][] strata = new int[factors.size()][];
    context.parallel(
        strata.length,
        factor -> strata[factor] = Ranks.shuffled(budget, context.random("strata", factor)));
    if (factors.dependent()) {
      Copula.of(factors).rearrange(strata);
    }
    boolean midpoints = options.get(MIDPOINTS);
    return new PlainDesign(budget) {
      @Override
      public void fill(int first, int count, double[][] columns) {
        for (int i = 0; i < count; i++) {
          SplittableRandom random = context.random("place in stratum", first + i);
          for (int factor = 0; factor < strata.length; factor++) {
            // 20 bits, so that adding a stratum's number never rounds up into the next stratum.
            double place = midpoints ? 0.5 : ((random.nextLong() >>> 44) + 0.5) * 0x1p-20;
            columns[factor][i] = (strata[factor][first + i] + place) / budget;
          }
        }
      }

      @Override
      public boolean correlated() {
        return true;
      }
    };
  }
}
