package org.apportion.cli;

import org.apportion.api.Apportion;
import picocli.CommandLine.Command;

@Command(name = "shell")
final class ShellCommand implements Action {
  @Override
  public void run(Apportion apportion, Terminal terminal) {
    throw new UnsupportedOperationException();
  }
}
