package org.apportion.tests.eclipse;

import java.util.Objects;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The files of the project "models", with a context menu that plug-ins can add to. */
public final class FilesView extends ViewPart {
  static final String ID = "driver.files";

  private @Nullable ListViewer list;

  /** For Eclipse. */
  public FilesView() {}

  static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("models");
  }

  @Override
  public void createPartControl(Composite parent) {
    list = new ListViewer(parent);
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(LabelProvider.createTextProvider(file -> ((IResource) file).getName()));
    try {
      project().create(null);
      project().open(null);
      list.setInput(project().members());
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
    MenuManager menu = new MenuManager();
    menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    list.getControl().setMenu(menu.createContextMenu(list.getControl()));
    getSite().registerContextMenu(menu, list);
    getSite().setSelectionProvider(list);
  }

  /** Selects a file, and gives the context menu. */
  Menu menuOf(String file) {
    getSite().getPage().activate(this);
    Objects.requireNonNull(list).setSelection(new StructuredSelection(project().getFile(file)));
    return list.getControl().getMenu();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(list).getControl().setFocus();
  }
}
