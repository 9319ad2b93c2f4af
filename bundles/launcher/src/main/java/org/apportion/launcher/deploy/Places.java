package org.apportion.launcher.deploy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Where the user's bundles are.
 *
 * @param paths folders of jars, single jars, or unpacked bundles; the first has the first say
 */
public record Places(List<Path> paths) {
  /** Makes the paths absolute, and drops repeats. */
  public Places {
    paths = paths.stream().map(path -> path.toAbsolutePath().normalize()).distinct().toList();
  }

  /** The folders in which a change matters. */
  public List<Path> folders() {
    return paths.stream()
        .map(path -> isJar(path) ? Objects.requireNonNull(path.getParent()) : path)
        .distinct()
        .toList();
  }

  /** The bundles that are there now. A place that does not exist has none. */
  public List<Path> bundles(Consumer<String> problems) {
    Set<Path> bundles = new LinkedHashSet<>();
    for (Path path : paths) {
      if (isJar(path) || Files.isRegularFile(manifest(path))) {
        bundles.add(path);
      } else if (Files.isDirectory(path)) {
        try {
          bundles.addAll(jarsIn(path));
        } catch (IOException e) {
          problems.accept(path + " is left out: the folder cannot be read. Check its permissions.");
        }
      }
    }
    return List.copyOf(bundles);
  }

  /** The jars of one folder, by name. */
  public static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Places::isJar).sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Whether this is a file named as a jar. Hidden ones are the working copies of other tools. */
  public static boolean isJar(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".") && Files.isRegularFile(path);
  }

  static Path manifest(Path unpacked) {
    return unpacked.resolve("META-INF").resolve("MANIFEST.MF");
  }
}
