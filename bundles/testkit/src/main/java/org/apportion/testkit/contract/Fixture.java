package org.apportion.testkit.contract;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apportion.api.Apportion;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Estimator;
import org.apportion.api.Factors;
import org.apportion.api.Monitor;
import org.apportion.api.Study;

/** The engine under test, and the small problem that all contracts share. */
record Fixture(Apportion apportion, Context.Services services) {
  static final long SEED = 1;
  static final int MANY_JOBS = 3;
  static final Factors FACTORS = Factors.unitCube(3);

  /** Responses are multiples of this, so that adding 2^22 to one loses nothing. */
  private static final double GRAIN = 0x1p-30;

  private static final int FIRST_BUDGET = 200;
  private static final int LAST_BUDGET = 30_000;

  static final Monitor CANCELLED =
      new Monitor() {
        @Override
        public boolean isCancelled() {
          return true;
        }
      };

  Context context(int jobs) {
    return context(SEED, jobs, Monitor.NONE);
  }

  Context context(long seed, int jobs, Monitor monitor) {
    return new Context(seed, jobs, monitor, services);
  }

  Study parse(String text) {
    return apportion.parse(text, Path.of("").toAbsolutePath()).withSeed(SEED);
  }

  /** A method for the studies in which another kind of provider is under test. */
  Choice anyMethod() {
    List<String> names =
        apportion.installed().stream()
            .filter(provider -> provider.kind().equals(Estimator.class))
            .map(Apportion.Installed::name)
            .toList();
    Clause.require(!names.isEmpty(), "this contract runs a study, so it needs an installed method");
    return Choice.of(names.contains("sobol") ? "sobol" : names.get(0));
  }

  /** A smooth function of three columns, with an interaction and no symmetry that makes ties. */
  static double[] response(double[][] x) {
    double[] y = new double[x[0].length];
    Arrays.setAll(
        y,
        row -> {
          double value = 2.1 * x[0][row] + Math.sin(4.3 * x[1][row]) * (0.7 + x[2][row]);
          return Math.rint(value / GRAIN) * GRAIN;
        });
    return y;
  }

  /** What comes of the first budget, among 200, 400, 800 and so on, that is not refused. */
  static <T> T withEnoughRuns(IntFunction<T> attempt) {
    for (int budget = FIRST_BUDGET; ; budget *= 2) {
      try {
        return attempt.apply(budget);
      } catch (BadInputException e) {
        if (2 * budget > LAST_BUDGET) {
          throw new AssertionError("every budget up to " + budget + " is refused", e);
        }
      }
    }
  }

  static double[][] copy(double[][] columns) {
    return Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
  }
}
