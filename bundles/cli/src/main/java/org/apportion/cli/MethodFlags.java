package org.apportion.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Setting;
import org.apportion.api.Study;
import org.apportion.io.StudyFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the analysis. They override the study file. */
final class MethodFlags {
  @Option(names = "--method", paramLabel = "M", description = "The method; repeat it for several.")
  private List<String> methods = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "An option of the method; 'apportion list METHOD' shows them.")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "S", description = "The seed of every random stream.")
  private @Nullable String seed;

  Study apply(Study study) {
    Study result = study.withOverrides(overrides());
    if (!methods.isEmpty()) {
      result =
          result.withMethods(
              methods.stream().distinct().flatMap(name -> named(name, study)).toList());
    }
    return seed == null
        ? result
        : result.withSeed(Setting.ofText(seed, "--seed").integer(Long.MIN_VALUE, Long.MAX_VALUE));
  }

  /** A method that the study has too keeps the options that it has there. */
  private static Stream<Choice> named(String name, Study study) {
    List<Choice> own =
        study.methods().stream().filter(method -> method.name().equals(name)).toList();
    return own.isEmpty()
        ? Stream.of(Choice.from(StudyFiles.value(name, "--method")))
        : own.stream();
  }

  private Map<String, Setting> overrides() {
    Map<String, Setting> overrides = new LinkedHashMap<>();
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 1) {
        throw new BadInputException(
            "--set", "'" + setting + "' is not KEY=VALUE", "Write it as in --set resamples=2000.");
      }
      String key = setting.substring(0, equals).strip();
      Setting value = StudyFiles.value(setting.substring(equals + 1), "--set");
      Setting earlier = overrides.put(key, value);
      if (earlier != null && !earlier.toString().equals(value.toString())) {
        throw value.error(
            key + " is set twice, to " + earlier + " and " + value,
            "Set it once; a list goes in one value, with commas.");
      }
    }
    return overrides;
  }
}
