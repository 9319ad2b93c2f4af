package org.apportion.tests.eclipse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apportion.features.eclipse.Jar;
import org.apportion.features.eclipse.P2;

/** An Eclipse product that p2's director has installed, and then given features from the site. */
final class Installation {
  static final Path FEATURES = Path.of(System.getProperty("apportion.features"));
  static final Path BUILD = Path.of(System.getProperty("apportion.build"));

  private static final String PRODUCT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <product name="Tool" uid="tool" version="1.0.0" useFeatures="false" includeLaunchers="false">
        <plugins>
      %s
        </plugins>
        <configurations>
          <plugin id="org.eclipse.equinox.simpleconfigurator" autoStart="true" startLevel="1"/>
          <plugin id="org.apache.felix.scr" autoStart="true" startLevel="2"/>
          <plugin id="org.eclipse.equinox.common" autoStart="true" startLevel="2"/>
          <plugin id="org.eclipse.equinox.event" autoStart="true" startLevel="2"/>
          <plugin id="org.eclipse.core.runtime" autoStart="true" startLevel="4"/>
        </configurations>
      </product>
      """;

  private final Path folder;
  private final P2 p2;

  /** Installs a workbench that knows nothing of Apportion. */
  Installation(Path folder) throws Exception {
    this.folder = folder;
    p2 = new P2(FEATURES.resolve("work/p2"), folder.resolve("director"));
    Path plugins = folder.resolve("source/plugins");
    Wraps.gather(BUILD.resolve("work/workbench"), plugins);
    String entries =
        Jar.in(plugins).stream()
            .map(jar -> "<plugin id=\"" + jar.name() + "\"/>")
            .collect(Collectors.joining("\n"));
    Path product = Files.writeString(folder.resolve("tool.product"), PRODUCT.formatted(entries));

    // The tool's own plug-ins are only published here; they need the features first.
    Files.copy(Path.of(System.getProperty("apportion.driver")), plugins.resolve("driver.jar"));
    Files.copy(Jar.in(BUILD.resolve("work/host")).get(0).file(), plugins.resolve("host.jar"));
    p2.publish(folder.resolve("source"), repository());
    p2.run(
        "publisher.ProductPublisher",
        List.of(
            "-metadataRepository",
            repository().toUri().toString(),
            "-artifactRepository",
            repository().toUri().toString(),
            "-productFile",
            product.toString(),
            "-configs",
            "gtk.linux.x86_64",
            "-flavor",
            "tooling",
            "-append"));
    install(repository(), "tool");
  }

  Path repository() {
    return folder.resolve("repository");
  }

  Path home() {
    return folder.resolve("the tool");
  }

  void install(Path repository, String units) throws IOException {
    p2.run(
        "director",
        List.of(
            "-repository",
            repository.toUri().toString(),
            "-installIU",
            units,
            "-destination",
            home().toString(),
            "-profile",
            "tool",
            "-profileProperties",
            "org.eclipse.update.install.features=true",
            "-p2.os",
            "linux",
            "-p2.ws",
            "gtk",
            "-p2.arch",
            "x86_64",
            "-roaming"));
  }

  /** The command that starts the driver's workbench on a virtual screen. */
  ProcessBuilder workbench(Path workspace, Path out) throws IOException {
    Path launcher =
        Jar.in(home().resolve("plugins")).stream()
            .filter(jar -> jar.name().equals("org.eclipse.equinox.launcher"))
            .findFirst()
            .orElseThrow()
            .file();
    List<String> command =
        new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 1400x800x24 -nolisten tcp"));
    command.addAll(List.of(P2.java(), "-XX:TieredStopAtLevel=1", "-Dtour.out=" + out));
    // SWT unpacks its native libraries under the user's home.
    command.addAll(
        List.of("-Duser.home=" + folder, "-jar", launcher.toString(), "-nosplash", "-consoleLog"));
    command.addAll(
        List.of(
            "-data", workspace.toString(), "-application", "org.apportion.tests.eclipse.driver"));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("NO_AT_BRIDGE", "1");
    return builder;
  }
}
