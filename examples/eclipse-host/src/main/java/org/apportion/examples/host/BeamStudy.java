package org.apportion.examples.host;

import java.nio.file.Path;
import org.apportion.api.Execution;
import org.apportion.api.Model;
import org.apportion.api.Result;
import org.apportion.api.Study;
import org.apportion.eclipse.Studies;
import org.eclipse.core.runtime.IProgressMonitor;

/** Asks what the sag of a cantilever depends on. Call it from a job, with the job's monitor. */
public final class BeamStudy {
  private static final String STUDY =
      """
      factors:
        load: uniform(500, 1500)
        length: uniform(1.8, 2.2)
        stiffness: uniform(1.9e5, 2.1e5)
      method: sobol
      runs: 20480
      seed: 1
      """;

  private BeamStudy() {}

  /** Runs the study; if the monitor cancels, throws OperationCanceledException. */
  public static Result run(IProgressMonitor monitor) {
    Study study = Studies.service().parse(STUDY, Path.of(""));
    Model model =
        batch -> {
          for (int row = 0; row < batch.size(); row++) {
            batch.output("sag")[row] =
                sag(batch.input(0)[row], batch.input(1)[row], batch.input(2)[row]);
          }
        };
    return Studies.run(study, new Execution().withModel(model), monitor);
  }

  /** The host's own function. */
  private static double sag(double load, double length, double stiffness) {
    return load * Math.pow(length, 3) / (3 * stiffness);
  }
}
