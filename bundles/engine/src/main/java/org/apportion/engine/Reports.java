package org.apportion.engine;

import java.nio.file.Path;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Reporter;
import org.apportion.api.Result;
import org.apportion.engine.plan.Registry;
import org.apportion.engine.store.Disk;
import org.apportion.engine.store.RunFolder;

/** Writes the file of every reporter that has one. */
final class Reports {
  private Reports() {}

  static void write(Result result, Path folder, Registry registry) {
    for (String format :
        registry.names(Reporter.class, reporter -> reporter.fileName().isPresent())) {
      Reporter reporter = registry.find(Reporter.class, Choice.of(format));
      String name = reporter.fileName().orElseThrow();
      if (!name.matches("\\w[\\w.-]*") || RunFolder.isReserved(name)) {
        throw new BadInputException(
            "the reporter '"
                + format
                + "' asks to write '"
                + name
                + "', which is not a free, plain file name",
            "Tell its author, or remove its bundle. The runs are saved.");
      }
      Disk.replace(folder.resolve(name), out -> reporter.write(result, out));
    }
  }
}
