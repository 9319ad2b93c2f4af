package org.apportion.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final List<String> tasks = new ArrayList<>();
  private int worked;
  private int total;

  private final Progress progress =
      new Progress(
          "study",
          new NullProgressMonitor() {
            @Override
            public void beginTask(String name, int totalWork) {
              total = totalWork;
            }

            @Override
            public void subTask(String name) {
              tasks.add(name);
            }

            @Override
            public void worked(int work) {
              assertThat(work).isNotNegative();
              worked += work;
            }
          });

  @Test
  void aMillionReportsFromManyThreadsBecomeAHundredSteps() {
    IntStream.rangeClosed(1, 1_000_000)
        .parallel()
        .forEach(i -> progress.progress("running", i, 1_000_000));
    assertThat(tasks)
        .hasSizeLessThanOrEqualTo(101)
        .last()
        .asString()
        .endsWith("1,000,000 of 1,000,000");
    assertThat(worked).isEqualTo(total * 4 / 5);
  }

  @Test
  void laterPhasesAdvanceWithoutOverrunning() {
    for (int stage = 1; stage <= 20; stage++) {
      progress.progress("running", stage, stage);
      progress.progress("resampling", 10, 10);
    }
    assertThat(worked).isBetween(total * 99 / 100, total);
  }
}
