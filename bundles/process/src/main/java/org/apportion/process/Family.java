package org.apportion.process;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.apportion.api.Context;
import org.jspecify.annotations.Nullable;

/**
 * The processes that one model starts. Each carries a mark in its environment, which its own
 * children inherit, so that on Linux they are found even after their parents have gone.
 */
public final class Family implements AutoCloseable {
  /**
   * Waits for its input to close, which also happens when this process is killed. It then ends
   * every process with the mark $1 and removes the folder $2.
   */
  private static final String WATCHDOG =
      """
      trap '' HUP INT QUIT TERM
      read -r nothing
      for round in 1 2 3 4 5 6 7 8 9 10; do
        found=$(grep -lsF -e "$1" /proc/[0-9]*/environ)
        [ -n "$found" ] || break
        for file in $found; do
          file=${file#/proc/}
          kill -KILL "${file%/environ}"
        done
      done
      [ ! -d "$2" ] || rm -rf -- "$2"
      """;

  private static final Path SHELL = Path.of("/bin/sh");
  private static final Duration SWEEP = Duration.ofSeconds(5);

  private final Context context;
  private final String token = UUID.randomUUID().toString().replace("-", "");
  private final String variable = "APPORTION_CHILD_" + token;
  private final Path scratch =
      Path.of(System.getProperty("java.io.tmpdir"), "apportion-" + token).toAbsolutePath();
  private final AtomicLong births = new AtomicLong();
  private final Canary canary = new Canary();
  private @Nullable Process watchdog;

  /** Starts nothing yet. */
  public Family(Context context) {
    this.context = context;
  }

  /** Starts a process, in which numbers have a decimal point whatever the user's locale. */
  public Child start(ProcessBuilder builder) throws IOException {
    context.checkCancelled();
    guard();
    Map<String, String> environment = builder.environment();
    String all = environment.remove("LC_ALL");
    if (all != null && !all.isEmpty()) {
      // LC_ALL would outrank LC_NUMERIC, and LANG stands in for it in every other category.
      environment.keySet().removeIf(name -> name.startsWith("LC_"));
      environment.put("LANG", all);
    }
    environment.put("LC_NUMERIC", "C");
    String birth = births.incrementAndGet() + ".";
    environment.put(variable, birth);
    return new Child(builder.start(), variable + "=" + birth, this, context);
  }

  private synchronized void guard() throws IOException {
    if (watchdog == null && Files.isExecutable(SHELL)) {
      watchdog =
          new ProcessBuilder(
                  SHELL.toString(), "-c", WATCHDOG, "watchdog", variable, scratch.toString())
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      canary.start();
    }
  }

  /**
   * Throws a CancellationException if the study is cancelled, or is about to be. Ctrl-C reaches the
   * children at the same moment as this process, and what they do then is no result.
   */
  public void checkUndisturbed() {
    canary.awaitCalm(context);
    context.checkCancelled();
  }

  /** A private temporary folder that goes with the family. */
  public synchronized Path scratch() throws IOException {
    guard();
    if (Files.notExists(scratch)) {
      if (scratch.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.createDirectory(
            scratch,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      } else {
        Files.createDirectory(scratch);
      }
    }
    return scratch;
  }

  /** Ends whatever the children have left running. */
  @Override
  public synchronized void close() {
    canary.close();
    Process guard = watchdog;
    if (guard != null) {
      Pauses.closeInput(guard);
      Pauses.until(() -> !guard.isAlive(), SWEEP);
      watchdog = null;
    }
    Folders.discard(scratch);
  }
}
