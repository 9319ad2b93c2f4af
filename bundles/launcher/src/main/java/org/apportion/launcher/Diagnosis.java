package org.apportion.launcher;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.osgi.framework.BundleException;

/** Says in plain words why the framework would not take a jar. */
final class Diagnosis {
  private static final Pattern PACKAGE =
      Pattern.compile("\\(osgi\\.wiring\\.package=([\\w.]+)\\)(?:\\(version>=([\\w.]+)\\))?");
  private static final Pattern JAVA =
      Pattern.compile("\\(osgi\\.ee=JavaSE\\)\\(version=([\\d.]+)\\)");

  private Diagnosis() {}

  static String of(Exception failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof ZipException) {
      return "it is not a whole jar file. Copy it again.";
    }
    String message = String.valueOf(failure.getMessage());
    int type =
        failure instanceof BundleException known ? known.getType() : BundleException.UNSPECIFIED;
    if (type == BundleException.DUPLICATE_BUNDLE_ERROR) {
      return "a bundle of the same name and version is already installed. Remove one, or raise the version.";
    }
    Matcher java = JAVA.matcher(message);
    if (type == BundleException.RESOLVE_ERROR && java.find()) {
      return "it needs Java "
          + java.group(1)
          + ". Compile it for Java 17, or run Apportion on that Java.";
    }
    Matcher missing = PACKAGE.matcher(message);
    if (type == BundleException.RESOLVE_ERROR && missing.find()) {
      return "it needs the package "
          + missing.group(1)
          + (missing.group(2) == null ? "" : " " + missing.group(2))
          + ", which no working bundle exports. Deploy the bundle that has it too.";
    }
    return root.equals(failure) ? message : message + " (" + root + ")";
  }
}
