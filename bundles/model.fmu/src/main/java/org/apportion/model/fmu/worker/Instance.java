package org.apportion.model.fmu.worker;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One simulation of an FMU: what the two versions of the standard have in common. */
abstract class Instance {
  static final int DISCARD = 2;
  private static final int FATAL = 4;
  private static final List<String> STATUSES =
      List.of("OK", "Warning", "Discard", "Error", "Fatal", "Pending");
  private static final int MESSAGES_KEPT = 10;

  private final NativeLibrary library;
  private final String prefix;
  private final Deque<String> messages = new ArrayDeque<>();
  private @Nullable Pointer handle;
  private ByteBuffer values = ByteBuffer.allocateDirect(0);

  Instance(NativeLibrary library, String prefix) {
    this.library = library;
    this.prefix = prefix;
  }

  /** Makes a new native instance. */
  abstract void instantiate(String token, Path resources) throws FmuFailure;

  abstract void enterInitialization(Experiment experiment) throws FmuFailure;

  /** Takes a step. If the FMU itself ends the simulation, gives the time at which it did. */
  abstract OptionalDouble step(double time, double length) throws FmuFailure;

  /** Calls a function that gets or sets so many values of one variable. */
  abstract void transfer(String function, int[] reference, Object data, int count, String about)
      throws FmuFailure;

  /** An argument of C's type size_t. */
  static Object size(int value) {
    if (Native.SIZE_T_SIZE == Long.BYTES) {
      return (long) value;
    }
    return value;
  }

  final void create(String function, @Nullable Object... arguments) throws FmuFailure {
    synchronized (messages) {
      messages.clear();
    }
    handle = library.getFunction(prefix + function).invokePointer(arguments);
    if (handle == null) {
      throw failure(prefix + function + " failed", false);
    }
  }

  final void free() {
    if (handle != null) {
      library.getFunction(prefix + "FreeInstance").invokeVoid(new Object[] {handle});
      handle = null;
    }
  }

  /** Calls a function of the instance, and returns its status. */
  final int invoke(String function, Object... arguments) {
    @Nullable Object[] all = new Object[arguments.length + 1];
    all[0] = handle;
    System.arraycopy(arguments, 0, all, 1, arguments.length);
    return library.getFunction(prefix + function).invokeInt(all);
  }

  final void call(String function, Object... arguments) throws FmuFailure {
    require(invoke(function, arguments), function, () -> "");
  }

  final void require(int status, String function, Supplier<String> about) throws FmuFailure {
    if (status < 0 || status >= DISCARD) {
      String word = status > 0 && status < STATUSES.size() ? STATUSES.get(status) : "" + status;
      throw failure(prefix + function + about.get() + " returned " + word, status == FATAL);
    }
  }

  /** A failure with what the FMU has logged in this run. */
  final FmuFailure failure(String reason, boolean fatal) {
    synchronized (messages) {
      String last = messages.isEmpty() ? "" : ": " + messages.removeLast();
      String before =
          messages.isEmpty() ? "" : "\nit logged before:\n  " + String.join("\n  ", messages);
      return new FmuFailure(reason + last + before, fatal);
    }
  }

  /** Takes a message of the FMU, from any of its threads. */
  final void log(String message) {
    System.err.println(message);
    synchronized (messages) {
      messages.add(message.strip());
      if (messages.size() > MESSAGES_KEPT) {
        messages.removeFirst();
      }
    }
  }

  final double get(Port port) throws FmuFailure {
    return port.storage().get(transfer("Get", port), port.index());
  }

  final void set(Port port, double value) throws FmuFailure {
    if (!port.storage().holds(value)) {
      throw new FmuFailure(port.name() + " cannot hold the value " + value, false);
    }
    // An array is set as a whole, so its other elements are read first.
    port.storage().put(port.size() > 1 ? transfer("Get", port) : room(port), port.index(), value);
    transfer("Set", port);
  }

  final void set(Port port, String value) throws FmuFailure {
    int[] reference = {port.reference()};
    transfer("SetString", reference, new String[] {value}, 1, " of " + port.name());
  }

  private ByteBuffer transfer(String direction, Port port) throws FmuFailure {
    int[] reference = {port.reference()};
    transfer(direction + port.access(), reference, room(port), port.size(), " of " + port.name());
    return values;
  }

  private ByteBuffer room(Port port) {
    int bytes = port.size() * port.storage().bytes();
    if (values.capacity() < bytes) {
      values = ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }
    return values;
  }
}
