package org.apportion.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Setting;
import org.apportion.api.Spelling;
import org.apportion.api.Study;
import org.apportion.table.text.Texts;

/** Reads the top level of a study file. */
final class StudyReader {
  private static final int MOST_REPLICATES = 1_000_000;
  private static final List<String> KEYS =
      List.of(
          "factors",
          "correlations",
          "model",
          "method",
          "sampler",
          "runner",
          "runs",
          "seed",
          "precision",
          "replicates",
          "directory");

  private StudyReader() {}

  /** Reads the text of the file that messages call {@code source}, in an absolute folder. */
  static Study read(String text, String source, String name, Path folder) {
    Setting root = YamlReader.read(text, line -> source + ":" + line);
    if (isAbsent(root) || (root.isMap() && root.entries().isEmpty())) {
      throw new BadInputException(
          source, "the study is empty", "Give it 'factors:' and 'model:', as in examples/.");
    }
    if (!root.isMap()) {
      throw root.error(
          "expected a study, but found " + Texts.shown(root),
          "A study is YAML with keys such as 'factors:' and 'model:', each on a line of its own"
              + " and with a space after the colon.");
    }
    Map<String, Setting> keys = root.entries();
    checkKeys(keys, "a study", KEYS);
    Setting none = Setting.ofText("", source);
    Setting directory = keys.getOrDefault("directory", none);
    Study study =
        new Study(name, at(directory, () -> Locations.resolve(folder, directory.text())))
            .withFactors(
                FactorsReader.read(
                    keys.getOrDefault("factors", none),
                    keys.getOrDefault("correlations", none),
                    folder));
    for (Map.Entry<String, Setting> entry : keys.entrySet()) {
      if (!isAbsent(entry.getValue())) {
        study = with(study, entry.getKey(), entry.getValue());
      }
    }
    return study;
  }

  private static Study with(Study study, String key, Setting value) {
    return switch (key) {
      case "model" -> study.withModel(Choice.from(value));
      case "method" -> study.withMethods(value.items().stream().map(Choice::from).toList());
      case "sampler" -> study.withSampler(Choice.from(value));
      case "runner" -> study.withRunner(Choice.from(value));
      case "runs" -> study.withRuns((int) value.integer(1, Study.MAX_RUNS));
      case "seed" -> study.withSeed(value.integer(Long.MIN_VALUE, Long.MAX_VALUE));
      case "precision" -> at(value, () -> study.withPrecision(value.number()));
      case "replicates" -> study.withReplicates((int) value.integer(1, MOST_REPLICATES));
      default -> study;
    };
  }

  /** Refuses a key that {@code owner} does not have. */
  static void checkKeys(Map<String, Setting> entries, String owner, List<String> known) {
    entries.forEach(
        (key, value) -> {
          if (!known.contains(key)) {
            throw value.error(
                owner + " has no key " + Texts.shown(key),
                Spelling.advice(key, "keys", known) + " Check the line's indentation too.");
          }
        });
  }

  private static boolean isAbsent(Setting value) {
    return value.isText() && value.text().isEmpty();
  }

  private static <T> T at(Setting setting, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException e) {
      throw e.at(setting.place());
    }
  }
}
