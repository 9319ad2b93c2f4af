package org.apportion.sampler.basic;

import java.util.SplittableRandom;
import org.apportion.api.Context;
import org.apportion.api.Design;
import org.apportion.api.Factors;
import org.apportion.api.Options;
import org.apportion.api.Sampler;
import org.osgi.service.component.annotations.Component;

/** Independent uniform points. Each row has its own stream, so a study can be extended. */
@Component(property = "name=random")
public final class RandomSampler implements Sampler {
  @Override
  public String description() {
    return "Independent random points";
  }

  @Override
  public Design design(Factors factors, int budget, Options options, Context context) {
    return new PlainDesign(budget) {
      @Override
      public void fill(int first, int count, double[][] columns) {
        for (int i = 0; i < count; i++) {
          SplittableRandom random = context.random("random point", first + i);
          for (double[] column : columns) {
            column[i] = unit(random.nextLong());
          }
        }
      }

      @Override
      public boolean extensible() {
        return true;
      }
    };
  }
}
