package org.apportion.model.benchmark;

import java.util.regex.Pattern;
import org.apportion.api.Option;
import org.apportion.api.Setting;

/** Options whose value is several numbers. */
final class NumberLists {
  private NumberLists() {}

  /** An option that reads a list, or numbers with commas between them. */
  static Option<double[]> option(String name, String fallback, String help) {
    return Option.of(name, "numbers", fallback, help, NumberLists::read);
  }

  private static double[] read(Setting setting) {
    if (setting.isText()) {
      return Pattern.compile(",")
          .splitAsStream(setting.text())
          .mapToDouble(part -> Setting.ofText(part, setting.place()).number())
          .toArray();
    }
    return setting.items().stream().mapToDouble(Setting::number).toArray();
  }
}
