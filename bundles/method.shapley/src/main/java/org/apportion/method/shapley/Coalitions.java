package org.apportion.method.shapley;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apportion.api.Context;
import org.apportion.numerics.Ranks;

/** The sets of groups whose closed indices make up the Shapley effects of a plain sample. */
final class Coalitions {
  /** Up to this many groups, every subset is used. */
  static final int MOST_EXACT = 8;

  /** The neighbours sought over all sets, unless that leaves a set fewer than the least. */
  private static final double SEARCHES = 300_000;

  private static final int LEAST_SEARCHES = 200;

  private Coalitions() {}

  /**
   * One set.
   *
   * @param coefficients what its closed index counts towards each group's effect
   * @param part the one part of the rows whose own estimate uses it, or none for all parts
   * @param searches how many rows get a neighbour
   */
  record Coalition(BitSet members, double[] coefficients, OptionalInt part, int searches) {}

  /**
   * All sets that are not empty, or those that grow along a random order and its reverse for each
   * part. The set of all groups comes last.
   */
  static List<Coalition> of(int groups, int parts, Context context) {
    List<Coalition> sets = groups <= MOST_EXACT ? subsets(groups) : chains(groups, parts, context);
    BitSet all = new BitSet();
    all.set(0, groups);
    double[] coefficients = new double[groups];
    if (groups <= MOST_EXACT) {
      Arrays.fill(coefficients, 1.0 / groups);
    }
    sets.add(new Coalition(all, coefficients, OptionalInt.empty(), searches(1.0 / groups)));
    return sets;
  }

  private static List<Coalition> subsets(int groups) {
    List<Coalition> sets = new ArrayList<>();
    for (long mask = 1; mask < (1L << groups) - 1; mask++) {
      BitSet members = BitSet.valueOf(new long[] {mask});
      int size = members.cardinality();
      double[] coefficients = new double[groups];
      Arrays.setAll(coefficients, group -> Orders.coefficient(groups, size, members.get(group)));
      // Each size of set gets the same number of searches (Broto, Bachoc and Depecker 2020).
      double share = Orders.weight(groups, size) * (groups - size) / groups;
      sets.add(new Coalition(members, coefficients, OptionalInt.empty(), searches(share)));
    }
    return sets;
  }

  private static List<Coalition> chains(int groups, int parts, Context context) {
    List<Coalition> sets = new ArrayList<>();
    double weight = 1 / (2.0 * parts);
    for (int part = 0; part < parts; part++) {
      int[] forward = Ranks.shuffled(groups, context.random("order", part));
      int[] backward = IntStream.range(0, groups).map(i -> forward[groups - 1 - i]).toArray();
      for (int[] order : List.of(forward, backward)) {
        BitSet members = new BitSet();
        for (int step = 0; step < groups; step++) {
          members.set(order[step]);
          double[] coefficients = new double[groups];
          coefficients[order[step]] = weight;
          if (step + 1 < groups) {
            coefficients[order[step + 1]] = -weight;
          }
          BitSet copy = (BitSet) members.clone();
          sets.add(
              new Coalition(copy, coefficients, OptionalInt.of(part), searches(weight / groups)));
        }
      }
    }
    return sets;
  }

  private static int searches(double share) {
    return (int) Math.max(LEAST_SEARCHES, share * SEARCHES);
  }
}
