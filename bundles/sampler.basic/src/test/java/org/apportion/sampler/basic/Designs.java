package org.apportion.sampler.basic;

import java.util.Arrays;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Design;
import org.apportion.api.Factors;
import org.apportion.api.Monitor;
import org.apportion.api.Options;
import org.apportion.api.Provider;
import org.apportion.api.Sampler;

/** Makes designs with no engine. */
final class Designs {
  private Designs() {}

  static Design of(Sampler sampler, Factors factors, int rows, long seed, String... option) {
    Choice choice =
        option.length == 0 ? Choice.of("sampler") : Choice.of("sampler").with(option[0], option[1]);
    Context context =
        new Context(
            seed,
            1,
            Monitor.NONE,
            new Context.Services() {
              @Override
              public <T extends Provider> T find(Class<T> kind, Choice asked) {
                throw new AssertionError("a plain sampler needs no other service");
              }
            });
    return sampler.design(
        factors, rows, Options.of("sampler", sampler.options(), choice.settings()), context);
  }

  static double[][] columns(
      Sampler sampler, int dimensions, int rows, long seed, String... option) {
    return of(sampler, Factors.unitCube(dimensions), rows, seed, option).columns(dimensions);
  }

  /** How many of so many equal cells hold a value. */
  static long cellsHit(double[] column, int cells) {
    return Arrays.stream(column).mapToInt(u -> (int) (u * cells)).distinct().count();
  }
}
