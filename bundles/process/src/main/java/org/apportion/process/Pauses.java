package org.apportion.process;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Bounded waiting for what gives no notice. */
public final class Pauses {
  private static final long FIRST_NANOS = 200_000;
  private static final long LONGEST_NANOS = 50_000_000;

  private Pauses() {}

  /** Waits until something holds, and says whether it did in time. An interrupt ends the wait. */
  public static boolean until(BooleanSupplier holds, Duration limit) {
    long start = System.nanoTime();
    long pause = FIRST_NANOS;
    while (!holds.getAsBoolean()) {
      if (System.nanoTime() - start >= limit.toNanos() || Thread.currentThread().isInterrupted()) {
        return false;
      }
      LockSupport.parkNanos(pause);
      pause = Math.min(2 * pause, LONGEST_NANOS);
    }
    return true;
  }

  /** Gives a process the end of its input. */
  static void closeInput(Process process) {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // It has closed the pipe itself, so it is not waiting for input.
    }
  }
}
