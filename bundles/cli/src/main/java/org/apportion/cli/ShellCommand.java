package org.apportion.cli;

import org.apportion.api.Apportion;
import org.apportion.api.BadInputException;
import picocli.CommandLine.Command;

/** Describes the shell. The launcher starts the real one, which has bundles of its own. */
@Command(
    name = "shell",
    description = "Open a console in which bundles come and go with their jars.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  apportion shell --deploy my-method/target",
      "  apportion shell < commands.txt",
      "",
      "It takes the other commands without the word 'apportion', and those of Felix Gogo."
    })
final class ShellCommand implements Action {
  @Override
  public void run(Apportion apportion, Terminal terminal) {
    throw new BadInputException(
        "the shell did not start",
        "Make 'shell' the first argument, and check that the installation has bundles/shell.");
  }
}
