package org.apportion.numerics;

import java.util.Locale;
import org.apportion.api.BadInputException;

/** Refuses at once what would run out of memory later. */
public final class Memory {
  private static final double MEGABYTE = 1 << 20;

  /** The rest of the heap is left for young objects and for what callers do not count. */
  private static final double USABLE = 0.6;

  private Memory() {}

  /**
   * Checks that so many numbers fit in the Java heap.
   *
   * @param what names the data with its size, such as "5000 runs of 200 outputs"
   * @param remedy how to need less, without a full stop
   * @throws BadInputException if they do not fit
   */
  public static void require(double numbers, String what, String remedy) {
    double needed = numbers * Double.BYTES / MEGABYTE;
    double usable = USABLE * Runtime.getRuntime().maxMemory() / MEGABYTE;
    if (needed > usable) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s would need %,.0f MB of memory, and the limit is %,.0f MB",
              what,
              needed,
              usable),
          remedy + ", or give Java more memory, as with APPORTION_JAVA_OPTIONS=-Xmx64g.");
    }
  }
}
