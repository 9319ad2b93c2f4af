package org.apportion.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContextTest {
  private static final Context.Services NO_SERVICES =
      new Context.Services() {
        @Override
        public <T extends Provider> T find(Class<T> kind, Choice choice) {
          throw new AssertionError("no service is needed");
        }
      };

  private static Context context(long seed, int jobs, Monitor monitor) {
    return new Context(seed, jobs, monitor, NO_SERVICES);
  }

  @Test
  void streamsDependOnSeedTaskAndIndexAlone() {
    Context one = context(1, 1, Monitor.NONE);

    assertThat(one.random("a", 0).nextLong())
        .isEqualTo(context(1, 8, Monitor.NONE).random("a", 0).nextLong());
    assertThat(
            Stream.of(
                    one.random("a", 0),
                    one.random("a", 1),
                    one.random("b", 0),
                    context(2, 1, Monitor.NONE).random("a", 0),
                    one.derive("a", 0).random("a", 0))
                .map(SplittableRandom::nextLong))
        .doesNotHaveDuplicates();
  }

  @Test
  void runsEveryTaskOnceAndNestedOnesOnTheirOwnThread() {
    Context context = context(1, 4, Monitor.NONE);
    int[] calls = new int[100];
    Set<Boolean> sameThread = ConcurrentHashMap.newKeySet();

    context.parallel(
        10,
        outer -> {
          Thread thread = Thread.currentThread();
          context.parallel(
              10,
              inner -> {
                calls[10 * outer + inner]++;
                sameThread.add(Thread.currentThread().equals(thread));
              });
        });

    assertThat(calls).containsOnly(1);
    assertThat(sameThread).containsOnly(true);
  }

  @Test
  void passesOnTheExceptionOfATask() {
    BadInputException thrown = new BadInputException("problem", "Remedy.");
    IntConsumer failing =
        task -> {
          throw thrown;
        };

    assertThatThrownBy(() -> context(1, 3, Monitor.NONE).parallel(50, failing)).isSameAs(thrown);
  }

  @Test
  void startsNoTaskAfterACancellation() {
    AtomicInteger started = new AtomicInteger();
    Monitor afterTen =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return started.get() >= 10;
          }
        };

    assertThatThrownBy(
            () -> context(1, 2, afterTen).parallel(1000, task -> started.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(started.get()).isBetween(10, 11);
  }

  @Test
  void givesEveryRunItsOwnPositiveSeed() {
    // A 31-bit hash would repeat about 230 times among a million.
    int[] ids = IntStream.rangeClosed(1, 1_000_000).toArray();
    Batch batch = new Batch(ids, new double[0][], 42, null);

    assertThat(
            IntStream.range(0, ids.length)
                .map(batch::seed)
                .filter(seed -> seed > 0)
                .distinct()
                .count())
        .isEqualTo(ids.length);
  }
}
