package org.apportion.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apportion.api.BadInputException;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Factors.Correlation;
import org.apportion.api.Law;
import org.apportion.api.Setting;
import org.apportion.api.Spelling;
import org.apportion.table.text.Texts;

/** Reads the {@code factors} and {@code correlations} of a study. */
final class FactorsReader {
  private static final int MOST_FACTORS = 5_000;
  private static final List<String> KEYS = List.of("distribution", "unit", "group");
  private static final Pattern FIRST_WORD = Pattern.compile("\\p{L}[\\p{L}\\d_-]*+");
  private static final String FORMS =
      "Give a law such as uniform(0, 1), a number, or {distribution: \"uniform(0, 1)\", unit: m}.";

  /** A factor or constant as written. */
  private record Entry(Setting source, String unit, String group) {
    String text() {
      return source.text().strip();
    }
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Factor> factors = new LinkedHashMap<>();
  private final Constants constants;
  private final LawReader laws;

  private FactorsReader(Set<String> names, Path folder) {
    constants = new Constants(names);
    laws = new LawReader(folder, constants);
  }

  /** Reads both keys; the files of empirical laws are found from {@code folder}. */
  static Factors read(Setting factors, Setting correlations, Path folder) {
    Map<String, Setting> written = factors.entries();
    if (written.size() > MOST_FACTORS) {
      throw factors.error(
          "there are " + written.size() + " factors, beyond the limit of " + MOST_FACTORS,
          "Leave out those that do not matter; constants count too.");
    }
    FactorsReader reader = new FactorsReader(written.keySet(), folder);
    written.forEach((name, value) -> reader.entries.put(name, entry(name, value)));
    // Constants come first, so that a law can use any of them.
    reader.entries.forEach(reader::readConstant);
    reader.entries.forEach(reader::readFactor);
    reader.checkGroups();
    return new Factors(
        List.copyOf(reader.factors.values()),
        reader.constants.values(),
        reader.correlations(correlations));
  }

  private static Entry entry(String name, Setting value) {
    if (name.isBlank()) {
      throw value.error("a factor has no name", "Write 'name: law'.");
    }
    printable(name, value);
    Map<String, Setting> parts = value.isMap() ? value.entries() : Map.of("distribution", value);
    StudyReader.checkKeys(parts, "a factor", KEYS);
    Setting none = Setting.ofText("", value.place());
    Setting source = parts.getOrDefault("distribution", none);
    if (!source.isText() || source.text().isBlank()) {
      String found = source.isText() ? "" : ", but " + Texts.shown(source);
      throw source.error("factor " + Texts.shown(name) + " has no law" + found, FORMS);
    }
    Setting unit = parts.getOrDefault("unit", none);
    Setting group = parts.getOrDefault("group", none);
    return new Entry(source, printable(unit.text(), unit), printable(group.text(), group));
  }

  private static String printable(String text, Setting where) {
    if (text.codePoints().anyMatch(Texts::isControl)) {
      throw where.error(
          Texts.shown(text) + " holds a control character", "Keep to printable text on one line.");
    }
    return text;
  }

  private void readConstant(String name, Entry entry) {
    String text = entry.text();
    if (laws.isLaw(text)) {
      return;
    }
    try {
      constants.define(name, text);
    } catch (BadInputException e) {
      Matcher word = FIRST_WORD.matcher(text);
      // A word may be a mistyped law as well as the start of a formula.
      boolean mayBeLaw = word.lookingAt() && !entries.containsKey(word.group());
      String problem = Texts.shown(text) + " is neither a law nor a constant";
      throw error(
          name,
          entry,
          mayBeLaw
              ? new BadInputException(
                  problem, lawAdvice(word.group()) + " As a formula: " + e.problem())
              : new BadInputException(problem + ": " + e.problem(), e.remedy()));
    }
  }

  private String lawAdvice(String word) {
    return laws.isLaw(word + "(")
        ? "Put the law's arguments in parentheses, as in uniform(0, 1)."
        : laws.advice(word);
  }

  private void readFactor(String name, Entry entry) {
    if (laws.isLaw(entry.text())) {
      try {
        factors.put(name, new Factor(name, laws.read(entry.text()), entry.unit(), entry.group()));
      } catch (BadInputException e) {
        throw error(name, entry, e);
      }
    }
  }

  /** The error at a factor's line. A place that it already has, in a table, stays in the text. */
  private static BadInputException error(String name, Entry entry, BadInputException e) {
    String message = String.valueOf(e.getMessage());
    String place = message.substring(0, Math.max(0, message.indexOf(e.problem())));
    return entry
        .source()
        .error("factor " + Texts.shown(name) + ": " + place + e.problem(), e.remedy());
  }

  private void checkGroups() {
    entries.forEach(
        (name, entry) -> {
          Factor namesake = factors.get(entry.group());
          if (factors.containsKey(name) && namesake != null && namesake.group().isEmpty()) {
            throw entry
                .source()
                .error(
                    Texts.shown(entry.group()) + " names both a factor and a group",
                    "Rename the group, or put that factor in it too.");
          }
        });
  }

  private List<Correlation> correlations(Setting setting) {
    List<Correlation> correlations = new ArrayList<>();
    Map<Set<String>, Setting> seen = new HashMap<>();
    for (Setting item : setting.items()) {
      if (!item.isList() || item.items().size() != 3) {
        throw item.error(
            Texts.shown(item) + " is not two factors and a number",
            "Write correlations: [[a, b, 0.6], [a, c, -0.2]], with a decimal point.");
      }
      String first = correlated(item.items().get(0));
      String second = correlated(item.items().get(1));
      if (first.equals(second)) {
        throw item.error(
            Texts.shown(first) + " is correlated with itself", "Name two different factors.");
      }
      Setting earlier = seen.put(new HashSet<>(List.of(first, second)), item);
      if (earlier != null) {
        throw item.error(
            Texts.shown(item) + " repeats the pair at " + earlier.place(), "Give each pair once.");
      }
      Setting value = item.items().get(2);
      if (Math.abs(value.number()) >= 1) {
        throw value.error(
            "the correlation is " + value.text(),
            "Give a number above -1 and below 1. If one factor fixes the other, compute it in the"
                + " model.");
      }
      correlations.add(new Correlation(first, second, value.number()));
    }
    return correlations;
  }

  private String correlated(Setting setting) {
    String name = setting.text();
    Factor factor = factors.get(name);
    if (factor == null && !entries.containsKey(name)) {
      throw setting.error(
          "there is no factor " + Texts.shown(name),
          Spelling.advice(name, "uncertain factors", factors.keySet()));
    }
    if (factor == null || factor.law().kind() == Law.Kind.CATEGORICAL) {
      throw setting.error(
          Texts.shown(name)
              + (factor == null ? " is a constant" : " is categorical")
              + ", so it has no ranks to correlate",
          "Remove this correlation, or give the factor a law of numbers.");
    }
    return name;
  }
}
