package org.apportion.tests.pipeline;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import org.apportion.api.Batch;
import org.apportion.api.Context;
import org.apportion.api.Estimate;
import org.apportion.api.Estimator;
import org.apportion.api.Findings;
import org.apportion.api.Model;
import org.apportion.api.Options;
import org.apportion.api.Result;
import org.apportion.api.Sample;
import org.apportion.api.Warning;
import org.apportion.numerics.Moments;
import org.apportion.testkit.Bench;

/** Small providers and studies with which the engine's own behaviour can be told exactly. */
final class Parts {
  /** For y = x1 + 2 x2, S1 and ST are 1/5 and 4/5. */
  static final String TWO_FACTORS = "factors: {x1: 'uniform(0, 1)', x2: 'uniform(0, 1)'}\n";

  static final Bench BENCH =
      Bench.create()
          .with(Estimator.class, "square", new SquaredCorrelation(false))
          .with(Estimator.class, "square-any", new SquaredCorrelation(true));

  private Parts() {}

  static double linear(double[] x) {
    return x[0] + 2 * x[1];
  }

  static double value(Result result, String measure, String... factors) {
    return result.find("y", measure, factors).orElseThrow().value();
  }

  static List<String> codes(Result result) {
    return result.warnings().stream().map(Warning::code).toList();
  }

  /** The model y = x1 + 2 x2, one run at a time, which remembers the runs that it was asked for. */
  static final class Counting implements Model {
    final List<Integer> ids = new CopyOnWriteArrayList<>();
    IntPredicate fails = id -> false;
    String fingerprint = "first";

    @Override
    public void evaluate(Batch batch) {
      for (int row = 0; row < batch.size(); row++) {
        ids.add(batch.id(row));
        if (fails.test(batch.id(row))) {
          batch.fail(row, "the solver diverged");
        } else {
          batch.output("y")[row] = batch.input(0)[row] + 2 * batch.input(1)[row];
        }
      }
    }

    @Override
    public String fingerprint() {
      return fingerprint;
    }
  }

  /** S1 as the squared correlation, which is exact for a linear model. */
  record SquaredCorrelation(boolean holdsForDependentFactors) implements Estimator {
    @Override
    public String description() {
      return "The squared correlation";
    }

    @Override
    public List<String> measures() {
      return List.of("S1");
    }

    @Override
    public void estimate(Sample sample, Options options, Findings findings, Context context) {
      findings.note("dependent: " + sample.factors().dependent());
      for (int output = 0; output < sample.outputs().size(); output++) {
        for (int factor = 0; factor < sample.factors().size(); factor++) {
          double r = Moments.correlation(sample.input(factor), sample.output(output));
          findings.add(
              sample.outputs().get(output),
              "S1",
              sample.factors().get(factor).name(),
              Estimate.of(r * r));
        }
      }
    }
  }
}
