package org.apportion.launcher.deploy;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.osgi.framework.BundleException;

/** Says in plain words why the framework would not take a jar. */
public final class Diagnosis {
  private static final Pattern PACKAGE =
      Pattern.compile("\\(osgi\\.wiring\\.package=([\\w.]+)\\)(?:\\(version>=([\\w.]+)\\))?");
  private static final Pattern BUNDLE = Pattern.compile("\\(osgi\\.wiring\\.bundle=([\\w.-]+)\\)");
  private static final Pattern JAVA =
      Pattern.compile("\\(osgi\\.ee=JavaSE\\)\\(version=([\\d.]+)\\)");
  private static final String API = "org.apportion.api";

  private Diagnosis() {}

  /** The cause and the remedy, to follow a colon. */
  public static String of(Exception failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof ZipException || root instanceof EOFException) {
      return "it is not a whole jar file. Copy it again.";
    }
    if (root instanceof AccessDeniedException) {
      return "it cannot be read. Check its permissions.";
    }
    String message = String.valueOf(failure.getMessage());
    int type =
        failure instanceof BundleException known ? known.getType() : BundleException.UNSPECIFIED;
    return switch (type) {
      case BundleException.RESOLVE_ERROR -> unresolved(message);
      case BundleException.ACTIVATOR_ERROR -> "its activator failed with " + root;
      case BundleException.MANIFEST_ERROR -> "its manifest is not valid: " + message;
      default -> root.equals(failure) ? message : "it failed with " + root;
    };
  }

  private static String unresolved(String message) {
    Matcher java = JAVA.matcher(message);
    if (java.find()) {
      return "it needs Java %s. Compile it for Java 17, or run Apportion on that Java."
          .formatted(java.group(1));
    }
    Matcher missing = PACKAGE.matcher(message);
    if (missing.find()) {
      String wanted = missing.group(1) + (missing.group(2) == null ? "" : " " + missing.group(2));
      return missing.group(1).equals(API)
          ? "it was built for "
              + wanted
              + ", which this Apportion lacks. Build it against this one."
          : "it needs the package %s, which no working bundle exports. Deploy the bundle that has it too."
              .formatted(wanted);
    }
    Matcher bundle = BUNDLE.matcher(message);
    return bundle.find()
        ? "it needs the bundle " + bundle.group(1) + ". Deploy that too."
        : message;
  }
}
