package org.apportion.runner.slurm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apportion.api.Batch;
import org.apportion.api.Workload;

/** Which runs are still open, and what becomes of those whose task ended without them. */
final class Ledger {
  /** A run is given up when so many tasks have ended at it. */
  static final int ATTEMPTS = 3;

  private final Workload work;
  private final BitSet open = new BitSet();
  private final Map<Integer, Integer> strikes = new HashMap<>();
  private final Map<Integer, Integer> falseStarts = new HashMap<>();
  private boolean anyResult;

  Ledger(Workload work) {
    this.work = work;
    Arrays.stream(work.pending()).forEach(open::set);
  }

  boolean isDone() {
    return open.isEmpty();
  }

  /** Whether any task has delivered anything. */
  boolean anyResult() {
    return anyResult;
  }

  /** Those of these runs that are still needed. */
  int[] open(int[] ids) {
    return Arrays.stream(ids).filter(open::get).toArray();
  }

  /** Saves the runs that are still needed. */
  void record(Results results) {
    int[] ids = results.ids();
    int[] rows = IntStream.range(0, ids.length).filter(row -> open.get(ids[row])).toArray();
    if (rows.length > 0) {
      Batch batch = work.batch(open(ids));
      results.copy(rows, batch);
      Arrays.stream(ids).forEach(open::clear);
      anyResult = true;
      work.record(batch);
    }
  }

  /**
   * The chunks to submit for a task that ended at its very first run. That run may be what ends
   * tasks, as by taking too much time or memory, so it goes alone.
   */
  List<int[]> afterFirstRun(int[] left, String fate) {
    List<int[]> chunks = new ArrayList<>();
    if (strikes.merge(left[0], 1, Integer::sum) < ATTEMPTS) {
      chunks.add(new int[] {left[0]});
    } else {
      String reason = ATTEMPTS + " Slurm tasks ended during this run; the last " + fate;
      record(new Results(new int[] {left[0]}, Map.of(), Map.of(0, reason)));
    }
    // A model that takes many runs in a call may have failed at any of them; halving finds which.
    int middle = 1 + left.length / 2;
    chunks.add(Arrays.copyOfRange(left, 1, middle));
    chunks.add(Arrays.copyOfRange(left, middle, left.length));
    chunks.removeIf(chunk -> chunk.length == 0);
    return chunks;
  }

  /** Counts a task that ended before it had opened the model, and says whether to try again. */
  boolean mayRestart(int[] left) {
    return falseStarts.merge(left[0], 1, Integer::sum) < ATTEMPTS;
  }
}
