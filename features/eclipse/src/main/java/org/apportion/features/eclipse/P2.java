package org.apportion.features.eclipse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Runs p2's own applications in an Equinox that is made of a folder of jars. */
public final class P2 {
  private static final String LAUNCHER = "org.eclipse.equinox.launcher";
  private static final String FRAMEWORK = "org.eclipse.osgi";
  private static final String EXTENSION = "org.eclipse.osgi.compatibility.state";

  /** The start levels of the bundles that must be started; the rest start when they are used. */
  private static final Map<String, String> STARTED =
      Map.of(
          "org.apache.felix.scr", "@2:start",
          "org.eclipse.equinox.common", "@2:start",
          "org.eclipse.core.runtime", "@start");

  private final Map<String, Path> jars = new TreeMap<>();
  private final Path home;

  /** Sets up an Equinox of these bundles, which keeps its state in {@code home}. */
  public P2(Path bundles, Path home) throws IOException {
    this.home = home;
    for (Jar jar : Jar.in(bundles)) {
      jars.put(jar.name(), jar.file().toAbsolutePath());
    }
    StringJoiner installed = new StringJoiner(",");
    for (String name : jars.keySet()) {
      if (!Set.of(LAUNCHER, FRAMEWORK, EXTENSION).contains(name)) {
        installed.add("reference:file:" + jar(name) + STARTED.getOrDefault(name, ""));
      }
    }
    Properties configuration = new Properties();
    configuration.setProperty("osgi.framework", "file:" + jar(FRAMEWORK));
    configuration.setProperty("osgi.framework.extensions", "reference:file:" + jar(EXTENSION));
    configuration.setProperty("osgi.bundles", installed.toString());
    configuration.setProperty("eclipse.p2.data.area", "@config.dir/../p2");
    Path folder = Files.createDirectories(home.resolve("configuration"));
    try (OutputStream out = Files.newOutputStream(folder.resolve("config.ini"))) {
      configuration.store(out, null);
    }
  }

  private Path jar(String name) {
    return Objects.requireNonNull(jars.get(name), name);
  }

  /** The launcher of the Java that runs this. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Adds the features/ and plugins/ of a folder to a repository. */
  public void publish(Path source, Path repository, String... more) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-source", source.toString(), "-publishArtifacts", "-append"));
    arguments.addAll(List.of("-metadataRepository", repository.toUri().toString()));
    arguments.addAll(List.of("-artifactRepository", repository.toUri().toString()));
    arguments.addAll(List.of(more));
    run("publisher.FeaturesAndBundlesPublisher", arguments);
  }

  /**
   * Runs the application whose id follows {@code org.eclipse.equinox.p2.}, and throws if it fails.
   */
  public void run(String application, List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(java(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-jar", jar(LAUNCHER).toString(), "-nosplash", "-consoleLog"));
    command.addAll(List.of("-install", home.toString(), "-data", "@none"));
    command.addAll(List.of("-configuration", home.resolve("configuration").toString()));
    command.addAll(List.of("-application", "org.eclipse.equinox.p2." + application));
    command.addAll(arguments);
    Path log = home.resolve(application + ".log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(
          "p2's " + application + " failed:\n" + Files.readString(log, Charset.defaultCharset()));
    }
  }
}
