package org.apportion.eclipse.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.apportion.api.BadInputException;
import org.apportion.api.Execution;
import org.apportion.api.ModelFailedException;
import org.apportion.api.Result;
import org.apportion.api.Study;
import org.apportion.eclipse.Studies;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.progress.IProgressConstants;
import org.jspecify.annotations.Nullable;

/** Runs a study file into a run folder beside it, which a later job resumes or extends. */
final class StudyJob extends Job {
  private final Path file;
  private volatile @Nullable Outcome outcome;

  /** A result, with the run folder that holds its report. */
  record Outcome(Result result, Path folder) {}

  StudyJob(Path file) {
    super("Running " + file.getFileName());
    this.file = file;
    setPriority(LONG);
    // The view shows what went wrong, where it can be read while the study is mended.
    setProperty(IProgressConstants.NO_IMMEDIATE_ERROR_PROMPT_PROPERTY, true);
  }

  static boolean hasWorkspace() {
    return Platform.getBundle("org.eclipse.core.resources") != null;
  }

  Path file() {
    return file;
  }

  /** Absent until the job has ended well. */
  Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      Study study = Studies.service().read(file);
      Path folder = file.resolveSibling(study.name() + ".run");
      outcome =
          new Outcome(Studies.run(study, new Execution().withFolder(folder), monitor), folder);
      if (hasWorkspace()) {
        Workspace.refresh(folder);
      }
      return Status.OK_STATUS;
    } catch (BadInputException | ModelFailedException e) {
      return Status.error(e.getMessage());
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return ResultView.ID.equals(family);
  }
}
