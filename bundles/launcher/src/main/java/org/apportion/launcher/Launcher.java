package org.apportion.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleException;

/** The main class: starts the framework and hands the arguments to the command line's service. */
public final class Launcher {
  private static final int BUG = 1;
  private static final int BAD_INPUT = 2;

  /** After Ctrl-C, how long a command may take to save its runs and end its children. */
  private static final int GRACE_SECONDS = 15;

  private Launcher() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] arguments) {
    // Standard output is for the result alone, whatever a bundle or the framework prints.
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    System.setErr(err);
    System.setOut(err);
    CountDownLatch ended = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> await(ended), "apportion-exit"));
    int code;
    try {
      code = run(arguments);
    } finally {
      ended.countDown();
    }
    System.exit(code);
  }

  private static int run(String[] arguments) {
    boolean debug = List.of(arguments).contains("--debug");
    try {
      List<Path> jars = Deployment.jars(arguments);
      try (Platform platform = Platform.start(Platform.home(), jars, debug)) {
        platform.deploy(jars, problem -> System.err.println("Warning: " + problem));
        return platform.call(arguments);
      }
    } catch (LaunchException e) {
      System.err.println("Error: " + e.getMessage());
      return BAD_INPUT;
    } catch (IOException | BundleException | RuntimeException e) {
      System.err.println("Error: Apportion could not start: " + e);
      if (debug) {
        e.printStackTrace(System.err);
      }
      return BUG;
    }
  }

  private static void await(CountDownLatch ended) {
    try {
      if (!ended.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
