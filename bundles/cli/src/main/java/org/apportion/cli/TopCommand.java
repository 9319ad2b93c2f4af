package org.apportion.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

@Command(
    name = "apportion",
    description =
        "Finds which uncertain inputs drive a model's output, and how sure that answer is.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  apportion run examples/ishigami.yaml",
      "  apportion check study.yaml",
      "  apportion list sobol",
      "",
      "Exit codes: 0 done, 1 a bug, 2 bad input, 3 the model failed, 130 interrupted."
    })
final class TopCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  boolean debug;

  /** The launcher has acted on this flag by the time it is parsed here. */
  @Option(
      names = "--deploy",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "Load the bundles in DIR too.")
  List<String> deploy = new ArrayList<>();
}
