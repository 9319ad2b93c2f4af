package org.apportion.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.BundleRevision;

/**
 * A running framework with the product's bundles. Each has a cache of its own, so any number run.
 */
final class Platform implements AutoCloseable {
  private static final long STOP_MILLIS = 5000;

  private final Framework framework;
  private final Path cache;

  private Platform(Framework framework, Path cache) {
    this.framework = framework;
    this.cache = cache;
  }

  /** The folder of the distribution whose lib folder holds this class. */
  static Path home() {
    try {
      Path jar =
          Path.of(Platform.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return jar.resolveSibling("..").normalize();
    } catch (URISyntaxException e) {
      throw new IllegalStateException("the launcher's own location is no path", e);
    }
  }

  static Platform start(Path home, List<Path> deployed, boolean debug)
      throws IOException, BundleException, LaunchException {
    List<Path> jars = Deployment.jarsIn(home.resolve("bundles"));
    Path cache = newCache();
    Map<String, String> settings =
        Map.of(
            Constants.FRAMEWORK_STORAGE,
            cache.toString(),
            "apportion.home",
            home.toString(),
            "apportion.deployed",
            deployed.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
            "felix.cache.locking",
            "false",
            "felix.service.urlhandlers",
            "false",
            "felix.log.level",
            debug ? "2" : "0");
    Platform platform =
        new Platform(
            ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(settings),
            cache);
    try {
      platform.framework.start();
      List<Bundle> bundles = new ArrayList<>();
      for (Path jar : jars) {
        // A reference is read in place, so starting copies nothing.
        bundles.add(platform.context().installBundle("reference:" + jar.toUri()));
      }
      for (Bundle bundle : bundles) {
        start(bundle);
      }
      return platform;
    } catch (BundleException | RuntimeException e) {
      platform.close();
      throw e;
    }
  }

  private static Path newCache() throws LaunchException {
    try {
      return Files.createTempDirectory("apportion-");
    } catch (IOException e) {
      throw new LaunchException(
          "cannot make a temporary folder in " + System.getProperty("java.io.tmpdir"),
          "Free some space there, or set TMPDIR to another folder.");
    }
  }

  private static void start(Bundle bundle) throws BundleException {
    if ((bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
      bundle.start(Bundle.START_TRANSIENT);
    }
  }

  private BundleContext context() {
    return framework.getBundleContext();
  }

  /** Installs and starts the user's jars. One that fails is reported, and harms no other. */
  void deploy(List<Path> jars, Consumer<String> problems) {
    Map<Path, Bundle> installed = new LinkedHashMap<>();
    for (Path jar : jars) {
      try (InputStream in = Files.newInputStream(jar)) {
        Bundle bundle = context().installBundle(jar.toUri().toString(), in);
        if (bundle.getSymbolicName() == null) {
          bundle.uninstall();
          problems.accept(
              jar + " is left out: it is a plain jar, not an OSGi bundle. Build it with bnd.");
        } else {
          installed.put(jar, bundle);
        }
      } catch (IOException | BundleException e) {
        problems.accept(jar + " is left out: " + Diagnosis.of(e));
      }
    }
    installed.forEach(
        (jar, bundle) -> {
          try {
            start(bundle);
          } catch (BundleException e) {
            problems.accept(jar + " is left out: " + Diagnosis.of(e));
          }
        });
  }

  private ServiceReference<?> @Nullable [] entries(String name) throws InvalidSyntaxException {
    return context()
        .getAllServiceReferences(ToIntFunction.class.getName(), "(apportion.entry=" + name + ")");
  }

  /**
   * Calls the entry that the first argument names, or else the command line, and returns its exit
   * code.
   */
  @SuppressWarnings("unchecked") // The service property stands for this type.
  int call(String[] arguments) throws LaunchException {
    ServiceReference<?>[] found;
    try {
      found =
          arguments.length > 0 && arguments[0].matches("[a-z-]+") ? entries(arguments[0]) : null;
      found = found == null ? entries("main") : found;
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    if (found == null) {
      throw new LaunchException(
          "the bundles org.apportion.cli and org.apportion.engine are not both installed",
          "Install Apportion again.");
    }
    return ((ToIntFunction<String[]>) context().getService(found[0])).applyAsInt(arguments);
  }

  @Override
  public void close() throws IOException, BundleException {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      try (Stream<Path> files = Files.walk(cache)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }
}
