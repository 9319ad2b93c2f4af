package org.apportion.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a design is. It is stored with the runs, and is all that an estimator learns of the design.
 *
 * @param kind the family of designs, by which estimators say what they read
 * @param blockSize this many consecutive rows stand or fall together when a run fails
 * @param properties whatever else an estimator needs, such as frequencies
 */
public record Layout(String kind, int blockSize, Map<String, String> properties) {
  /** The kind of a sample whose rows are draws from the factors' law, with no other structure. */
  public static final String PLAIN = "plain";

  /**
   * The property that lists, with commas, the positions in each block of rows that together form a
   * plain sample. Estimators of plain samples can then read the design too.
   */
  public static final String PLAIN_ROWS = "plain-rows";

  /**
   * The property that is "true" if the rows sit on a grid or on corners, and so do not follow the
   * laws.
   */
  public static final String GRID = "grid";

  /** Validates the block size. */
  public Layout {
    if (blockSize < 1) {
      throw new IllegalArgumentException("blockSize must be positive, but is " + blockSize);
    }
    properties = Collections.unmodifiableMap(new TreeMap<>(properties));
  }

  /** The layout of a plain sample. */
  public static Layout plain() {
    return new Layout(PLAIN, 1, Map.of());
  }

  /** A property that every design of this kind has. */
  public String property(String name) {
    String value = properties.get(name);
    if (value == null) {
      throw new BadInputException(
          "the " + kind + " design does not state its '" + name + "'",
          "Its description is damaged or comes from another sampler; make the design again.");
    }
    return value;
  }
}
