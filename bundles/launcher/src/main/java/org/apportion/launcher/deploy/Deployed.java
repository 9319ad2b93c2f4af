package org.apportion.launcher.deploy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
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

  /** Installs it, unless that is done, and returns what went wrong. */
  Optional<String> install(BundleContext context) {
    if (bundle().isPresent()) {
      return Optional.empty();
    }
    try {
      Bundle fresh = read(context);
      if (fresh.getSymbolicName() == null) {
        fresh.uninstall();
        return Optional.of("it is a plain jar, not an OSGi bundle. Build it with bnd.");
      }
      bundle = fresh;
      return Optional.empty();
    } catch (IOException | BundleException e) {
      return Optional.of(Diagnosis.of(e));
    }
  }

  /** Lets go of its bundle, which the caller removes. */
  void forget() {
    bundle = null;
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
