package org.apportion.cli;

import org.apportion.api.Execution;
import org.apportion.api.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag for parallelism. */
final class JobsFlag {
  @Option(
      names = "--jobs",
      paramLabel = "J",
      description = "How much is done at once; all cores by default.")
  private @Nullable String jobs;

  /** An execution with these jobs, which reports to the terminal. */
  Execution execution(Terminal terminal) {
    Execution execution = new Execution().withMonitor(terminal);
    return jobs == null
        ? execution
        : execution.withJobs((int) Setting.ofText(jobs, "--jobs").integer(1, Execution.MAX_JOBS));
  }
}
