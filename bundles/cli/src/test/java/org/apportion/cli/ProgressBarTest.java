package org.apportion.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
  private final AtomicLong clock = new AtomicLong();
  private final ProgressBar bar =
      new ProgressBar(new PrintStream(shown, true, StandardCharsets.UTF_8), clock::get);

  @Test
  void theTimeLeftIgnoresRunsThatWereResumed() {
    bar.show("running", 500, 1000);
    clock.set(TimeUnit.SECONDS.toNanos(10));
    bar.show("running", 600, 1000);
    assertThat(shown.toString(StandardCharsets.UTF_8))
        .endsWith("running ████████████░░░░░░░░ 600/1,000, 40 s left");
  }

  @Test
  void aShortPhaseShowsNothing() {
    bar.show("running", 0, 10);
    clock.set(TimeUnit.MILLISECONDS.toNanos(100));
    bar.show("running", 10, 10);
    bar.clear();
    assertThat(shown.size()).isZero();
  }
}
