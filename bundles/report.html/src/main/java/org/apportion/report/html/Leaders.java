package org.apportion.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apportion.numerics.Series;
import org.apportion.numerics.Words;
import org.apportion.report.Section;

/** Which factor leads along a series, which one index for all its steps would hide. */
final class Leaders {
  /** With more changes of leader than this, the steps are counted instead. */
  private static final int MOST_SPELLS = 5;

  private Leaders() {}

  /** A sentence for each method that ranks the factors at any of these steps. */
  static Map<String, String> overSteps(List<Outline.Output> steps) {
    Map<String, List<Section>> byMethod = new LinkedHashMap<>();
    for (Outline.Output step : steps) {
      for (Section section : step.sections()) {
        String measure = section.leading();
        if (!measure.isEmpty() && !Double.isNaN(section.value(measure, section.ranked().get(0)))) {
          byMethod.computeIfAbsent(section.method(), unused -> new ArrayList<>()).add(section);
        }
      }
    }
    Map<String, String> sentences = new LinkedHashMap<>();
    byMethod.forEach((method, sections) -> sentences.put(method, sentence(sections)));
    return sentences;
  }

  private static String sentence(List<Section> steps) {
    List<String> leaders = steps.stream().map(step -> step.ranked().get(0).get(0)).toList();
    List<String> spells = new ArrayList<>();
    Map<String, Integer> counts = new LinkedHashMap<>();
    int start = 0;
    for (int end = 1; end <= steps.size(); end++) {
      if (end == steps.size() || !leaders.get(end).equals(leaders.get(start))) {
        String first = Series.step(steps.get(start).output());
        String last = Series.step(steps.get(end - 1).output());
        String when = end - start == 1 ? " at " + first : " from " + first + " to " + last;
        spells.add(leaders.get(start) + when);
        counts.merge(leaders.get(start), end - start, Integer::sum);
        start = end;
      }
    }
    List<String> counted =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .map(
                count ->
                    count.getKey() + " at " + count.getValue() + " of " + steps.size() + " steps")
            .toList();
    return "Step by step, the largest estimate of "
        + steps.get(0).leading()
        + " is that of "
        + Words.list(spells.size() > MOST_SPELLS ? counted : spells, MOST_SPELLS)
        + ".";
  }
}
