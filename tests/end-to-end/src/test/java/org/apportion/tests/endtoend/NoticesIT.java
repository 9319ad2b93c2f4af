package org.apportion.tests.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apportion.tests.support.Product;
import org.junit.jupiter.api.Test;

/** Nobody's code ships without a line in the licence notices. */
class NoticesIT {
  @Test
  void everyForeignPackageIsNamed() throws IOException {
    String notices = Files.readString(Product.distribution().resolve("licenses/README.md"));
    List<String> named =
        Pattern.compile("`([\\w.]+)`").matcher(notices).results().map(hit -> hit.group(1)).toList();
    Set<String> packages = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Product.distribution())) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).toList()) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
          zip.stream()
              .map(ZipEntry::getName)
              .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", ""))
              .filter(name -> name.matches(".+/.+\\.class") && !name.startsWith("org/apportion/"))
              .forEach(name -> packages.add(name.replaceFirst("[^/]*$", "").replace('/', '.')));
        }
      }
    }
    assertThat(packages).contains("picocli.");
    assertThat(packages)
        .filteredOn(name -> named.stream().noneMatch(prefix -> name.startsWith(prefix + ".")))
        .as("packages that licenses/README.md does not name")
        .isEmpty();
  }
}
