package org.apportion.runner.local;

import java.util.Arrays;
import org.apportion.api.Batch;
import org.apportion.api.Context;
import org.apportion.api.Model;
import org.apportion.api.Options;
import org.apportion.api.Runner;
import org.apportion.api.Workload;
import org.osgi.service.component.annotations.Component;

/** Runs batches on as many threads as the study has jobs, in the order of the design. */
@Component(property = "name=local")
public final class LocalRunner implements Runner {
  /** Caps a batch's inputs at 8 MB, however many factors there are. */
  private static final int MOST_VALUES = 1 << 20;

  @Override
  public String description() {
    return "This machine's cores";
  }

  @Override
  public void run(Workload work, Options options, Context context) {
    int[] pending = work.pending();
    Model model = work.model();
    int share = (pending.length + context.jobs() - 1) / context.jobs();
    int fits = MOST_VALUES / work.study().factors().size();
    int size = Math.max(1, Math.min(model.batchSize(), Math.min(share, fits)));
    context.parallel(
        (pending.length + size - 1) / size,
        part -> {
          int from = part * size;
          Batch batch =
              work.batch(Arrays.copyOfRange(pending, from, Math.min(pending.length, from + size)));
          model.evaluate(batch);
          work.record(batch);
        });
  }
}
