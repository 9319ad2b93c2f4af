package org.apportion.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values of a provider's options, checked against its declaration. */
public final class Options {
  /** Every option at its default. */
  public static final Options DEFAULTS = new Options(Map.of(), "");

  private final Map<String, Setting> given;
  private final String place;

  private Options(Map<String, Setting> given, String place) {
    this.given = given;
    this.place = place;
  }

  /**
   * Checks a mapping of options.
   *
   * @param owner the provider's name, for messages
   * @throws BadInputException for a key that is not declared, or a value of the wrong type
   */
  public static Options of(String owner, List<Option<?>> declared, Setting settings) {
    Map<String, Option<?>> known = new LinkedHashMap<>();
    declared.forEach(option -> known.putIfAbsent(option.name(), option));
    settings
        .entries()
        .forEach(
            (key, value) -> {
              Option<?> option = known.get(key);
              if (option == null) {
                throw value.error(
                    "'" + owner + "' has no option '" + key + "'",
                    Spelling.advice(key, "options", known.keySet()));
              }
              option.read(value);
            });
    return new Options(settings.entries(), settings.place());
  }

  /** The value that the user gave, or else the default. */
  public <T> T get(Option<T> option) {
    return option.read(setting(option));
  }

  /** Whether the user gave a value. */
  public boolean isSet(Option<?> option) {
    return given.containsKey(option.name());
  }

  /** The value as written, whose {@link Setting#error} points at it; or else the default. */
  public Setting setting(Option<?> option) {
    return given.getOrDefault(option.name(), Setting.ofText(option.fallback(), place));
  }
}
