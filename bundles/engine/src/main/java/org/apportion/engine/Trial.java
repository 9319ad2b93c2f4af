package org.apportion.engine;

import java.time.Duration;
import java.util.Optional;
import org.apportion.api.Apportion;
import org.apportion.api.Batch;
import org.apportion.api.Model;
import org.apportion.api.ModelFailedException;
import org.apportion.engine.analysis.FailedRuns;
import org.apportion.engine.plan.Plan;
import org.apportion.engine.store.Finished;
import org.apportion.engine.store.Runs;

/** The single run with which {@code check} tries a model. */
final class Trial {
  private Trial() {}

  static Apportion.Checked of(Plan plan, Model model) {
    int[] first = {1};
    Batch batch = new Batch(first, plan.inputs(first), plan.context().seed(), null);
    long start = System.nanoTime();
    model.evaluate(batch);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    plan.context().checkCancelled();
    Runs runs = new Runs(1);
    if (runs.add(Finished.of(batch, plan.study().factors().size())) > 0) {
      throw new ModelFailedException(
          "the study is valid, but a trial run of the model failed"
              + FailedRuns.examples(runs, plan.study().factors())
              + "\n  Mend the model or the factors' ranges.");
    }
    return new Apportion.Checked(
        plan.study(), plan.design().layout(), plan.runs(), Optional.of(batch), time);
  }
}
