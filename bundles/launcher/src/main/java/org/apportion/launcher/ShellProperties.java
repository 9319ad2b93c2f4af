package org.apportion.launcher;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.apportion.launcher.deploy.Deployer;
import org.apportion.launcher.deploy.Places;
import org.osgi.framework.Constants;

/** Sets up Gogo and FileInstall, which read framework properties as they start. */
final class ShellProperties {
  /** FileInstall acts once a file has stayed the same for two looks. */
  private static final String POLL_MILLIS = "100";

  private ShellProperties() {}

  static Map<String, String> of(Places places, Consumer<String> problems) {
    StringJoiner watched = new StringJoiner(",");
    for (Path folder : places.folders()) {
      String name = folder.toString().replace(File.separatorChar, '/');
      // FileInstall splits its list at commas, and expands variables and escapes.
      if (name.matches(".*[,$\\\\].*") || !exists(folder)) {
        problems.accept(folder + " cannot be watched, so it is read only before each command.");
      } else {
        watched.add(name);
      }
    }
    return Map.of(
        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
        Deployer.class.getPackageName(),
        "gosh.args",
        "--nointeractive --quiet",
        "felix.fileinstall.dir",
        watched.toString(),
        "felix.fileinstall.filter",
        "(?i)[^.].*[.]jar",
        "felix.fileinstall.subdir.mode",
        "skip",
        "felix.fileinstall.poll",
        POLL_MILLIS,
        // Until the shell has registered its own installer and raised the start level.
        "felix.fileinstall.active.level",
        "2",
        // The system sends no notice of changes on a network drive.
        "felix.fileinstall.disableNio2",
        "true",
        "felix.fileinstall.log.level",
        "0");
  }

  private static boolean exists(Path folder) {
    return folder.toFile().mkdirs() || Files.isDirectory(folder);
  }
}
