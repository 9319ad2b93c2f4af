package org.apportion.testkit.contract;

import static org.apportion.testkit.contract.Clause.require;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apportion.api.Estimator;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Provider;

/** What a provider says of itself, from which come help, validation and suggestions. */
record Declaration(String name, Provider provider) {
  private static final Pattern PLAIN = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  private static final Set<String> OF_EVERY_METHOD = Set.of("confidence", "transform");

  List<Clause> clauses() {
    return List.of(
        new Clause("has a plain name and a description", this::described),
        new Clause("declares its options", this::options));
  }

  private void described() {
    require(PLAIN.matcher(name).matches(), "'%s' is not lower-case-with-hyphens", name);
    require(isOneLine(provider.description()), "the description is not one line of text");
    require(provider.references().stream().noneMatch(String::isBlank), "a reference is blank");
  }

  private void options() {
    Set<String> seen = new HashSet<>();
    for (Option<?> option : provider.options()) {
      String key = option.name();
      require(PLAIN.matcher(key).matches(), "the option '%s' is not lower-case-with-hyphens", key);
      require(seen.add(key), "the option '%s' is declared twice", key);
      require(isOneLine(option.help()), "the help of '%s' is not one line of text", key);
      require(
          !(provider instanceof Estimator && OF_EVERY_METHOD.contains(key)),
          "every method takes '%s' without declaring it",
          key);
      require(
          option.fallback().isEmpty() || Clause.unlessRefused(() -> fallback(option)).isPresent(),
          "the option '%s' refuses its own default, %s",
          key,
          option.fallback());
    }
  }

  private static String fallback(Option<?> option) {
    return String.valueOf((Object) Options.DEFAULTS.get(option));
  }

  private static boolean isOneLine(String text) {
    return !text.isBlank() && text.lines().count() == 1;
  }
}
