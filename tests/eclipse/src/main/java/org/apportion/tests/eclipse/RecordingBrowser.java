package org.apportion.tests.eclipse;

import java.net.URL;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.ui.browser.AbstractWebBrowser;
import org.eclipse.ui.browser.AbstractWorkbenchBrowserSupport;
import org.eclipse.ui.browser.IWebBrowser;

/** The product's web browser, which only notes what it is asked to open. */
public final class RecordingBrowser extends AbstractWorkbenchBrowserSupport {
  static final AtomicReference<String> OPENED = new AtomicReference<>("");

  /** For Eclipse. */
  public RecordingBrowser() {}

  @Override
  public IWebBrowser createBrowser(int style, String id, String name, String tooltip) {
    return createBrowser(id);
  }

  @Override
  public IWebBrowser createBrowser(String id) {
    return new AbstractWebBrowser(id) {
      @Override
      public void openURL(URL url) {
        OPENED.set(url.toString());
      }
    };
  }
}
