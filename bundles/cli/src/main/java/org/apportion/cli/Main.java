package org.apportion.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.function.ToIntFunction;
import org.apportion.api.Apportion;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command line as a service, from arguments to exit code, which the launcher calls. */
@Component(property = "apportion.entry=main")
public final class Main implements ToIntFunction<String[]> {
  private final Apportion apportion;
  private final String version;

  /** Called by Declarative Services. */
  @Activate
  public Main(@Reference Apportion apportion, BundleContext bundle) {
    this.apportion = apportion;
    this.version = bundle.getBundle().getVersion().toString();
  }

  @Override
  public int applyAsInt(String[] arguments) {
    // Java 17 cannot tell whether standard error is a terminal, so the start script does.
    Terminal terminal =
        new Terminal(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
            System.err,
            Boolean.getBoolean("apportion.terminal"));
    // The launcher's own hook holds the process until the cancelled command has tidied up.
    Runtime.getRuntime().addShutdownHook(new Thread(terminal::cancel, "apportion-cancel"));
    return new Commands(apportion, terminal, version).execute(arguments);
  }
}
