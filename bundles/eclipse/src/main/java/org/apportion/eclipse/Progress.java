package org.apportion.eclipse;

import java.util.Locale;
import org.apportion.api.Monitor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Passes a study's progress, which comes from many threads, to a monitor that is made for one. */
final class Progress implements Monitor {
  private static final int TICKS = 1000;

  /** How many phases will follow is not known, so each takes this part of what is left. */
  private static final double PHASE_SHARE = 0.8;

  private final IProgressMonitor given;
  private final SubMonitor monitor;
  private String phase = "";
  private long total;
  private long done;
  private long percent;
  private int phaseStart;
  private int worked;

  Progress(String study, IProgressMonitor given) {
    this.given = given;
    monitor = SubMonitor.convert(given, study, TICKS);
  }

  @Override
  public synchronized void progress(String name, long now, long all) {
    // Threads report out of order, so a lower count after the end is no sign of a new phase.
    if (!name.equals(phase) || all != total) {
      phase = name;
      total = all;
      done = 0;
      percent = -1;
      phaseStart = worked;
    }
    done = Math.max(done, Math.min(now, all));
    double part = done / (double) Math.max(1, all);
    if ((long) (100 * part) > percent) {
      percent = (long) (100 * part);
      monitor.subTask(String.format(Locale.ROOT, "%s: %,d of %,d", name, done, all));
      int reached = phaseStart + (int) (PHASE_SHARE * (TICKS - phaseStart) * part);
      monitor.worked(reached - worked);
      worked = reached;
    }
  }

  @Override
  public synchronized void message(String sentence) {
    monitor.subTask(sentence);
  }

  @Override
  public boolean isCancelled() {
    return given.isCanceled();
  }
}
