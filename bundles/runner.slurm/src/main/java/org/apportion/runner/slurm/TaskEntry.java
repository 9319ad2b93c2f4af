package org.apportion.runner.slurm;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.ToIntFunction;
import org.apportion.api.Apportion;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Execution;
import org.apportion.api.Model;
import org.apportion.api.ModelFailedException;
import org.apportion.api.Monitor;
import org.apportion.api.Options;
import org.apportion.api.Provider;
import org.apportion.api.Runner;
import org.apportion.api.Study;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What a task runs on its node: {@code apportion slurm-task FOLDER INDEX JOBS}. */
@Component(property = "apportion.entry=slurm-task")
public final class TaskEntry implements ToIntFunction<String[]> {
  private static final int FAILED = 3;
  private static final int BAD_INPUT = 2;
  private static final int INTERRUPTED = 130;

  private final Apportion apportion;
  private final Runner local;

  /** Called by Declarative Services. */
  @Activate
  public TaskEntry(
      @Reference Apportion apportion, @Reference(target = "(name=local)") Runner local) {
    this.apportion = apportion;
    this.local = local;
  }

  @Override
  public int applyAsInt(String[] arguments) {
    if (arguments.length != 4
        || !(arguments[2] + " " + arguments[3]).matches("\\d{1,9} \\d{1,4}")) {
      System.err.println(
          "Error: slurm-task is for the runner 'slurm' alone\n  Use 'apportion run'.");
      return BAD_INPUT;
    }
    Task task = new Task(new JobArray(Path.of(arguments[1])), Integer.parseInt(arguments[2]));
    Signals monitor = new Signals();
    // Slurm announces a cancellation or a timeout with SIGTERM.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> monitor.cancelled = true));
    try {
      run(task, new Execution().withJobs(Integer.parseInt(arguments[3])).withMonitor(monitor));
      return 0;
    } catch (CancellationException e) {
      return INTERRUPTED;
    } catch (BadInputException | ModelFailedException e) {
      return giveUp(task, String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      e.printStackTrace(System.err);
      return giveUp(task, e.toString());
    }
  }

  private void run(Task task, Execution execution) throws IOException {
    Task.Runs runs = task.read();
    Study study = apportion.stored(task.array().runFolder());
    try (Model model = apportion.open(study, execution)) {
      if (!task.array().isOf(JobArray.identity(study, model))) {
        throw new BadInputException(
            "the model, or a file of it, is not what it was when this task was submitted",
            "Restore it, and check that the nodes see the same files.");
      }
      Context context =
          new Context(
              study.seed().orElseThrow(), execution.jobs(), execution.monitor(), new NoServices());
      try (RandomAccessFile results = new RandomAccessFile(task.results().toFile(), "rw")) {
        local.run(
            new TaskWork(task, runs, study, model, results, context), Options.DEFAULTS, context);
      }
    }
  }

  private static int giveUp(Task task, String reason) {
    System.err.println("Error: " + reason);
    try {
      Files.writeString(task.error(), reason);
    } catch (IOException e) {
      System.err.println("That could not be saved: " + e);
    }
    return FAILED;
  }

  /** Cancels when the process is told to end. */
  private static final class Signals implements Monitor {
    private volatile boolean cancelled;

    @Override
    public boolean isCancelled() {
      return cancelled;
    }
  }

  /** The model has the engine's own context; this one is for the local runner alone. */
  private static final class NoServices implements Context.Services {
    @Override
    public <T extends Provider> T find(Class<T> kind, Choice choice) {
      throw new BadInputException(
          "the runner 'local' asked for '" + choice.name() + "' within a Slurm task",
          "Use the built-in runner 'local'.");
    }
  }
}
