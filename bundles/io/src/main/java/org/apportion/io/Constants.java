package org.apportion.io;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apportion.api.BadInputException;
import org.apportion.expression.Formula;
import org.apportion.table.text.Texts;

/** The constants of a study, and the constant formulas that may use them. */
final class Constants {
  /** A name that is neither a function's nor the exponent of a number. */
  private static final Pattern NAME =
      Pattern.compile("(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_.]*+(?!\\s*+\\()");

  private final Set<String> declared;
  private final Map<String, Double> values = new LinkedHashMap<>();

  /** Starts with no values, for a study that declares these factors and constants. */
  Constants(Set<String> declared) {
    this.declared = declared;
  }

  void define(String name, String formula) {
    values.put(name, evaluate(formula));
  }

  Map<String, Double> values() {
    return values;
  }

  /** The finite value of a formula. */
  double evaluate(String formula) {
    double value;
    if (Texts.NUMBER.matcher(formula).matches()) {
      value = Double.parseDouble(formula);
    } else {
      value = compute(formula, NAME.matcher(formula).replaceAll(this::substitute));
    }
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          Texts.shown(formula) + " is not a finite number", "Give a value below 1e308 in size.");
    }
    return value;
  }

  private static double compute(String written, String formula) {
    try {
      return Formula.constant(formula);
    } catch (BadInputException e) {
      String advice =
          written.contains(";") ? " Put commas, not semicolons, between arguments." : "";
      throw new BadInputException(e.problem(), e.remedy() + advice + Texts.commaAdvice(written));
    }
  }

  private String substitute(MatchResult match) {
    String name = match.group();
    Double value = values.get(name);
    if (value != null) {
      return "(" + value + ")";
    }
    // Left alone, a factor named e or pi would be taken for the mathematical constant.
    if (declared.contains(name)) {
      throw new BadInputException(
          Texts.shown(name) + " is a factor that has no fixed value here",
          "A law can use the study's constants, and a constant those above it. For factors that"
              + " depend on each other, use correlations or the model's formulas.");
    }
    return name;
  }
}
