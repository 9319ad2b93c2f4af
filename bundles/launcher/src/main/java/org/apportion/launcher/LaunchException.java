package org.apportion.launcher;

/** The product cannot start for a reason that the user can mend. */
final class LaunchException extends Exception {
  private static final long serialVersionUID = 1L;

  LaunchException(String problem, String remedy) {
    super(problem + "\n  " + remedy);
  }
}
