package org.apportion.process;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.apportion.api.Context;
import org.jspecify.annotations.Nullable;

/**
 * An idle process that a signal to the whole process group wakes at once. Java takes some
 * milliseconds to turn the same signal into a cancellation.
 */
public final class Canary implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final int HANGUP = 129;

  /** The state follows the id and the name, as in "4711 (cat) S". */
  private static final int STATE_WITHIN = 40;

  private volatile @Nullable Process process;

  /** Starts it, on a system that has {@code cat}. */
  public void start() {
    try {
      process = new ProcessBuilder("cat").redirectOutput(Redirect.DISCARD).start();
    } catch (IOException e) {
      process = null;
    }
  }

  /** If a signal has come, waits until the cancellation has followed. */
  void awaitCalm(Context context) {
    Process bird = process;
    if (bird != null
        && !Pauses.until(() -> isAsleep(bird) || context.monitor().isCancelled(), PATIENCE)) {
      // The signal was for the canary alone, or the host does not cancel on signals.
      close();
    }
  }

  private static boolean isAsleep(Process bird) {
    try (InputStream in = new FileInputStream("/proc/" + bird.pid() + "/stat")) {
      return new String(in.readNBytes(STATE_WITHIN), StandardCharsets.ISO_8859_1).contains(") S");
    } catch (IOException e) {
      return bird.isAlive() && Files.notExists(Path.of("/proc/self/stat"));
    }
  }

  /** Whether the terminal has been closed, as opposed to the user pressing Ctrl-C. */
  public boolean hungUp() {
    Process bird = process;
    return bird != null
        && Pauses.until(() -> !bird.isAlive(), Duration.ofMillis(500))
        && bird.exitValue() == HANGUP;
  }

  @Override
  public void close() {
    Process bird = process;
    process = null;
    if (bird != null) {
      bird.destroyForcibly();
    }
  }
}
