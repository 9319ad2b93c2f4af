package org.apportion.runner.local;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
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
    int most = Math.min(share, MOST_VALUES / work.study().factors().size());
    AtomicLong next = new AtomicLong();
    context.parallel(
        Math.min(context.jobs(), pending.length),
        job -> {
          try {
            while (next.get() < pending.length) {
              context.checkCancelled();
              // Asked each time, since a model may learn from its runs how dear they are.
              int size = Math.max(1, Math.min(model.batchSize(), most));
              long from = next.getAndAdd(size);
              if (from < pending.length) {
                int to = (int) Math.min(pending.length, from + size);
                Batch batch = work.batch(Arrays.copyOfRange(pending, (int) from, to));
                model.evaluate(batch);
                work.record(batch);
              }
            }
          } finally {
            // After an exception the other jobs finish their batches and take no more.
            next.set(pending.length);
          }
        });
  }
}
