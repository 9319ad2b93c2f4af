package org.apportion.tests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The built distribution, as a user has it who works in one folder. */
public record Product(Path folder) {
  /** The root of the checkout. */
  public static Path checkout() {
    return Path.of(System.getProperty("apportion.checkout"));
  }

  /** The folder of the distribution. */
  public static Path distribution() {
    return Path.of(System.getProperty("apportion.distribution"));
  }

  /** A file or folder under examples/. */
  public static Path example(String name) {
    return checkout().resolve("examples").resolve(name);
  }

  /**
   * The command with these arguments, ready to be changed or started. The user's deploy folder is
   * deploy/ in the working folder.
   */
  public ProcessBuilder command(Object... arguments) {
    List<String> words =
        new ArrayList<>(List.of(distribution().resolve("bin/apportion").toString()));
    Arrays.stream(arguments).map(String::valueOf).forEach(words::add);
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().put("APPORTION_DEPLOY", folder.resolve("deploy").toString());
    return builder;
  }

  /** Starts the command. */
  public Running start(Object... arguments) {
    return Running.start(command(arguments));
  }

  /** Runs the command to its end. */
  public Outcome run(Object... arguments) {
    return start(arguments).finish();
  }

  /** Writes a file in the working folder, and returns its path. */
  public Path write(String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
