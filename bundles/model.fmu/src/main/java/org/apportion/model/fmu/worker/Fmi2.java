package org.apportion.model.fmu.worker;

import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** The calls of FMI 2.0 for Co-Simulation, whose booleans are ints. */
final class Fmi2 extends Instance {
  private static final int CO_SIMULATION = 1;
  private static final int LAST_SUCCESSFUL_TIME = 2;
  private static final int TERMINATED = 3;

  /** The logger, calloc, free, stepFinished and the environment. */
  private static final int CALLBACKS = 5;

  private final Logger logger = new Logger(this::log);
  private final Memory callbacks = new Memory((long) CALLBACKS * Native.POINTER_SIZE);

  Fmi2(NativeLibrary library) {
    super(library, "fmi2");
    NativeLibrary c = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
    callbacks.clear();
    callbacks.setPointer(0, CallbackReference.getFunctionPointer(logger));
    callbacks.setPointer(Native.POINTER_SIZE, c.getFunction("calloc"));
    callbacks.setPointer(2L * Native.POINTER_SIZE, c.getFunction("free"));
  }

  @Override
  void instantiate(String token, Path resources) throws FmuFailure {
    String location = resources.toUri().toASCIIString().replaceFirst("/$", "");
    create("Instantiate", "run", CO_SIMULATION, token, location, callbacks, 0, 0);
  }

  @Override
  void enterInitialization(Experiment experiment) throws FmuFailure {
    boolean given = !Double.isNaN(experiment.tolerance());
    double tolerance = given ? experiment.tolerance() : 0;
    call("SetupExperiment", given ? 1 : 0, tolerance, experiment.start(), 1, experiment.stop());
    call("EnterInitializationMode");
  }

  @Override
  OptionalDouble step(double time, double length) throws FmuFailure {
    int status = invoke("DoStep", time, length, 1);
    if (status == DISCARD) {
      int[] terminated = {0};
      double[] last = {time};
      if (invoke("GetBooleanStatus", TERMINATED, terminated) < DISCARD && terminated[0] != 0) {
        boolean known = invoke("GetRealStatus", LAST_SUCCESSFUL_TIME, last) < DISCARD;
        return OptionalDouble.of(known ? last[0] : time);
      }
    }
    require(status, "DoStep", () -> " at time " + time);
    return OptionalDouble.empty();
  }

  @Override
  void transfer(String function, int[] reference, Object data, int count, String about)
      throws FmuFailure {
    require(invoke(function, reference, size(1), data), function, () -> about);
  }
}
