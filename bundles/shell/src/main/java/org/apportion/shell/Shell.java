package org.apportion.shell;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.apache.felix.service.command.CommandProcessor;
import org.apportion.cli.service.ProductCommands;
import org.apportion.launcher.deploy.Deployer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * {@code apportion shell}: Gogo with the product's commands, and FileInstall on the user's jars.
 */
@Component(property = "apportion.entry=shell")
public final class Shell implements ToIntFunction<String[]> {
  /** The launcher has FileInstall wait for this start level. */
  private static final int WATCHING = 2;

  private final BundleContext context;
  private final CommandProcessor gogo;
  private final ProductCommands product;
  private final Deployer deployer;

  /** Called by Declarative Services. */
  @Activate
  public Shell(
      BundleContext context,
      @Reference CommandProcessor gogo,
      @Reference ProductCommands product,
      @Reference Deployer deployer) {
    this.context = context;
    this.gogo = gogo;
    this.product = product;
    this.deployer = deployer;
  }

  @Override
  public int applyAsInt(String[] arguments) {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    if (!allKnown(arguments)) {
      // The command line has the help, and the words for a wrong flag.
      return product.execute(arguments, out);
    }
    deployer.announceTo(System.err::println);
    context.registerService(ArtifactInstaller.class, new Watcher(deployer), null);
    context
        .getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
        .adapt(FrameworkStartLevel.class)
        .setStartLevel(WATCHING);

    boolean interactive = Boolean.getBoolean("apportion.interactive");
    if (interactive) {
      System.err.println("Apportion shell. Type 'help' for the commands, and 'exit' to leave.");
      deployer.places().folders().forEach(folder -> System.err.println("Watching " + folder));
    }
    Console console = new Console(gogo, out, interactive, product);
    boolean debug = List.of(arguments).contains("--debug");
    ProductCommand.register(context, product, deployer, console::failed, debug);
    return console.run();
  }

  /** Whether there are no flags but those on which the launcher has acted. */
  private static boolean allKnown(String[] arguments) {
    Iterator<String> words = List.of(arguments).listIterator(1);
    while (words.hasNext()) {
      String word = words.next();
      if (word.equals("--deploy") && words.hasNext()) {
        words.next();
      } else if (!word.equals("--debug") && !word.startsWith("--deploy=")) {
        return false;
      }
    }
    return true;
  }
}
