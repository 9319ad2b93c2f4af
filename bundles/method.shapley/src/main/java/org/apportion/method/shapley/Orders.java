package org.apportion.method.shapley;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apportion.api.Layout;
import org.apportion.numerics.Ranks;

/**
 * The layout of a Shapley design. A block has a row for each of some sets of groups. That row keeps
 * the set's values from the block's last row, and draws the other factors anew given those. The
 * sets are all subsets, by their bit masks, or those that grow along one random order of the
 * groups.
 *
 * @param seed from which the random orders derive
 */
record Orders(int groups, boolean all, long seed) {
  static final String KIND = "shapley";

  static Orders of(Layout layout) {
    return new Orders(
        Integer.parseInt(layout.property("groups")),
        layout.property("permutations").equals("all"),
        Long.parseLong(layout.property("seed")));
  }

  /**
   * The share of all orders in which a given group comes right after a given set of this size:
   * size! (groups - size - 1)! / groups!.
   */
  static double weight(int groups, int size) {
    double weight = 1.0 / groups;
    for (int i = 1; i <= size; i++) {
      weight *= (double) i / (groups - i);
    }
    return weight;
  }

  /**
   * What a set's closed index counts towards the Shapley effect of a group within or outside it.
   */
  static double coefficient(int groups, int size, boolean within) {
    return within ? weight(groups, size - 1) : -weight(groups, size);
  }

  Layout layout() {
    return new Layout(
        KIND,
        size(),
        Map.of(
            "groups",
            String.valueOf(groups),
            "permutations",
            all ? "all" : "random",
            "seed",
            String.valueOf(seed),
            Layout.PLAIN_ROWS,
            "0," + (size() - 1)));
  }

  /** The rows of a block. */
  int size() {
    return all ? 1 << groups : groups + 1;
  }

  /** The random order of a block. Stored runs are read through it, so it must never change. */
  int[] order(int block) {
    long mixed = new SplittableRandom(seed + block).nextLong();
    return Ranks.shuffled(groups, new SplittableRandom(mixed));
  }

  /** The groups that a row of a block keeps; {@code order} is the block's. */
  int[] kept(int row, int[] order) {
    return all
        ? IntStream.range(0, groups).filter(group -> (row >> group & 1) == 1).toArray()
        : Arrays.copyOf(order, row);
  }
}
