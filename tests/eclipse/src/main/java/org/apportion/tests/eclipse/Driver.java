package org.apportion.tests.eclipse;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/**
 * A modelling tool at its barest: a workbench with a list of files, which goes through the {@link
 * Tour}.
 */
public final class Driver implements IApplication, IPerspectiveFactory {
  /** For Eclipse. */
  public Driver() {}

  @Override
  public Object start(IApplicationContext context) throws Exception {
    Display display = PlatformUI.createDisplay();
    Tour tour = new Tour(new Screen(display), Path.of(System.getProperty("tour.out")));
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    CompletableFuture<Boolean> toured =
        started
            .thenRunAsync(tour::run)
            .handle(
                (unused, failure) -> {
                  Optional.ofNullable(failure).ifPresent(Throwable::printStackTrace);
                  display.asyncExec(() -> PlatformUI.getWorkbench().close());
                  return failure == null;
                });
    PlatformUI.createAndRunWorkbench(display, new Advisor(() -> started.complete(true)));
    return toured.getNow(false) ? EXIT_OK : Integer.valueOf(1);
  }

  @Override
  public void stop() {}

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(false);
    layout.addView(FilesView.ID, IPageLayout.LEFT, 0.14f, layout.getEditorArea());
    layout.addPlaceholder(Screen.VIEW, IPageLayout.RIGHT, 0.14f, FilesView.ID);
  }

  private static final class Advisor extends WorkbenchAdvisor {
    private final Runnable onStart;

    Advisor(Runnable onStart) {
      this.onStart = onStart;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
      return "driver";
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
      window.setInitialSize(new Point(1200, 440));
      window.setShowCoolBar(false);
      window.setShowProgressIndicator(true);
      return new WorkbenchWindowAdvisor(window);
    }

    @Override
    public void postStartup() {
      onStart.run();
    }
  }
}
