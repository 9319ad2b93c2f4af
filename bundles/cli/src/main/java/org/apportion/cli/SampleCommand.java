package org.apportion.cli;

import org.apportion.api.Apportion;
import picocli.CommandLine.Command;

@Command(name = "sample")
final class SampleCommand implements Action {
  @Override
  public void run(Apportion apportion, Terminal terminal) {
    throw new UnsupportedOperationException();
  }
}
