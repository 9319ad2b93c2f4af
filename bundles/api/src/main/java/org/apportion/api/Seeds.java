package org.apportion.api;

/** Derives seeds. Stored studies resume through these formulas, so they must never change. */
final class Seeds {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;
  private static final int RUN_MASK = Integer.MAX_VALUE;

  private Seeds() {}

  static long ofTask(long seed, String task, long index) {
    long state = mix(seed + GOLDEN);
    for (int i = 0; i < task.length(); i++) {
      state = mix(state + GOLDEN * (task.charAt(i) + 1L));
    }
    return mix(state ^ mix(index + GOLDEN));
  }

  /** A keyed permutation of the positive ints, since a hash would repeat within 50,000 runs. */
  static int ofRun(long seed, int id) {
    long key = ofTask(seed, "run", 0);
    int value = id;
    do {
      for (int round = 0; round < 3; round++) {
        value = ((value ^ (int) (key >>> (11 * round))) * 0x2c1b3c6d) & RUN_MASK;
        value ^= value >>> 15;
      }
    } while (value == 0);
    return value;
  }

  /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014). */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
