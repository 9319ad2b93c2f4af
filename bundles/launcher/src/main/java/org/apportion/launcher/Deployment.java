package org.apportion.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the user's jars: those in their own deploy folder, and those under {@code --deploy}. */
final class Deployment {
  private static final String FLAG = "--deploy";

  private Deployment() {}

  /** The jars of each folder in turn, by name. */
  static List<Path> jars(String[] arguments) throws LaunchException {
    Set<Path> jars = new LinkedHashSet<>();
    Path own = ownFolder();
    if (Files.isDirectory(own)) {
      jars.addAll(jarsIn(own));
    }
    for (String name : named(arguments)) {
      Path path = Path.of(name).toAbsolutePath().normalize();
      if (Files.isDirectory(path)) {
        jars.addAll(jarsIn(path));
      } else if (isJar(path)) {
        jars.add(path);
      } else {
        throw new LaunchException(
            FLAG + ": there is no folder '" + name + "'",
            "Name a folder that holds the bundles' jars.");
      }
    }
    return List.copyOf(jars);
  }

  /** {@code $APPORTION_DEPLOY}, or else {@code ~/.apportion/deploy}. */
  private static Path ownFolder() {
    String set = System.getenv("APPORTION_DEPLOY");
    if (set != null && !set.isEmpty()) {
      return Path.of(set).toAbsolutePath().normalize();
    }
    // Java takes user.home from the password file, but users and clusters move it with $HOME.
    return Path.of(
        System.getenv().getOrDefault("HOME", System.getProperty("user.home")),
        ".apportion",
        "deploy");
  }

  private static List<String> named(String[] arguments) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < arguments.length && !arguments[i].equals("--"); i++) {
      if (arguments[i].startsWith(FLAG + "=")) {
        names.add(arguments[i].substring(FLAG.length() + 1));
      } else if (arguments[i].equals(FLAG) && i + 1 < arguments.length) {
        names.add(arguments[i + 1]);
      }
    }
    return names;
  }

  static List<Path> jarsIn(Path folder) throws LaunchException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Deployment::isJar).sorted().toList();
    } catch (IOException e) {
      throw new LaunchException(
          "cannot read the folder " + folder, "Check that it exists and may be read.");
    }
  }

  private static boolean isJar(Path path) {
    return Files.isRegularFile(path)
        && path.getFileName().toString().toLowerCase(Locale.ROOT).endsWith(".jar");
  }
}
