package org.apportion.model.fmu.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The simulation that each run makes.
 *
 * @param tolerance for the FMU's solver; NaN to leave it to the FMU
 * @param times when the series are read, ascending
 */
public record Experiment(
    double start,
    double stop,
    double step,
    double tolerance,
    List<Double> times,
    List<Assignment> assignments,
    List<Port> finals,
    List<Port> series) {
  /** Times closer than this share of a step are one. */
  public static final double SAME_TIME = 1e-6;

  /** It as a worker is told of it. */
  public List<List<String>> texts() {
    List<List<String>> lists = new ArrayList<>();
    lists.add(
        Stream.of(start, stop, step, tolerance, assignments.size(), finals.size())
            .map(Object::toString)
            .toList());
    lists.add(times.stream().map(Object::toString).toList());
    assignments.forEach(assignment -> lists.add(assignment.texts()));
    finals.forEach(port -> lists.add(port.texts()));
    series.forEach(port -> lists.add(port.texts()));
    return lists;
  }

  static Experiment of(List<List<String>> lists) {
    double[] head = lists.get(0).stream().mapToDouble(Double::parseDouble).toArray();
    int finals = 2 + (int) head[4];
    int series = finals + (int) head[5];
    return new Experiment(
        head[0],
        head[1],
        head[2],
        head[3],
        lists.get(1).stream().map(Double::valueOf).toList(),
        lists.subList(2, finals).stream().map(Assignment::of).toList(),
        lists.subList(finals, series).stream().map(Port::of).toList(),
        lists.subList(series, lists.size()).stream().map(Port::of).toList());
  }

  /** How many numbers a run gives: the final values, and then each series in turn. */
  public int size() {
    return finals.size() + series.size() * times.size();
  }
}
