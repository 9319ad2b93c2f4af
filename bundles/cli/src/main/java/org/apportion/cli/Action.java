package org.apportion.cli;

import org.apportion.api.Apportion;

/** A command of the command line. */
interface Action {
  void run(Apportion apportion, Terminal terminal);
}
