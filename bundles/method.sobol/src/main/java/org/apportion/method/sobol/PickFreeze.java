package org.apportion.method.sobol;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apportion.api.Layout;

/**
 * Where each row of a pick-freeze block is. With base points A and B, AB_u is A with the factors of
 * u taken from B, and BA_u is the reverse. A block holds A; AB_j for each group j; AB_u for each
 * further subset u; BA_j for each group, if pairs are wanted; and B.
 *
 * @param subsets each a list of positions of groups, ascending
 * @param scrambles block b comes from independent randomisation b mod this of the base points
 */
record PickFreeze(int groups, List<List<Integer>> subsets, boolean secondOrder, int scrambles) {
  static final String KIND = "pick-freeze";

  static PickFreeze of(Layout layout) {
    List<List<Integer>> subsets =
        Pattern.compile(",")
            .splitAsStream(layout.property("subsets"))
            .filter(subset -> !subset.isEmpty())
            .map(
                subset ->
                    Pattern.compile("\\+").splitAsStream(subset).map(Integer::valueOf).toList())
            .toList();
    return new PickFreeze(
        Integer.parseInt(layout.property("groups")),
        subsets,
        Boolean.parseBoolean(layout.property("second-order")),
        Integer.parseInt(layout.property("scrambles")));
  }

  Layout layout() {
    String sets =
        subsets.stream()
            .map(subset -> subset.stream().map(String::valueOf).collect(Collectors.joining("+")))
            .collect(Collectors.joining(","));
    return new Layout(
        KIND,
        size(),
        Map.ofEntries(
            Map.entry("groups", String.valueOf(groups)),
            Map.entry("subsets", sets),
            Map.entry("second-order", String.valueOf(secondOrder)),
            Map.entry("scrambles", String.valueOf(scrambles)),
            Map.entry(Layout.PLAIN_ROWS, rowA() + "," + rowB())));
  }

  /** The number of sets that have an AB row: the groups, then the subsets. */
  int sets() {
    return groups + subsets.size();
  }

  /** The groups in a set. */
  List<Integer> members(int set) {
    return set < groups ? List.of(set) : subsets.get(set - groups);
  }

  int size() {
    return 2 + sets() + (secondOrder ? groups : 0);
  }

  int rowA() {
    return 0;
  }

  int rowAb(int set) {
    return 1 + set;
  }

  int rowBa(int group) {
    return 1 + sets() + group;
  }

  int rowB() {
    return size() - 1;
  }
}
