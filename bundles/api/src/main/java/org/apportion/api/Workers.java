package org.apportion.api;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Spreads tasks over threads that live for one call. A pool would outlive the study and keep the
 * classes of an undeployed bundle reachable.
 */
final class Workers {
  private static final ThreadLocal<Boolean> BUSY = new ThreadLocal<>();

  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final int count;
  private final IntConsumer task;

  private Workers(int count, IntConsumer task) {
    this.count = count;
    this.task = task;
  }

  static void run(int count, int jobs, IntConsumer task) {
    if (jobs == 1 || count <= 1 || BUSY.get() != null) {
      IntStream.range(0, count).forEach(task);
    } else {
      new Workers(count, task).runOn(Math.min(jobs, count));
    }
  }

  private void runOn(int jobs) {
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < jobs; i++) {
      Thread thread = new Thread(this::work, "apportion-worker-" + i);
      thread.start();
      threads.add(thread);
    }
    threads.forEach(this::await);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown != null) {
      throw new IllegalStateException(thrown);
    }
  }

  private void work() {
    BUSY.set(true);
    try {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        if (failure.get() != null) {
          return;
        }
        task.accept(i);
      }
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  /** An interrupt cancels, but tasks under way still end before the caller goes on. */
  private void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        failure.compareAndSet(null, new CancellationException("the study was interrupted"));
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
