package org.apportion.model.command;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apportion.api.Setting;
import org.apportion.process.RunFailure;

/** An output that the last match of a regular expression holds in its group, or is followed by. */
final class PatternOutput {
  private static final Pattern NEXT_WORD =
      Pattern.compile("[\\h=:]*+((?:[^\\h\\v,;)\\]}\"']|,(?=\\d))*+)");

  /** The rest of a number that a group has cut short. */
  private static final Pattern REST = Pattern.compile("\\d|[eEdD][+-]?\\d|\\.\\d|[+-]\\d{3}\\b");

  private static final Pattern DECIMALS = Pattern.compile(",\\d");

  private final Pattern pattern;

  PatternOutput(Setting setting) {
    try {
      pattern = Pattern.compile(setting.text(), Pattern.MULTILINE);
    } catch (PatternSyntaxException e) {
      throw setting.error(
          "the pattern '" + setting + "' is not valid: " + e.getDescription(),
          "Write a regular expression in single quotes, with \\ before a bracket that is text.");
    }
    if (pattern.matcher("").groupCount() > 1 || setting.text().isEmpty()) {
      throw setting.error(
          "the pattern '" + setting + "' does not pick one number",
          "Put one group around the number, and write any other as (?:...).");
    }
  }

  double read(RunFiles files, String file) throws RunFailure {
    String text = files.text(file);
    String place = "'" + pattern + "' in " + RunFiles.shown(file);
    MatchResult match = pattern.matcher(text).results().reduce((first, last) -> last).orElse(null);
    if (match == null || match.group(match.groupCount()) == null) {
      throw new RunFailure("nothing matches " + place);
    }
    if (match.groupCount() == 0) {
      Matcher next = NEXT_WORD.matcher(text).region(match.end(), text.length());
      return Numerals.require(next.lookingAt() ? next.group(1) : "", "what follows " + place);
    }
    if (isCut(text, match)) {
      int end = text.indexOf('\n', match.end());
      String line =
          text.substring(text.lastIndexOf('\n', match.start(1)) + 1, end < 0 ? text.length() : end);
      throw new RunFailure(
          "%s picks %s, which is only part of a number in %s%s"
              .formatted(
                  place,
                  Numerals.shown(match.group(1)),
                  Numerals.shown(line.strip()),
                  Numerals.commaAdvice(line)));
    }
    return Numerals.require(match.group(1), "the match of " + place);
  }

  /**
   * A group such as ([\d.]+) drops a sign or an exponent, in those runs that happen to have one.
   */
  private static boolean isCut(String text, MatchResult match) {
    String word = match.group(1);
    int start = match.start(1);
    boolean signed = word.startsWith("-") || word.startsWith("+");
    char before = start == 0 ? ' ' : text.charAt(start - 1);
    boolean cutBefore =
        signed
            ? start > 1 && text.substring(start - 2, start).matches("[\\d.][eEdD]")
            : !word.isEmpty() && word.charAt(0) > ' ' && "-−.0123456789".indexOf(before) >= 0;
    if (cutBefore) {
      return true;
    }
    Matcher rest = REST.matcher(text).region(match.end(1), text.length());
    Matcher decimals = DECIMALS.matcher(text).region(match.end(1), text.length());
    return match.end(1) == match.end()
        && (rest.lookingAt() || (!word.contains(".") && decimals.lookingAt()));
  }
}
