package org.apportion.method.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sets of integer frequencies for FAST and extended FAST. */
final class Frequencies {
  /** Saltelli, Tarantola and Chan (1999), table 2: 5 to 11 factors, to order 4. */
  private static final List<List<Integer>> PUBLISHED =
      List.of(
          List.of(11, 21, 27, 35, 39),
          List.of(1, 21, 31, 37, 45, 49),
          List.of(17, 39, 59, 69, 75, 83, 87),
          List.of(23, 55, 77, 97, 107, 113, 121, 125),
          List.of(19, 59, 91, 113, 133, 143, 149, 157, 161),
          List.of(25, 63, 103, 135, 157, 177, 187, 193, 201, 205),
          List.of(41, 67, 105, 145, 177, 199, 219, 229, 235, 243, 247));

  /** Small sets are cheap to make, so several first frequencies are tried. */
  private static final int SMALL_SET = 2000;

  private static final int STARTS = 24;

  /** The search gives up beyond this product of order, factors and sums to be tracked. */
  private static final long MOST_WORK = 2_000_000_000L;

  private Frequencies() {}

  /**
   * Odd frequencies such that no sum of a(i) w(i) with 0 < sum |a(i)| <= order + 1 vanishes (eq.
   * B.1). Stored studies resume through this search, so its results must never change.
   *
   * @return none if the highest would be above the limit
   */
  static Optional<List<Integer>> interferenceFree(int count, int order, int limit) {
    Optional<List<Integer>> published = published(count, order);
    if (published.isPresent()) {
      return published.filter(set -> highest(set) <= limit);
    }
    int reach = (int) Math.min(limit, MOST_WORK / order / order / count);
    Optional<List<Integer>> best = greedy(count, order, 1, reach);
    for (int start = 3; start < 2 * STARTS && best.isPresent(); start += 2) {
      int highest = highest(best.get());
      Optional<List<Integer>> other =
          highest > SMALL_SET ? Optional.empty() : greedy(count, order, start, highest - 1);
      best = other.isPresent() ? other : best;
    }
    return best;
  }

  /** The set of table 2, if it has one. */
  static Optional<List<Integer>> published(int count, int order) {
    return PUBLISHED.stream()
        .filter(set -> set.size() == count && order == Common.USUAL_ORDER)
        .findFirst();
  }

  /** Adds the least odd frequency that keeps the set free, again and again. */
  private static Optional<List<Integer>> greedy(int count, int order, int start, int limit) {
    List<Integer> set = new ArrayList<>();
    // For each sum of the frequencies so far, the least sum |a(i)| that makes it.
    int[] cost = {0};
    for (int next = start; set.size() < count; next += 2) {
      if (next > limit) {
        return Optional.empty();
      }
      if (isFree(next, cost, order)) {
        set.add(next);
        cost = set.size() < count ? with(next, cost, order) : cost;
      }
    }
    return Optional.of(set);
  }

  private static boolean isFree(int frequency, int[] cost, int order) {
    for (int a = 1; a <= order && (long) a * frequency < cost.length; a++) {
      if (a + cost[a * frequency] <= order + 1) {
        return false;
      }
    }
    return true;
  }

  private static int[] with(int frequency, int[] cost, int order) {
    int[] wider = new int[order * frequency + 1];
    Arrays.fill(wider, order + 1);
    for (int sum = 0; sum < cost.length; sum++) {
      int spare = order - cost[sum];
      for (int a = -spare; a <= spare; a++) {
        int reached = Math.abs(sum + a * frequency);
        wider[reached] = Math.min(wider[reached], cost[sum] + Math.abs(a));
      }
    }
    return wider;
  }

  /** Whether a given set meets eq. B.1 to this order. */
  static boolean areFree(List<Integer> set, int order) {
    int[] cost = {0};
    for (int frequency : set.stream().sorted().toList()) {
      if (!isFree(frequency, cost, order)) {
        return false;
      }
      cost = with(frequency, cost, order);
    }
    return true;
  }

  /** The powers of 2 M + 1, with which every frequency belongs to one effect (PAMINA, 4.4.2). */
  static List<Integer> fullResolution(int count, int order) {
    return Stream.iterate(1, frequency -> frequency * (2 * order + 1)).limit(count).toList();
  }

  /**
   * The frequencies of a curve of extended FAST (section 4.2 and table 3): a high one for the
   * factor of interest, and for the others as many different ones as fit up to 1 / 2M of it.
   */
  static List<Integer> extended(int count, int interest, int high, int order) {
    int most = Math.max(1, high / (2 * order));
    int step = Math.max(1, most / count);
    List<Integer> set = new ArrayList<>();
    for (int factor = 0; factor < count; factor++) {
      // The table leaves the place of the factor of interest empty. Here that would cause a repeat.
      int place = most == count - 1 && factor > interest ? factor - 1 : factor;
      set.add(factor == interest ? high : 1 + place * step % most);
    }
    return set;
  }

  static int highest(List<Integer> set) {
    return Collections.max(set);
  }
}
