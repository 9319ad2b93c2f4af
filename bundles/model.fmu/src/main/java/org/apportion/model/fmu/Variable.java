package org.apportion.model.fmu;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apportion.model.fmu.worker.Port;
import org.apportion.model.fmu.worker.Storage;

/**
 * A variable as an FMU describes it.
 *
 * @param type its element's name in the description, such as "Real" or "Float64"
 * @param settable whether a value that is set before the simulation holds
 * @param size the number of its elements, if it is an array
 * @param items the values of an enumeration, by name
 */
record Variable(
    String name,
    String type,
    int reference,
    String causality,
    boolean settable,
    OptionalInt size,
    Map<String, String> items) {

  /** The variable, or the element of this index from 0, if it is a number or a single text. */
  Optional<Port> port(int version, String shown, int index) {
    String access = type;
    if (type.equals("Enumeration")) {
      access = version == 2 ? "Integer" : "Int64";
    }
    String stored =
        switch (access) {
          case "Real" -> "Float64";
          case "Integer" -> "Int32";
          case "Boolean" -> version == 2 ? "Int32" : "UInt8";
          default -> access;
        };
    for (Storage storage : Storage.values()) {
      if (storage.name().equalsIgnoreCase(stored)
          && (storage != Storage.STRING || size.isEmpty())) {
        return Optional.of(new Port(shown, access, storage, reference, size.orElse(1), index));
      }
    }
    return Optional.empty();
  }
}
