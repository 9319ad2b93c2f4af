package org.apportion.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apportion.api.BadInputException;
import org.apportion.api.Spelling;
import org.apportion.table.text.Texts;

/** The arguments of a law, matched to its parameters. */
final class Arguments {
  private static final List<String> BOUNDS = List.of("min", "max");

  private final String text;
  private final String usage;
  private final Constants constants;
  private final Map<String, String> parameters = new HashMap<>();
  private final Map<String, String> bounds = new HashMap<>();

  /**
   * Matches the arguments in a law's text.
   *
   * @param positional the parameters that may be given in order
   * @param namedOnly those that count only by name
   */
  Arguments(
      String text,
      String law,
      List<String> positional,
      List<String> namedOnly,
      Constants constants) {
    this.text = text;
    this.usage = "Write " + law + "(" + String.join(", ", positional) + ").";
    this.constants = constants;
    Set<String> known = new LinkedHashSet<>(positional);
    known.addAll(namedOnly);
    known.addAll(BOUNDS);
    List<String> open = new ArrayList<>(positional);
    boolean named = false;
    for (Call.Argument argument : Call.arguments(text)) {
      String value = argument.value().text();
      if (argument.name().isPresent()) {
        named = true;
        String name = argument.name().get().text().toLowerCase(Locale.ROOT);
        if (!known.contains(name)) {
          throw new BadInputException(
              law + " has no parameter " + Texts.shown(name),
              Spelling.advice(name, "parameters", known));
        }
        // Where min and max are a law's own parameters, they truncate once those are given.
        put(BOUNDS.contains(name) && !open.contains(name) ? bounds : parameters, name, value);
      } else if (named || open.isEmpty()) {
        throw surplus(law, named);
      } else {
        put(parameters, open.remove(0), value);
      }
    }
  }

  private BadInputException surplus(String law, boolean afterNamed) {
    return new BadInputException(
        Texts.shown(text)
            + (afterNamed ? " has a bare argument after a named one" : " has too many arguments"),
        usage
            + " To truncate it, add min= or max= by name."
            + (law.equals("beta") ? " To rescale it, add lower= and upper=." : "")
            + Texts.commaAdvice(text));
  }

  private void put(Map<String, String> values, String name, String value) {
    if (values.put(name, value) != null) {
      throw new BadInputException(Texts.shown(text) + " gives " + name + " twice", usage);
    }
  }

  boolean has(String name) {
    return parameters.containsKey(name);
  }

  /** Whether a parameter is given in the place of others, which then must not be. */
  boolean hasInstead(String name, String... others) {
    for (String other : others) {
      if (has(name) && has(other)) {
        throw new BadInputException(
            Texts.shown(text) + " gives both " + other + " and " + name,
            "They belong to different ways of writing this law. Keep to one, and name each"
                + " argument.");
      }
    }
    return has(name);
  }

  String text(String name) {
    String value = parameters.get(name);
    if (value == null) {
      throw new BadInputException(Texts.shown(text) + " lacks its " + name, usage);
    }
    return value;
  }

  double number(String name) {
    return constants.evaluate(text(name));
  }

  double positive(String name) {
    double value = number(name);
    if (value <= 0) {
      throw new BadInputException(name + " is " + text(name), "Give a number above 0.");
    }
    return value;
  }

  /** The truncating {@code min} or {@code max}, or else {@code none}. */
  double bound(String name, double none) {
    String value = bounds.get(name);
    return value == null ? none : constants.evaluate(value);
  }
}
