package org.apportion.process;

/** Sizes batches by how long runs take, so that cheap ones go in bulk and dear ones singly. */
final class Pace {
  /** A batch is to take about this long, which is the most finished work that a kill can cost. */
  private static final double BATCH_NANOS = 1e8;

  /** Runs cheaper than this would be slowed by a message for each. */
  private static final double CHEAP_NANOS = 2e5;

  private static final int MOST_ROWS = 4096;

  private long rows;
  private double nanos;
  private double perRow = Double.POSITIVE_INFINITY;
  private int size = 1;

  synchronized void add(int count, long time) {
    rows += count;
    nanos += time;
    // The mean remembers rare slow runs, and the last batch shows a model that has become slow.
    perRow = Math.max(nanos / rows, (double) time / count);
    size = (int) Math.max(1, Math.min(BATCH_NANOS / perRow, Math.min(2.0 * count, MOST_ROWS)));
  }

  synchronized int size() {
    return size;
  }

  synchronized boolean isCheap() {
    return perRow < CHEAP_NANOS;
  }
}
