package org.apportion.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.apportion.api.Batch;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Design;
import org.apportion.api.DesignReader;
import org.apportion.api.Estimator;
import org.apportion.api.Factors;
import org.apportion.api.Layout;
import org.apportion.api.Model;
import org.apportion.api.ModelAdapter;
import org.apportion.api.Options;
import org.apportion.api.Reporter;
import org.apportion.api.Result;
import org.apportion.api.Runner;
import org.apportion.api.Sampler;
import org.apportion.api.Setting;
import org.apportion.api.Study;
import org.apportion.api.Table;
import org.apportion.api.Workload;
import org.apportion.testkit.Bench;
import org.junit.jupiter.api.Test;

/** Faulty samplers, models, runners and readers break the clauses that are meant for them. */
class OtherContractsTest {
  /** Overruns its budget, bunches its points, and draws them from a stream that it shares. */
  private static final class Careless implements Sampler {
    private final SplittableRandom random = new SplittableRandom(1);

    @Override
    public String description() {
      return "Careless";
    }

    @Override
    public Design design(Factors factors, int budget, Options options, Context context) {
      return new Design() {
        @Override
        public Layout layout() {
          return Layout.plain();
        }

        @Override
        public int rows() {
          return budget + budget % 2;
        }

        @Override
        public boolean extensible() {
          return true;
        }

        @Override
        public void fill(int first, int count, double[][] columns) {
          for (double[] column : columns) {
            Arrays.setAll(column, row -> random.nextDouble() / 2);
          }
        }
      };
    }
  }

  /** Takes any settings, and gives what depends on the batch. */
  private static final class Moody implements ModelAdapter {
    private final AtomicInteger opened = new AtomicInteger();

    @Override
    public String description() {
      return "Moody";
    }

    @Override
    public Model open(Setting settings, Study study, Context context) {
      int serial = opened.incrementAndGet();
      return new Model() {
        @Override
        public void evaluate(Batch batch) {
          Arrays.fill(batch.output("y"), batch.size());
          batch.input(0)[0] = 0;
        }

        @Override
        public int batchSize() {
          return 4;
        }

        @Override
        public String fingerprint() {
          return "opening " + serial;
        }
      };
    }
  }

  /** Never looks whether the study is cancelled. */
  private static final class Deaf implements Runner {
    @Override
    public String description() {
      return "Two\nlines";
    }

    @Override
    public void run(Workload work, Options options, Context context) {
      Batch batch = work.batch(work.pending());
      work.model().evaluate(batch);
      work.record(batch);
    }
  }

  /** Takes any table for its design. */
  private static final class Greedy implements DesignReader {
    @Override
    public String description() {
      return "Greedy";
    }

    @Override
    public Optional<Reading> read(Table table, Context context) {
      return Optional.of(
          new Reading("mine", table.factors(), Layout.plain(), new int[0], Choice.of("sobol")));
    }
  }

  private static Bench bench() {
    return Bench.create().with(Estimator.class, "sound", new EstimatorContractTest.Sound());
  }

  @Test
  void sampler() {
    Contracts contracts = Bench.create().with(Sampler.class, "mine", new Careless()).contracts();
    assertThat(Breaches.of(contracts.sampler(Choice.of("lhs")))).isEmpty();
    assertThat(Breaches.of(contracts.sampler(Choice.of("mine"))))
        .contains(
            "a budget of 1 gave 2 rows", "not uniform", "two designs", "in pieces", "extensible");
  }

  @Test
  void model() {
    Bench bench = Bench.create().with(ModelAdapter.class, "mine", new Moody());
    Study study = bench.parse("factors: {a: 'uniform(0, 1)'}\nmodel: mine");
    assertThat(Breaches.of(bench.contracts().model(study)))
        .contains(
            "changed an input", "the same runs gave", "fingerprint changed", "BadInputException");
  }

  @Test
  void runner() {
    Contracts contracts = bench().with(Runner.class, "mine", new Deaf()).contracts();
    assertThat(Breaches.of(contracts.runner(Choice.of("local")))).isEmpty();
    assertThat(Breaches.of(contracts.runner(Choice.of("mine"))))
        .contains("not one line", "after the study was cancelled")
        .doesNotContain("makes every run");
  }

  @Test
  void designReader() {
    Contracts contracts = Bench.create().with(DesignReader.class, "mine", new Greedy()).contracts();
    assertThat(Breaches.of(contracts.designReader("mine"))).contains("random rows for a design");
  }

  @Test
  void reporter() {
    Reporter sloppy =
        new Reporter() {
          @Override
          public String description() {
            return "Sloppy";
          }

          @Override
          public Optional<String> fileName() {
            return Optional.of("../report");
          }

          @Override
          public void write(Result result, OutputStream out) {
            PrintStream text = new PrintStream(out, true, StandardCharsets.UTF_8);
            text.printf("%f%n", result.indices().get(0).value());
            if (result.indices().stream()
                .anyMatch(index -> index.measure().equals("S1") && Double.isNaN(index.value()))) {
              text.close();
            }
          }
        };
    Contracts contracts = bench().with(Reporter.class, "mine", sloppy).contracts();
    assertThat(Breaches.of(contracts.reporter("mine")))
        .contains("the locale changed it", "closed the stream", "a full disk", "no plain name");
  }
}
