package org.apportion.model.fmu.worker;

/** The FMU has refused a call, which fails the run. */
final class FmuFailure extends Exception {
  private static final long serialVersionUID = 1L;

  /** Whether no further call may be made, even for another run. */
  final boolean fatal;

  FmuFailure(String reason, boolean fatal) {
    super(reason, null, false, false);
    this.fatal = fatal;
  }
}
