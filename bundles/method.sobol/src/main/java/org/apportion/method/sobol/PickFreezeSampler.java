package org.apportion.method.sobol;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apportion.api.BadInputException;
import org.apportion.api.Context;
import org.apportion.api.Design;
import org.apportion.api.Factors;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Sampler;
import org.apportion.api.Setting;
import org.apportion.api.Spelling;
import org.osgi.service.component.annotations.Component;

/** The design of the Sobol' method: N base points, each with a block of k + 2 runs or more. */
@Component(property = "name=pick-freeze")
public final class PickFreezeSampler implements Sampler {
  /** Below this many base points, not even the sign of an index can be told. */
  static final int LEAST_BLOCKS = 8;

  static final Option<Boolean> SECOND_ORDER =
      Option.flag(
          "second-order", false, "also S2 and Sclosed of all pairs; 2k + 2 runs a base point");
  static final Option<List<List<String>>> SUBSETS =
      Option.of(
          "subsets",
          "a+b,c+d",
          "",
          "sets of factors to give Sclosed and ST; each adds a run a base point",
          PickFreezeSampler::readSubsets);
  static final Option<Integer> SCRAMBLES =
      Option.integer("scrambles", 1, 1, 1000, "independent randomisations of the base points");

  @Override
  public String description() {
    return "Pairs of points that share some factors, for the Sobol' method";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SECOND_ORDER, SUBSETS, SCRAMBLES, POINTS);
  }

  @Override
  public String kind() {
    return PickFreeze.KIND;
  }

  @Override
  public Design design(Factors factors, int budget, Options options, Context context) {
    int scrambles = options.get(SCRAMBLES);
    PickFreeze shape =
        new PickFreeze(
            factors.groups().size(),
            subsets(factors, options),
            options.get(SECOND_ORDER),
            scrambles);
    int each = budget / shape.size() / scrambles;
    int least = (LEAST_BLOCKS + scrambles - 1) / scrambles;
    if (each < least) {
      throw new BadInputException(
          "a budget of %s runs is too small for the Sobol' method, which takes %s runs for each base point here"
              .formatted(budget, shape.size()),
          "The least that works is --runs %s; useful intervals start near --runs %s."
              .formatted((long) least * scrambles * shape.size(), 512L * shape.size()));
    }
    List<Design> points =
        IntStream.range(0, scrambles)
            .mapToObj(
                i ->
                    context
                        .derive("base points", i)
                        .points(options.get(POINTS), 2 * factors.size(), each))
            .toList();
    if (scrambles > 1 && alike(points.get(0), points.get(1), 2 * factors.size())) {
      throw options
          .setting(SCRAMBLES)
          .error(
              "scrambles is "
                  + scrambles
                  + ", but the base points are not random, so all would be the same",
              "Leave scrambling on, or take bootstrap intervals.");
    }
    return new PickFreezeDesign(shape, factors, points);
  }

  private static boolean alike(Design first, Design second, int dimensions) {
    int count = Math.min(first.rows(), 64);
    double[][] a = new double[dimensions][count];
    double[][] b = new double[dimensions][count];
    first.fill(0, count, a);
    second.fill(0, count, b);
    return Arrays.deepEquals(a, b);
  }

  /** Reads {@code a+b,c+d}, or a list whose items are lists of names or {@code a+b}. */
  private static List<List<String>> readSubsets(Setting setting) {
    if (setting.isText()) {
      return split(setting.text(), ",").stream().map(subset -> split(subset, "\\+")).toList();
    }
    return setting.items().stream()
        .map(
            item ->
                item.isText()
                    ? split(item.text(), "\\+")
                    : item.items().stream().map(Setting::text).toList())
        .toList();
  }

  private static List<String> split(String text, String separator) {
    return Pattern.compile(separator)
        .splitAsStream(text)
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private static List<List<Integer>> subsets(Factors factors, Options options) {
    List<String> names = factors.groups().stream().map(Factors.Group::name).toList();
    Setting setting = options.setting(SUBSETS);
    Set<List<Integer>> subsets = new LinkedHashSet<>();
    for (List<String> subset : options.get(SUBSETS)) {
      for (String name : subset) {
        if (!names.contains(name)) {
          throw setting.error(
              "subsets: '" + name + "' is neither a group nor a factor outside the groups",
              Spelling.advice(name, "names that get an index", names));
        }
      }
      List<Integer> members = subset.stream().map(names::indexOf).distinct().sorted().toList();
      if (members.size() < 2) {
        throw setting.error(
            "subsets: " + subset + " has fewer than two members",
            "Join the members of a subset with +, as in a+b,c+d, or nest lists, as in [[a, b], [c, d]].");
      }
      subsets.add(members);
    }
    return List.copyOf(subsets);
  }
}
