package org.apportion.cli;

import java.io.PrintStream;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.apportion.report.TextTable;

/** One line that is redrawn in place, with the time left. */
final class ProgressBar {
  /** A phase that is over sooner never shows a bar. */
  private static final long DELAY = TimeUnit.MILLISECONDS.toNanos(300);

  private static final long REDRAW = TimeUnit.MILLISECONDS.toNanos(100);
  private static final int WIDTH = 20;
  private static final String ERASE = "\r\033[K";

  private final PrintStream err;
  private final LongSupplier clock;
  private String phase = "";
  private long total;
  private long startTime;
  private long startDone;
  private long lastDone;
  private long nextDraw;
  private boolean visible;

  ProgressBar(PrintStream err, LongSupplier clock) {
    this.err = err;
    this.clock = clock;
  }

  synchronized void show(String name, long done, long all) {
    long now = clock.getAsLong();
    if (!name.equals(phase) || all != total || lastDone == total) {
      clear();
      phase = name;
      total = all;
      startTime = now;
      // Runs that a resumed study already had say nothing of its speed.
      startDone = done;
      lastDone = done;
      nextDraw = now + DELAY;
    }
    lastDone = Math.max(lastDone, done);
    if (now - nextDraw >= 0 && lastDone > startDone) {
      nextDraw = now + REDRAW;
      int filled = (int) Math.min(WIDTH, WIDTH * lastDone / Math.max(1, total));
      double seconds = (now - startTime) / 1e9 * (total - lastDone) / (lastDone - startDone);
      err.printf(
          Locale.ROOT,
          "%s%s %s%s %,d/%,d, %s left",
          ERASE,
          TextTable.plain(phase),
          "█".repeat(filled),
          "░".repeat(WIDTH - filled),
          lastDone,
          total,
          Times.rough(Math.ceil(seconds)));
      err.flush();
      visible = true;
    }
  }

  synchronized void clear() {
    if (visible) {
      err.print(ERASE);
      err.flush();
      visible = false;
    }
  }
}
