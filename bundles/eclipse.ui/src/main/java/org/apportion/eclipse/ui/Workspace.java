package org.apportion.eclipse.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;

/** All use of the workspace, which a product need not have. Load this class only if it has one. */
final class Workspace {
  private Workspace() {}

  /** The file that a selected element stands for. */
  static Optional<Path> fileOf(Object element) {
    return Optional.ofNullable(Adapters.adapt(element, IResource.class))
        .map(IResource::getLocation)
        .map(location -> location.toFile().toPath());
  }

  /** Makes a folder's new files appear, if it lies in a project. */
  static void refresh(Path folder) {
    for (IContainer container :
        ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri())) {
      try {
        container.refreshLocal(IResource.DEPTH_ONE, null);
      } catch (CoreException e) {
        ILog.of(Workspace.class).log(e.getStatus());
      }
    }
  }
}
