package org.apportion.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.apportion.api.Apportion;
import org.apportion.cli.service.ProductCommands;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command line as a service, from arguments to exit code, which the launcher calls. */
@Component(property = "apportion.entry=main")
public final class Main implements ToIntFunction<String[]>, ProductCommands {
  private final Apportion apportion;
  private final String version;
  private final Set<Terminal> running = ConcurrentHashMap.newKeySet();

  /** Called by Declarative Services. */
  @Activate
  public Main(@Reference Apportion apportion, BundleContext bundle) {
    this.apportion = apportion;
    this.version = bundle.getBundle().getVersion().toString();
  }

  @Override
  public int applyAsInt(String[] arguments) {
    // The launcher's own hook holds the process until the cancelled command has tidied up.
    Runtime.getRuntime().addShutdownHook(new Thread(this::cancel, "apportion-cancel"));
    return execute(arguments, new FileOutputStream(FileDescriptor.out));
  }

  @Override
  public int execute(String[] arguments, OutputStream out) {
    // Java 17 cannot tell whether standard error is a terminal, so the start script does.
    Terminal terminal =
        new Terminal(
            new BufferedOutputStream(out), System.err, Boolean.getBoolean("apportion.terminal"));
    running.add(terminal);
    try {
      return new Commands(apportion, terminal, version).execute(arguments);
    } finally {
      running.remove(terminal);
    }
  }

  @Override
  public boolean cancel() {
    List<Terminal> terminals = List.copyOf(running);
    terminals.forEach(Terminal::cancel);
    return !terminals.isEmpty();
  }
}
