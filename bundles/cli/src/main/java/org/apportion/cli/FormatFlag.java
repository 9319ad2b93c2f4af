package org.apportion.cli;

import org.apportion.api.Apportion;
import org.apportion.api.BadInputException;
import org.apportion.api.Reporter;
import picocli.CommandLine.Option;

/** The flag for the reporter of standard output. */
final class FormatFlag {
  private static final String TEXT = "text";

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "The reporter for standard output: text (default), json, csv, ...")
  private String format = TEXT;

  Reporter reporter(Apportion apportion) {
    try {
      return apportion.reporter(format);
    } catch (BadInputException e) {
      throw e.at("--format");
    }
  }

  boolean isText() {
    return format.equals(TEXT);
  }
}
