package org.apportion.tests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A process under way, with its output going to files so that it never waits for a reader. */
public final class Running implements AutoCloseable {
  /** Only a hung process takes this long; it is no measure of speed. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Process process;
  private final Path out;
  private final Path err;

  private Running(ProcessBuilder builder) throws IOException {
    out = Files.createTempFile("apportion-test-", ".out");
    err = Files.createTempFile("apportion-test-", ".err");
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** Starts a process. */
  public static Running start(ProcessBuilder builder) {
    try {
      return new Running(builder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The process itself. */
  public Process process() {
    return process;
  }

  /** What it has printed so far, on both streams. */
  public String printed() {
    return read(out) + read(err);
  }

  /** Waits until something holds, which must be before the process ends. */
  public void await(String what, BooleanSupplier holds) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!holds.getAsBoolean()) {
      if ((ends(Duration.ofMillis(20)) || System.nanoTime() > deadline) && !holds.getAsBoolean()) {
        throw new AssertionError("never saw " + what + "\n" + printed());
      }
    }
  }

  /** Closes its standard input and waits for its end. */
  public Outcome finish() {
    try {
      process.getOutputStream().close();
      if (!ends(PATIENCE)) {
        throw new AssertionError("the process hangs\n" + printed());
      }
      return new Outcome(process.exitValue(), read(out), read(err));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      close();
    }
  }

  private boolean ends(Duration time) {
    try {
      return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError("interrupted", e);
    }
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends the process and its children, if they still run. */
  @Override
  public void close() {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    try {
      Files.deleteIfExists(out);
      Files.deleteIfExists(err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
