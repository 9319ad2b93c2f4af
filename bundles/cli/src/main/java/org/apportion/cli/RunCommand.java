package org.apportion.cli;

import java.nio.file.Path;
import org.apportion.api.Apportion;
import org.apportion.api.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Sample, run the model, analyse and report. Repeat it to resume or extend.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  apportion run study.yaml",
      "  apportion run study.yaml --runs 50000",
      "  apportion run study.yaml --set second-order=true --out pairs.run",
      "  apportion run study.yaml --format json > result.json"
    })
final class RunCommand implements Action {
  @Mixin private StudyFlags study = new StudyFlags();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run folder; by default the study's name plus .run.")
  private @Nullable Path out;

  @Mixin private ResultFlags flags = new ResultFlags();

  @Override
  public void run(Apportion apportion, Terminal terminal) {
    Study asked = study.read(apportion);
    Path folder = out == null ? Path.of(asked.name() + ".run") : out;
    flags.print(
        apportion,
        terminal,
        () -> apportion.run(asked, flags.execution(terminal).withFolder(folder)));
    terminal.message("The runs and results are in " + folder);
  }
}
