package org.apportion.tests.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apportion.features.eclipse.Jar;
import org.apportion.tests.support.Product;
import org.junit.jupiter.api.Test;

class SiteIT {
  private static final Path SITE = Installation.FEATURES.resolve("site");

  private static List<String> names(Path folder) throws IOException {
    return Jar.in(folder).stream().map(Jar::name).toList();
  }

  @Test
  void hasTheBundlesOfTheDistributionButThoseThatStartAndDriveIt() throws IOException {
    List<String> expected = new ArrayList<>(names(Product.distribution().resolve("bundles")));
    // Eclipse has its own Declarative Services, and no command line.
    expected.removeIf(name -> name.startsWith("org.osgi.") || name.startsWith("org.apache.felix."));
    expected.removeAll(List.of("org.apportion.cli", "picocli"));
    expected.addAll(List.of("org.apportion.eclipse", "org.apportion.eclipse.ui"));
    assertThat(names(SITE.resolve("plugins"))).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void offersBothFeaturesInACategory() throws IOException {
    List<String> categories =
        Arrays.stream(Files.readString(SITE.resolve("content.xml")).split("<unit "))
            .filter(unit -> unit.contains("org.eclipse.equinox.p2.type.category"))
            .toList();
    assertThat(categories)
        .singleElement()
        .asString()
        .contains("org.apportion.core.feature.group", "org.apportion.ui.feature.group");
  }
}
