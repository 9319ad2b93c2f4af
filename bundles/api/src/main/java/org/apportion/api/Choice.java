package org.apportion.api;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A provider that a study names, with what the user wrote under that name.
 *
 * @param settings its options as a mapping, or for a model whatever its adapter takes
 */
public record Choice(String name, Setting settings) {
  /** A provider with its default options. */
  public static Choice of(String name) {
    return new Choice(name, Setting.ofMap(Map.of(), ""));
  }

  /** Reads {@code name} or {@code {name: settings}}. */
  public static Choice from(Setting setting) {
    if (setting.isText() && !setting.text().isBlank()) {
      return new Choice(setting.text().strip(), Setting.ofMap(Map.of(), setting.place()));
    }
    if (!setting.isMap() || setting.entries().size() != 1) {
      throw setting.error(
          "expected one name, but found '" + setting + "'",
          "Write a name alone, or {name: {option: value}} with the options indented under the name.");
    }
    Map.Entry<String, Setting> entry = setting.entries().entrySet().iterator().next();
    return new Choice(entry.getKey(), entry.getValue());
  }

  /** The same provider with one option set. */
  public Choice with(String option, Setting value) {
    Map<String, Setting> entries = new LinkedHashMap<>(settings.entries());
    entries.put(option, value);
    return new Choice(name, Setting.ofMap(entries, settings.place()));
  }

  /** The same provider with one option set to this text. */
  public Choice with(String option, String value) {
    return with(option, Setting.ofText(value, settings.place()));
  }

  /** The form that {@link #from} reads. */
  public Setting toSetting() {
    return settings.isMap() && settings.entries().isEmpty()
        ? Setting.ofText(name, settings.place())
        : Setting.ofMap(Map.of(name, settings), settings.place());
  }
}
