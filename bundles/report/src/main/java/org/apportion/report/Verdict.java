package org.apportion.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apportion.api.Choice;
import org.apportion.api.Estimator;
import org.apportion.api.Index;
import org.apportion.api.Options;
import org.apportion.api.Result;
import org.apportion.api.Setting;
import org.apportion.api.Warning;
import org.apportion.numerics.Numbers;
import org.apportion.numerics.Words;

/** A result in plain words: what matters, what can be fixed, and whether the runs were enough. */
public final class Verdict {
  /** A factor with at least this share of the variance is named as a driver. */
  private static final double DRIVES = 0.05;

  /** A factor can be fixed if the whole interval of its total index is below this. */
  private static final double NEGLIGIBLE = 0.01;

  /** And if those intervals, added over all that are fixed, stay below this. */
  private static final double NEGLIGIBLE_TOGETHER = 0.05;

  private static final int MOST_NAMED = 8;

  /** Warnings under which a small index is no licence to fix a factor. */
  private static final Set<String> DOUBTS =
      Set.of(
          "dependent-factors",
          "failure-depends-on-factor",
          "heavy-tail",
          "few-runs",
          "law-mismatch");

  private Verdict() {}

  /** Sentences on one method's findings for one output. */
  public static List<String> of(Section section, Result result) {
    String measure = section.leading();
    List<Index> ranked =
        section.ranked().stream()
            .flatMap(factor -> section.get(measure, factor).stream())
            .filter(index -> !Double.isNaN(index.value()))
            .toList();
    if (ranked.isEmpty()) {
      return measure.isEmpty()
          ? List.of()
          : List.of("The indices are undefined; see the warnings.");
    }
    List<String> sentences = new ArrayList<>();
    String subject = subject(section, result);
    sentences.add(Measures.isShare(measure) ? drivers(ranked, subject) : leaders(ranked, subject));
    List<String> unknown =
        section.ranked().stream()
            .filter(factor -> Double.isNaN(section.value(measure, factor)))
            .map(factor -> factor.get(0))
            .toList();
    if (!unknown.isEmpty()) {
      sentences.add(measure + " is undefined for " + list(unknown) + ", which may matter too.");
    }
    interaction(section, result).ifPresent(sentences::add);
    if (measure.equals("ST") || measure.equals("ST_bound")) {
      sentences.add(fixing(ranked, section, result));
    } else {
      sentences.add(
          "Only total indices (ST) can show that a factor may be fixed, and this method gives none.");
    }
    return sentences;
  }

  /** The level of the result's intervals, such as "95%" or "90% and 95%". */
  public static String levels(Result result) {
    Set<String> levels = new LinkedHashSet<>();
    for (Choice method : result.study().methods()) {
      Setting given = method.settings().entries().get(Estimator.CONFIDENCE.name());
      double level = given == null ? Options.DEFAULTS.get(Estimator.CONFIDENCE) : given.number();
      levels.add(Numbers.significant(100 * level, 6) + "%");
    }
    return Words.list(levels);
  }

  /** One sentence on whether the runs were enough. */
  public static String onRuns(Result result) {
    Set<String> codes = codes(result);
    if (codes.contains("not-converged") || codes.contains("few-runs")) {
      return "More runs are needed; see the warnings.";
    }
    if (codes.contains("heavy-tail")) {
      return "The intervals are narrow, but a few extreme runs decide them, so more runs are advised.";
    }
    List<Index> shares =
        result.indices().stream()
            .filter(
                index ->
                    Set.of("S1", "ST", "shapley").contains(index.measure())
                        && !Double.isNaN(index.value()))
            .toList();
    if (shares.isEmpty()) {
      return "Judge from the intervals whether more runs are needed.";
    }
    if (!shares.stream().allMatch(Index::hasInterval)) {
      return "Some indices have no interval, so it is not known whether the runs were enough.";
    }
    double widest =
        shares.stream().mapToDouble(index -> (index.high() - index.low()) / 2).max().orElseThrow();
    String margin = BigDecimal.valueOf(widest).setScale(3, RoundingMode.CEILING).toPlainString();
    return "No more runs are needed: every factor's share is known to ±" + margin + " or better.";
  }

  private static String drivers(List<Index> ranked, String subject) {
    List<Index> drivers =
        ranked.stream().filter(index -> index.value() >= DRIVES && differsFromZero(index)).toList();
    List<Index> open =
        ranked.stream().filter(index -> index.high() >= DRIVES && !differsFromZero(index)).toList();
    String unsure =
        open.isEmpty()
            ? ""
            : " So far "
                + names(open)
                + (open.size() == 1 ? " is" : " are")
                + " no different from zero, but could matter.";
    if (drivers.isEmpty()) {
      return "No factor is shown to account for 5% of the variance of " + subject + "." + unsure;
    }
    String with =
        switch (ranked.get(0).measure()) {
          case "ST" -> ", interactions included";
          case "S1" -> ", each acting alone";
          default -> "";
        };
    List<String> shares =
        drivers.stream().map(index -> name(index) + " (" + percent(index.value()) + ")").toList();
    return "The variance of " + subject + " comes from " + list(shares) + with + "." + unsure;
  }

  private static String leaders(List<Index> ranked, String subject) {
    double lead = Math.abs(ranked.get(0).value());
    List<Index> leaders =
        ranked.stream()
            .filter(index -> Math.abs(index.value()) > lead / 5 && differsFromZero(index))
            .toList();
    String by = "By " + ranked.get(0).measure() + ", ";
    return leaders.isEmpty()
        ? by + "no factor is shown to affect " + subject + "."
        : by + "what matters most to " + subject + " is " + names(leaders) + ".";
  }

  private static Optional<String> interaction(Section section, Result result) {
    if (dependent(result)) {
      return Optional.empty();
    }
    return section
        .get("association", List.of())
        .filter(Index::hasInterval)
        .map(
            index ->
                index.low() > 0 && index.value() >= 0.005
                    ? "Interactions make up "
                        + percent(index.value())
                        + " of it ("
                        + percent(index.low())
                        + " to "
                        + percent(index.high())
                        + ")."
                    : "No interactions are shown; they could make up "
                        + percent(index.high())
                        + " of it.");
  }

  private static String fixing(List<Index> ranked, Section section, Result result) {
    if (dependent(result)) {
      return "The factors are dependent, so a small ST does not show that one can be fixed.";
    }
    if (!transform(section, result).isEmpty()) {
      return "Whether a factor can be fixed must be judged on the untransformed output.";
    }
    List<Index> fixable = new ArrayList<>();
    double together = 0;
    for (Index index : ranked.stream().sorted(Comparator.comparingDouble(Index::high)).toList()) {
      if (index.high() < NEGLIGIBLE && together + Math.max(0, index.high()) < NEGLIGIBLE_TOGETHER) {
        together += Math.max(0, index.high());
        fixable.add(index);
      }
    }
    if (fixable.isEmpty()) {
      return "No factor is shown to be so weak (ST below 1%) that it can be fixed.";
    }
    fixable.sort(Comparator.comparingInt(ranked::indexOf));
    boolean one = fixable.size() == 1;
    if (!Collections.disjoint(DOUBTS, codes(result))) {
      return names(fixable)
          + (one ? " looks" : " look")
          + " negligible, but settle the warnings before fixing any factor.";
    }
    String bound =
        BigDecimal.valueOf(Math.max(together, 1e-4) * 100)
            .round(new MathContext(1, RoundingMode.CEILING))
            .toPlainString();
    return names(fixable)
        + " can be fixed at any value in "
        + (one ? "its range: it has" : "their ranges: together they have")
        + " a part in at most "
        + bound
        + "% of the variance.";
  }

  private static String subject(Section section, Result result) {
    return switch (transform(section, result)) {
      case "rank" -> "the ranks of " + section.output();
      case "log" -> "the logarithm of " + section.output();
      default -> section.output();
    };
  }

  /** The transform that the section's method applied; empty for none. */
  public static String transform(Section section, Result result) {
    // A method that a study has twice shows its options in its name.
    Matcher inName = Pattern.compile("(?i)[( ]transform=(\\w+)").matcher(section.method());
    String word =
        inName.find()
            ? inName.group(1)
            : result.study().methods().stream()
                .filter(method -> method.name().equals(section.method()))
                .filter(
                    method ->
                        result.study().methods().stream()
                                .filter(other -> other.name().equals(method.name()))
                                .count()
                            == 1)
                .map(
                    method ->
                        String.valueOf(
                            method
                                .settings()
                                .entries()
                                .getOrDefault("transform", Setting.ofText("", ""))))
                .findFirst()
                .orElse("");
    String transform = word.strip().toLowerCase(Locale.ROOT);
    return transform.equals("none") ? "" : transform;
  }

  private static boolean dependent(Result result) {
    return result.study().factors().dependent() || codes(result).contains("dependent-factors");
  }

  private static Set<String> codes(Result result) {
    return result.warnings().stream().map(Warning::code).collect(Collectors.toSet());
  }

  private static boolean differsFromZero(Index index) {
    return !index.hasInterval()
        || index.low() > 0
        || (index.high() < 0 && !Measures.isShare(index.measure()));
  }

  private static String percent(double share) {
    return share < 0.005 ? "under 1%" : Math.round(100 * share) + "%";
  }

  private static String name(Index index) {
    return index.factors().get(0);
  }

  private static String names(List<Index> indices) {
    return list(indices.stream().map(Verdict::name).toList());
  }

  private static String list(List<String> items) {
    return Words.list(items, MOST_NAMED);
  }
}
