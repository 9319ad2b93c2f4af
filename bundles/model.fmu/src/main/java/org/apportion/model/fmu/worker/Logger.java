package org.apportion.model.fmu.worker;

import com.sun.jna.Callback;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The logger of FMI 2, which takes a format and values as printf does. JNA has no such callbacks.
 * But 64-bit Linux passes further arguments like declared ones, integers in one sequence and
 * floating-point numbers in another, so declaring some of each kind receives them.
 */
public final class Logger implements Callback {
  private static final Pattern FIELD = Pattern.compile("%[-+ #0]*([\\d.*]*)([hlLjzt]*)(.)");
  private static final boolean READABLE =
      Platform.isLinux() && Platform.is64Bit() && (Platform.isIntel() || Platform.isARM());

  private final Consumer<String> log;

  Logger(Consumer<String> log) {
    this.log = log;
  }

  /** Called by the FMU. */
  public void callback(
      @Nullable Pointer environment,
      @Nullable Pointer instance,
      int status,
      @Nullable Pointer category,
      @Nullable String format,
      long i1,
      long i2,
      long i3,
      long i4,
      long i5,
      long i6,
      double d1,
      double d2,
      double d3,
      double d4,
      double d5,
      double d6,
      double d7,
      double d8) {
    if (format != null) {
      Iterator<Long> integers = List.of(i1, i2, i3, i4, i5, i6).iterator();
      Iterator<Double> reals = List.of(d1, d2, d3, d4, d5, d6, d7, d8).iterator();
      log.accept(READABLE ? expand(format, integers, reals) : format);
    }
  }

  /** Fills in fields up to the first that it cannot be sure of, and leaves the rest as written. */
  private static String expand(String format, Iterator<Long> integers, Iterator<Double> reals) {
    StringBuilder text = new StringBuilder();
    Matcher field = FIELD.matcher(format);
    int done = 0;
    while (field.find() && field.group(1).indexOf('*') < 0 && !field.group(2).equals("L")) {
      char kind = field.group(3).charAt(0);
      String value;
      if (kind == '%') {
        value = "%";
      } else if ("eEfFgG".indexOf(kind) >= 0 && reals.hasNext()) {
        value = reals.next().toString();
      } else if ("diu".indexOf(kind) >= 0 && integers.hasNext()) {
        long bits = integers.next();
        value = String.valueOf(field.group(2).matches("h*") ? (int) bits : bits);
      } else if (kind == 's' && integers.hasNext()) {
        long address = integers.next();
        value = address == 0 ? "(null)" : new Pointer(address).getString(0);
      } else {
        break;
      }
      text.append(format, done, field.start()).append(value);
      done = field.end();
    }
    return text.append(format, done, format.length()).toString();
  }
}
