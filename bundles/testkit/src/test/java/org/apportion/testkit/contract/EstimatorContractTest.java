package org.apportion.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Estimate;
import org.apportion.api.Estimator;
import org.apportion.api.Findings;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Sample;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;

/** A sound estimator keeps every clause, and each fault breaks the clause that is meant for it. */
class EstimatorContractTest {
  /** The squared correlation of each factor with the output. */
  static class Sound implements Estimator {
    @Override
    public String description() {
      return "Squared correlations";
    }

    @Override
    public List<String> measures() {
      return List.of("S1");
    }

    @Override
    public void estimate(Sample sample, Options options, Findings findings, Context context) {
      begin(sample, context);
      for (int i = 0; i < sample.factors().size(); i++) {
        double value = figure(sample.input(i), sample.output(0), context);
        findings.add(
            sample.outputs().get(0), "S1", sample.factors().get(i).name(), Estimate.of(value));
      }
    }

    void begin(Sample sample, Context context) {
      context.checkCancelled();
    }

    double figure(double[] x, double[] y, Context context) {
      return Math.pow(covariance(x, y), 2) / covariance(x, x) / covariance(y, y);
    }

    double covariance(double[] x, double[] y) {
      double meanX = mean(x);
      double meanY = mean(y);
      return IntStream.range(0, x.length).mapToDouble(i -> (x[i] - meanX) * (y[i] - meanY)).sum();
    }
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static String broken(Estimator estimator) {
    Bench bench = Bench.create().with(Estimator.class, "mine", estimator);
    return Breaches.of(bench.contracts().estimator(Choice.of("mine")));
  }

  /** The sound estimator with something added to each figure. */
  private static Estimator plus(ToDoubleBiFunction<double[], Context> error) {
    return new Sound() {
      @Override
      double figure(double[] x, double[] y, Context context) {
        return super.figure(x, y, context) + error.applyAsDouble(y, context);
      }
    };
  }

  private static Estimator beginning(BiConsumer<Sample, Context> start) {
    return new Sound() {
      @Override
      void begin(Sample sample, Context context) {
        start.accept(sample, context);
      }
    };
  }

  @Test
  void aSoundEstimatorPassesWithOrWithoutSeededNoise() {
    assertThat(broken(new Sound())).isEmpty();
    assertThat(broken(plus((y, context) -> context.random("noise", 0).nextDouble() / 100)))
        .isEmpty();
  }

  @Test
  void catchesDependenceOnTheJobs() {
    assertThat(broken(plus((y, context) -> context.jobs() * 1e-15))).startsWith("repeats");
  }

  @Test
  void catchesAnUncentredVariance() {
    Estimator naive =
        new Sound() {
          @Override
          double covariance(double[] x, double[] y) {
            double products = IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
            return products - x.length * mean(x) * mean(y);
          }
        };
    assertThat(broken(naive)).contains("unit and origin");
  }

  @Test
  void catchesAnAbsoluteThreshold() {
    assertThat(broken(plus((y, context) -> Math.abs(mean(y)) < 1e-12 ? 1 : 0)))
        .contains("unit and origin");
  }

  @Test
  void catchesDependenceOnRowOrder() {
    Estimator half =
        new Sound() {
          @Override
          double figure(double[] x, double[] y, Context context) {
            int count = Math.min(x.length, 100);
            return super.figure(Arrays.copyOf(x, count), Arrays.copyOf(y, count), context);
          }
        };
    assertThat(broken(half)).startsWith("is indifferent to the order");
  }

  @Test
  void catchesDeafnessToCancellation() {
    assertThat(broken(beginning((sample, context) -> {}))).startsWith("stops when cancelled");
  }

  @Test
  void catchesAChangedColumn() {
    assertThat(broken(beginning((sample, context) -> Arrays.sort(sample.output(0)))))
        .contains("it changed the sample's columns");
  }

  @Test
  void catchesARefusalThatComesAfterTheRuns() {
    Estimator late =
        beginning(
            (sample, context) -> {
              context.checkCancelled();
              if (sample.rows() < 10) {
                throw new BadInputException("too few runs", "Give ten.");
              }
            });
    assertThat(broken(late)).startsWith("refuses too few runs");
  }

  @Test
  void catchesAnInfiniteFigureOfARareOutput() {
    assertThat(broken(plus((y, context) -> y[0] == y[y.length - 1] ? 1 / 0.0 : 0)))
        .contains("leaves a constant output undefined");
  }

  @Test
  void catchesFalseDeclarations() {
    Estimator boastful =
        new Sound() {
          @Override
          public List<String> measures() {
            return List.of("S1", "ST");
          }

          @Override
          public boolean reads(String kind) {
            return true;
          }

          @Override
          public List<Option<?>> options() {
            return List.of(Option.integer("bins", 0, 1, 9, "the bins"));
          }
        };
    assertThat(broken(boastful))
        .contains("refuses its own default", "no finite ST", "refuses a design");
  }
}
