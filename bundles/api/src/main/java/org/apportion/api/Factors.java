package org.apportion.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The inputs of a model: uncertain factors in declared order, constants and correlations. */
public final class Factors {
  /** No inputs at all. */
  public static final Factors NONE = of(List.of());

  private final List<Factor> list;
  private final Map<String, Double> constants;
  private final List<Correlation> correlations;
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<Group> groups;

  /**
   * Factors that get one index between them. A factor in no group is a group of one.
   *
   * @param members the positions of its factors, ascending
   */
  public record Group(String name, int[] members) {}

  /** The rank correlation of two factors. */
  public record Correlation(String first, String second, double value) {}

  /**
   * Makes the inputs of a model.
   *
   * @throws BadInputException if a name stands for two things, or a correlation for no factor
   */
  public Factors(List<Factor> list, Map<String, Double> constants, List<Correlation> correlations) {
    this.list = List.copyOf(list);
    this.constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
    this.correlations = List.copyOf(correlations);
    Map<String, List<Integer>> members = new LinkedHashMap<>();
    for (int i = 0; i < list.size(); i++) {
      Factor factor = list.get(i);
      if (positions.put(factor.name(), i) != null || constants.containsKey(factor.name())) {
        throw new BadInputException("two factors are named '" + factor.name() + "'", "Rename one.");
      }
      String group = factor.group().isEmpty() ? factor.name() : factor.group();
      members.computeIfAbsent(group, unused -> new ArrayList<>()).add(i);
    }
    groups =
        members.entrySet().stream().map(entry -> group(entry.getKey(), entry.getValue())).toList();
    for (Correlation correlation : correlations) {
      indexOf(correlation.first());
      indexOf(correlation.second());
    }
  }

  private Group group(String name, List<Integer> members) {
    Integer namesake = positions.get(name);
    if (namesake != null && members.size() > 1 && list.get(namesake).group().isEmpty()) {
      throw new BadInputException(
          "'" + name + "' names both a factor and a group", "Rename the group.");
    }
    return new Group(name, members.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Independent factors with no constants. */
  public static Factors of(List<Factor> list) {
    return new Factors(list, Map.of(), List.of());
  }

  /** Independent factors x1, x2, ..., each uniform from 0 to 1. */
  public static Factors unitCube(int dimensions) {
    Law unit = new UnitLaw();
    return of(
        IntStream.rangeClosed(1, dimensions).mapToObj(i -> Factor.of("x" + i, unit)).toList());
  }

  /** The number of uncertain factors. */
  public int size() {
    return list.size();
  }

  /** The factor at this position. */
  public Factor get(int position) {
    return list.get(position);
  }

  /** The uncertain factors. */
  public List<Factor> list() {
    return list;
  }

  /** The names of the uncertain factors. */
  public List<String> names() {
    return list.stream().map(Factor::name).toList();
  }

  /**
   * The position of a factor.
   *
   * @throws BadInputException if no uncertain factor has this name
   */
  public int indexOf(String name) {
    Integer position = positions.get(name);
    if (position == null) {
      throw new BadInputException(
          "there is no uncertain factor '" + name + "'", Spelling.advice(name, "factors", names()));
    }
    return position;
  }

  /** What gets an index: the groups and the factors outside them, in order of first appearance. */
  public List<Group> groups() {
    return groups;
  }

  /** The inputs that reach the model but get no index. */
  public Map<String, Double> constants() {
    return constants;
  }

  /** The declared correlations; other pairs are uncorrelated. */
  public List<Correlation> correlations() {
    return correlations;
  }

  /** Whether any two factors are correlated. */
  public boolean dependent() {
    return correlations.stream().anyMatch(correlation -> correlation.value() != 0);
  }

  /** The same factors, each standing alone. */
  public Factors ungrouped() {
    List<Factor> alone =
        list.stream().map(f -> new Factor(f.name(), f.law(), f.unit(), "")).toList();
    return new Factors(alone, constants, correlations);
  }

  private static final class UnitLaw implements Law {
    @Override
    public Kind kind() {
      return Kind.CONTINUOUS;
    }

    @Override
    public double quantile(double p) {
      return p;
    }

    @Override
    public double cdf(double x) {
      return Math.max(0, Math.min(1, x));
    }

    @Override
    public String text() {
      return "uniform(0, 1)";
    }
  }
}
