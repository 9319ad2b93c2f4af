package org.apportion.api;

/** The user's model failed, so there is no result. The command line exits with 3. */
public final class ModelFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that says which runs failed, why, and what to do. */
  public ModelFailedException(String message) {
    super(message);
  }
}
