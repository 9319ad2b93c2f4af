package org.apportion.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apportion.api.Result;
import org.apportion.api.Warning;
import org.apportion.numerics.Series;
import org.apportion.report.Disagreements;
import org.apportion.report.Section;
import org.apportion.report.Verdict;

/** The sentences with which the page opens, arranged for its template. */
final class Answer {
  /** The answers for further outputs are folded away. */
  private static final int MOST_OPEN = 4;

  private Answer() {}

  /** Adds the answers for the outputs that are shown; those of series rest on all their steps. */
  static void add(Result result, Outline whole, Outline shown, Map<String, Object> scope) {
    List<Map<String, Object>> main = new ArrayList<>();
    List<Map<String, Object>> steps = new ArrayList<>();
    for (int i = 0; i < shown.main().size(); i++) {
      main.add(of(whole.main().get(i), main.size() + steps.size(), result));
      for (Outline.Output step : shown.main().get(i).steps()) {
        steps.add(of(step, main.size() + steps.size(), result));
      }
    }
    int open = main.size() > MOST_OPEN + 1 ? MOST_OPEN : main.size();
    scope.put("answers", main.subList(0, open));
    scope.put("folded", main.subList(open, main.size()));
    scope.put("foldedCount", open < main.size() ? String.valueOf(main.size() - open) : "");
    scope.put("steps", steps);
    scope.put("onRuns", Verdict.onRuns(result));
    Map<String, List<String>> byCode = new LinkedHashMap<>();
    for (Warning warning : result.warnings()) {
      byCode.computeIfAbsent(warning.code(), unused -> new ArrayList<>()).add(warning.message());
    }
    List<Map<String, Object>> warnings = new ArrayList<>();
    byCode.forEach((code, messages) -> warnings.add(Map.of("code", code, "messages", messages)));
    scope.put("warnings", warnings);
    scope.put("warned", !warnings.isEmpty());
  }

  private static Map<String, Object> of(Outline.Output output, int number, Result result) {
    Map<String, List<String>> byMethod = new LinkedHashMap<>();
    List<Section> ranking = new ArrayList<>();
    for (Section section : output.sections()) {
      if (!section.leading().isEmpty()) {
        ranking.add(section);
        byMethod.put(section.method(), new ArrayList<>(Verdict.of(section, result)));
      }
    }
    Leaders.overSteps(output.steps())
        .forEach(
            (method, sentence) ->
                byMethod.computeIfAbsent(method, unused -> new ArrayList<>()).add(sentence));
    List<Map<String, Object>> methods = new ArrayList<>();
    for (Map.Entry<String, List<String>> entry : byMethod.entrySet()) {
      String method = byMethod.size() > 1 ? entry.getKey() : "";
      methods.add(Map.of("by", method, "sentences", entry.getValue()));
    }
    return Map.of(
        "number", String.valueOf(number),
        "name", output.name(),
        "about", about(output),
        "verdicts", methods,
        "agreement", ranking.size() > 1 ? String.join(" ", Disagreements.among(ranking)) : "");
  }

  private static String about(Outline.Output output) {
    if (!Series.isAggregate(output.name())) {
      return "";
    }
    String steps =
        output.steps().isEmpty() ? "all steps" : "all " + output.steps().size() + " steps";
    return output.sections().isEmpty() ? steps : steps + ", each weighted by its variance";
  }
}
