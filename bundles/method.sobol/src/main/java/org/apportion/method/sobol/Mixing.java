package org.apportion.method.sobol;

import static org.apportion.method.sobol.Arrangement.FIRST_MIXED;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The pick-freeze block that a table's mixed slots make.
 *
 * @param groups the inputs that always move together, by their positions
 * @param slots for each row of the block, the slot that holds it
 * @param swapped whether the table's B plays the part of A, as in Dakota's designs
 */
record Mixing(List<List<Integer>> groups, PickFreeze shape, List<Integer> slots, boolean swapped) {
  /** Finds the block from each input's slots of B, if every group is moved alone in some slot. */
  static Optional<Mixing> of(List<BitSet> fromB, int slots) {
    Map<BitSet, List<Integer>> together = new LinkedHashMap<>();
    for (int input = 0; input < fromB.size(); input++) {
      together.computeIfAbsent(fromB.get(input), unused -> new ArrayList<>()).add(input);
    }
    if (together.size() < 2) {
      return Optional.empty();
    }
    // With two groups, or with second order, both ways work. The tools move the first group first.
    return Stream.of(false, true)
        .flatMap(swapped -> of(together, slots, swapped).stream())
        .min(Comparator.comparingInt(mixing -> mixing.slots().get(mixing.shape().rowAb(0))));
  }

  private static Optional<Mixing> of(
      Map<BitSet, List<Integer>> together, int count, boolean swapped) {
    List<BitSet> patterns = List.copyOf(together.keySet());
    int groups = patterns.size();
    Map<BitSet, Deque<Integer>> free = new LinkedHashMap<>();
    for (int slot = FIRST_MIXED; slot < count; slot++) {
      BitSet moved = new BitSet();
      for (int group = 0; group < groups; group++) {
        moved.set(group, patterns.get(group).get(slot) != swapped);
      }
      free.computeIfAbsent(moved, unused -> new ArrayDeque<>()).add(slot);
    }
    // An input that is left out of the table leaves slots in which no group moves, or all do.
    int none = Objects.requireNonNullElse(free.remove(set(groups, -1, false)), List.of()).size();
    int all = Objects.requireNonNullElse(free.remove(set(groups, -1, true)), List.of()).size();
    List<Integer> alone = take(free, groups, false);
    List<Integer> allBut = none == all ? take(free, groups, true) : List.of();
    if (alone.isEmpty() || all > none) {
      return Optional.empty();
    }
    List<Integer> slots = new ArrayList<>(List.of(swapped ? Arrangement.B : Arrangement.A));
    slots.addAll(alone);
    List<List<Integer>> subsets = new ArrayList<>();
    free.forEach(
        (moved, left) -> {
          if (none == 0 && moved.cardinality() > 1 && !left.isEmpty()) {
            subsets.add(moved.stream().boxed().toList());
            slots.add(left.getFirst());
          }
        });
    slots.addAll(allBut);
    slots.add(swapped ? Arrangement.A : Arrangement.B);
    PickFreeze shape = new PickFreeze(groups, subsets, !allBut.isEmpty(), 1);
    return Optional.of(new Mixing(List.copyOf(together.values()), shape, slots, swapped));
  }

  /** Takes for each group the slot that moves it alone, or all but it; none unless all have one. */
  private static List<Integer> take(Map<BitSet, Deque<Integer>> free, int groups, boolean allBut) {
    List<Deque<Integer>> found =
        IntStream.range(0, groups)
            .mapToObj(group -> free.getOrDefault(set(groups, group, allBut), new ArrayDeque<>()))
            .toList();
    return found.stream().anyMatch(Deque::isEmpty)
        ? List.of()
        : found.stream().map(Deque::removeFirst).toList();
  }

  /** One group, or none for -1; or all the others. */
  private static BitSet set(int groups, int group, boolean others) {
    BitSet set = new BitSet();
    set.set(0, groups, others);
    if (group >= 0) {
      set.flip(group);
    }
    return set;
  }
}
