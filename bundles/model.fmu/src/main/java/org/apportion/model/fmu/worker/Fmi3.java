package org.apportion.model.fmu.worker;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.File;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The calls of FMI 3.0 for Co-Simulation, without event mode or early return. */
final class Fmi3 extends Instance {
  private static final byte FALSE = 0;
  private static final byte TRUE = 1;

  /** The standard's fmi3LogMessageCallback. */
  public interface LogMessage extends Callback {
    /** Called by the FMU. */
    void callback(
        @Nullable Pointer environment,
        int status,
        @Nullable Pointer category,
        @Nullable String message);
  }

  private final LogMessage logger =
      (environment, status, category, message) -> log(String.valueOf(message));

  Fmi3(NativeLibrary library) {
    super(library, "fmi3");
  }

  @Override
  void instantiate(String token, Path resources) throws FmuFailure {
    String path = resources + File.separator;
    create(
        "InstantiateCoSimulation",
        "run",
        token,
        path,
        FALSE,
        FALSE,
        FALSE,
        FALSE,
        null,
        size(0),
        null,
        logger,
        null);
  }

  @Override
  void enterInitialization(Experiment experiment) throws FmuFailure {
    boolean given = !Double.isNaN(experiment.tolerance());
    call(
        "EnterInitializationMode",
        given ? TRUE : FALSE,
        given ? experiment.tolerance() : 0.0,
        experiment.start(),
        TRUE,
        experiment.stop());
  }

  @Override
  OptionalDouble step(double time, double length) throws FmuFailure {
    byte[] event = {FALSE};
    byte[] terminate = {FALSE};
    byte[] early = {FALSE};
    double[] last = {time + length};
    int status = invoke("DoStep", time, length, TRUE, event, terminate, early, last);
    require(status, "DoStep", () -> " at time " + time);
    if (terminate[0] != FALSE) {
      return OptionalDouble.of(last[0]);
    }
    if (early[0] != FALSE) {
      throw failure("fmi3DoStep returned early at time " + last[0] + " without leave", false);
    }
    return OptionalDouble.empty();
  }

  @Override
  void transfer(String function, int[] reference, Object data, int count, String about)
      throws FmuFailure {
    require(invoke(function, reference, size(1), data, size(count)), function, () -> about);
  }
}
