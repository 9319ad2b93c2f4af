package org.apportion.launcher.deploy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;

/** One of the user's jars, as it was when it was last seen, and what became of it. */
final class Deployed {
  private static final AtomicLong SERIAL = new AtomicLong();

  private final Path path;
  private final String stamp;
  private @Nullable Bundle bundle;

  Deployed(Path path) {
    this.path = path;
    this.stamp = stamp(path);
  }

  private static String stamp(Path path) {
    try {
      Path telling = Files.isDirectory(path) ? Places.manifest(path) : path;
      BasicFileAttributes file = Files.readAttributes(telling, BasicFileAttributes.class);
      return file.size() + " " + file.lastModifiedTime() + " " + file.fileKey();
    } catch (IOException e) {
      return "gone";
    }
  }

  boolean isStale() {
    return !stamp.equals(stamp(path));
  }

  Optional<Bundle> bundle() {
    return Optional.ofNullable(bundle).filter(known -> known.getState() != Bundle.UNINSTALLED);
  }

  /**
   * Installs it, unless that is done, and returns what went wrong.
   *
   * @param retired the bundles on their way out, whose names are free again
   */
  Optional<String> install(BundleContext context, Collection<Bundle> retired) {
    if (bundle().isPresent()) {
      return Optional.empty();
    }
    try {
      Bundle fresh = read(context);
      Optional<String> problem = objection(fresh, context, retired);
      if (problem.isPresent()) {
        fresh.uninstall();
      } else {
        bundle = fresh;
      }
      return problem;
    } catch (IOException | BundleException e) {
      return Optional.of(Diagnosis.of(e));
    }
  }

  private Bundle read(BundleContext context) throws IOException, BundleException {
    if (Files.isDirectory(path)) {
      return context.installBundle("reference:" + path.toUri());
    }
    // A copy is safe from the next build. FileInstall would adopt a location that is a path.
    try (InputStream in = Files.newInputStream(path)) {
      return context.installBundle("deployed:" + SERIAL.incrementAndGet(), in);
    }
  }

  private static Optional<String> objection(
      Bundle fresh, BundleContext context, Collection<Bundle> retired) {
    String name = fresh.getSymbolicName();
    if (name == null) {
      return Optional.of("it is a plain jar, not an OSGi bundle. Build it with bnd.");
    }
    return Arrays.stream(context.getBundles())
        .filter(other -> !other.equals(fresh) && !retired.contains(other))
        .filter(other -> name.equals(other.getSymbolicName()))
        .filter(other -> fresh.getVersion().equals(other.getVersion()))
        .findFirst()
        .map(
            other ->
                "%s %s is already installed. Remove one, or raise the version."
                    .formatted(name, fresh.getVersion()));
  }

  /** Starts it, unless it has been, and returns what went wrong. */
  Optional<String> start() {
    Bundle installed = bundle().orElseThrow();
    try {
      if ((installed.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
        installed.start(Bundle.START_TRANSIENT);
      }
      return Optional.empty();
    } catch (BundleException e) {
      return Optional.of(Diagnosis.of(e));
    }
  }
}
