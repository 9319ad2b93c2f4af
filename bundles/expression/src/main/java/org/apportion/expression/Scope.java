package org.apportion.expression;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import org.apportion.api.BadInputException;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Law;
import org.apportion.api.Spelling;
import org.apportion.expression.Value.Column;
import org.apportion.expression.Value.Constant;

/** The names that a formula can reach. */
final class Scope {
  private static final Map<String, Value> BUILT_IN =
      Map.of("pi", new Constant(Math.PI), "π", new Constant(Math.PI), "e", new Constant(Math.E));

  private final Set<String> outputs;
  private final Map<String, Value> values = new LinkedHashMap<>();
  private final Map<String, Value> composed = new HashMap<>();

  /** The names that need backticks, by the plain name with which they start. */
  private final Map<String, List<String>> longer = new HashMap<>();

  /** The factors and constants. The outputs, named here for errors' sake, are defined later. */
  Scope(Factors factors, Set<String> outputs) {
    this.outputs = outputs;
    for (int i = 0; i < factors.size(); i++) {
      Factor factor = factors.get(i);
      Column column = new Column(factor.name(), i);
      boolean categorical = factor.law().kind() == Law.Kind.CATEGORICAL;
      define(
          factor.name(), categorical ? Operands.category(column, factor.law().labels()) : column);
    }
    factors.constants().forEach((name, number) -> define(name, new Constant(number)));
  }

  void requireFree(String output) {
    if (output.isBlank()) {
      throw new BadInputException("an output has no name", "Write it as 'name: formula'.");
    }
    Value taken = composed.get(compose(output));
    if (taken != null) {
      throw new BadInputException(
          Source.quote(output)
              + " names both an output and "
              + (taken instanceof Constant ? "a constant" : "a factor"),
          "Rename one of them.");
    }
  }

  void define(String name, Value value) {
    values.put(name, value);
    composed.putIfAbsent(compose(name), value);
    Matcher start = Lexer.NAME.matcher(name);
    if (start.lookingAt() && start.end() < name.length()) {
      longer.computeIfAbsent(start.group(), unused -> new ArrayList<>()).add(name);
    }
  }

  /** What a name stands for; a {@link Value.Word} if nothing. */
  Value find(String name) {
    Value value = values.get(name);
    if (value == null) {
      value = composed.get(compose(name));
    }
    return value != null ? value : BUILT_IN.getOrDefault(name, new Value.Word(name, false));
  }

  /** Editors differ on whether an accented letter is one character or two. */
  private static String compose(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** A name such as {@code k-1} that the text spells without backticks from this plain name on. */
  Optional<String> unquoted(String text, Lexer.Token first) {
    return longer.getOrDefault(first.text(), List.of()).stream()
        .filter(name -> text.startsWith(name, first.start()))
        .filter(name -> !insideWord(text, first.start() + name.length()))
        .findFirst();
  }

  private static boolean insideWord(String text, int at) {
    return at < text.length()
        && Lexer.inWord(text.codePointBefore(at))
        && Lexer.inWord(text.codePointAt(at));
  }

  /** What to do about a name that stands for nothing. */
  String advice(String name) {
    if (outputs.contains(name)) {
      return "A formula can use only the outputs above its own.";
    }
    if (Operation.FUNCTIONS.containsKey(name)) {
      return "It is a function: give its arguments in brackets, as in " + name + "(x).";
    }
    Set<String> known = new LinkedHashSet<>(values.keySet());
    known.addAll(List.of("pi", "e"));
    return Spelling.advice(name, "names", known);
  }
}
