package org.apportion.tests.eclipse;

import aQute.bnd.osgi.Builder;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apportion.features.eclipse.Jar;

/**
 * Gathers the workbench's bundles. Eclipse takes three libraries from its Orbit project, which are
 * on Maven Central only as plain jars or with other headers, so they are wrapped here.
 */
final class Wraps {
  private record Wrap(String name, String version, String jars, String exports) {}

  private static final List<Wrap> WRAPS =
      List.of(
          new Wrap("org.apache.batik.css", "1.17.0", "batik-.*", "org.apache.batik.*"),
          new Wrap(
              "org.w3c.css.sac",
              "1.3.0",
              "xml-apis-ext-.*",
              "org.w3c.css.sac.*,org.w3c.dom.svg,org.w3c.dom.smil"),
          new Wrap(
              "org.apache.commons.jxpath",
              "1.3.0",
              "commons-jxpath-.*",
              "org.apache.commons.jxpath.*"));

  private Wraps() {}

  static void gather(Path jars, Path plugins) throws Exception {
    List<Path> left;
    try (Stream<Path> files = Files.list(jars)) {
      left = new ArrayList<>(files.toList());
    }
    Files.createDirectories(plugins);
    for (Wrap wrap : WRAPS) {
      List<Path> own =
          left.stream().filter(jar -> jar.getFileName().toString().matches(wrap.jars())).toList();
      left.removeAll(own);
      try (Builder builder = new Builder()) {
        builder.setClasspath(own.stream().map(Path::toFile).toArray(File[]::new));
        builder.setBundleSymbolicName(wrap.name());
        builder.setBundleVersion(wrap.version());
        builder.setExportPackage(
            wrap.exports().replace(",", ";") + ";version=" + wrap.version() + ";-noimport:=true");
        builder.setImportPackage("!java.*,*;resolution:=optional");
        builder.build().write(plugins.resolve(wrap.name() + ".jar").toFile());
      }
    }
    for (Path jar : left) {
      if (Jar.of(jar).isPresent()) {
        Files.copy(jar, plugins.resolve(jar.getFileName()));
      }
    }
  }
}
