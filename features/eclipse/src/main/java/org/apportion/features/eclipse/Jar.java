package org.apportion.features.eclipse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** A bundle's file, with its symbolic name and version. */
public record Jar(Path file, String name, String version) {
  /** The bundles in a folder, by file name. Any other jar is an error. */
  public static List<Jar> in(Path folder) throws IOException {
    List<Jar> jars = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".jar")).sorted().toList()) {
        jars.add(of(file).orElseThrow(() -> new IOException(file + " is no OSGi bundle")));
      }
    }
    return jars;
  }

  /** The bundle in this jar, if it is one. */
  public static Optional<Jar> of(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      return Optional.ofNullable(headers.getValue("Bundle-SymbolicName"))
          .map(
              name ->
                  new Jar(
                      file,
                      name.replaceFirst(";.*", "").strip(),
                      headers.getValue("Bundle-Version")));
    }
  }
}
