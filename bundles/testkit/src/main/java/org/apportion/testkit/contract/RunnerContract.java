package org.apportion.testkit.contract;

import static org.apportion.testkit.contract.Clause.require;
import static org.apportion.testkit.contract.Clause.requireThrown;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apportion.api.Choice;
import org.apportion.api.Execution;
import org.apportion.api.Monitor;
import org.apportion.api.Result;
import org.apportion.api.Sample;
import org.apportion.api.Study;

/** What a runner owes. The study has a formula and a run folder, as a remote runner needs. */
record RunnerContract(Fixture fixture, Choice runner) {
  private static final int RUNS = 240;
  private static final String STUDY =
      """
      factors: {a: 'uniform(0, 1)', b: 'uniform(0, 1)'}
      model: {expression: {y: a + 2 * b}}
      """;

  List<Clause> clauses() {
    return List.of(
        new Clause("makes every run, whatever the jobs", this::makesAll),
        new Clause("stops when cancelled", this::cancels));
  }

  private void makesAll() {
    Result one = run(new Execution().withJobs(1));
    Sample runs = one.excerpt();
    for (int row = 0; row < runs.rows(); row++) {
      double expected = runs.input(0)[row] + 2 * runs.input(1)[row];
      require(runs.output(0)[row] == expected, "an output is not that of its inputs");
    }
    Result many = run(new Execution().withJobs(Fixture.MANY_JOBS));
    require(one.indices().equals(many.indices()), "the number of jobs changed the result");
  }

  /** The first report of progress, which comes just before the runner is called, cancels. */
  private void cancels() {
    AtomicLong made = new AtomicLong(-1);
    AtomicBoolean complete = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String phase, long done, long total) {
            made.accumulateAndGet(done, Math::max);
            complete.compareAndSet(false, done == total);
          }

          @Override
          public boolean isCancelled() {
            return made.get() >= 0;
          }
        };
    requireThrown(
        CancellationException.class,
        "from a cancelled study",
        () -> run(new Execution().withJobs(1).withMonitor(monitor)));
    require(!complete.get(), "it made all %s runs after the study was cancelled", made);
  }

  private Result run(Execution execution) {
    Study study =
        fixture
            .parse(STUDY)
            .withMethods(List.of(fixture.anyMethod()))
            .withRuns(RUNS)
            .withRunner(runner);
    try {
      Path folder = Files.createTempDirectory("apportion-contract-");
      try {
        return fixture.apportion().run(study, execution.withFolder(folder.resolve("run")));
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
