package org.apportion.eclipse.ui;

import java.net.MalformedURLException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.progress.IWorkbenchSiteProgressService;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;

/** The indices of the study that was started last, with their intervals, verdict and warnings. */
public final class ResultView extends ViewPart {
  static final String ID = "org.apportion.eclipse.ui.results";

  private @Nullable ResultPanel panel;

  /** For Eclipse. */
  public ResultView() {}

  @Override
  public void createPartControl(Composite parent) {
    panel = new ResultPanel(parent, this::open);
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(panel).focus();
  }

  /** Starts a job, and shows how it ends unless another has been started by then. */
  void start(StudyJob job) {
    ResultPanel shown = Objects.requireNonNull(panel);
    if (shown.isRunning(job.file())) {
      return;
    }
    Display display = getSite().getShell().getDisplay();
    shown.follow(job);
    job.addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            if (!display.isDisposed()) {
              display.asyncExec(() -> shown.ended(job, event.getResult()));
            }
          }
        });
    getSite().getService(IWorkbenchSiteProgressService.class).schedule(job);
  }

  private void open(Path report) {
    try {
      getSite()
          .getWorkbenchWindow()
          .getWorkbench()
          .getBrowserSupport()
          .createBrowser(ID)
          .openURL(report.toUri().toURL());
    } catch (PartInitException | MalformedURLException e) {
      StatusManager.getManager()
          .handle(
              Status.error("No browser could open " + report, e),
              StatusManager.SHOW | StatusManager.LOG);
    }
  }
}
