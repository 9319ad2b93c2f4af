package org.apportion.process;

/** One run of a model has failed, and the study goes on. */
public final class RunFailure extends Exception {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** Takes a reason whose first line can stand alone. */
  public RunFailure(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  /** What went wrong. */
  public String reason() {
    return reason;
  }
}
