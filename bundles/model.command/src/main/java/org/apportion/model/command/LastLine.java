package org.apportion.model.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apportion.numerics.Words;
import org.apportion.process.Outputs;
import org.apportion.process.RunFailure;

/** Reads the numbers on the last line of a file, perhaps labelled as in {@code y = 1.5}. */
final class LastLine {
  private static final Pattern WORD =
      Pattern.compile(
          "([\\p{L}_][\\p{L}\\p{N}_ .-]{0,60}+(?:\\[[^\\]]*+])?+)[\"']?\\s*+[=:]"
              + "|[^\\s,;()\\[\\]{}\"']++");

  /** What R puts before a vector. */
  private static final Pattern R_INDEX = Pattern.compile("^\\[1] +(?=\\S)");

  private static final Pattern COMPLAINT =
      Pattern.compile("(?i)err|fail|fatal|warn|abort|except|stop|exit|diverg");
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d,\\d");

  private LastLine() {}

  /** The line's numbers under these names, or under names of its own if there are none. */
  static Map<String, Double> read(RunFiles files, String file, List<String> names)
      throws RunFailure {
    String line = files.lastLine(file);
    if (line.isEmpty()) {
      throw new RunFailure(RunFiles.shown(file) + " is empty");
    }
    List<String> labels = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    Matcher word = WORD.matcher(R_INDEX.matcher(line).replaceFirst(""));
    while (word.find()) {
      String label = word.group(1) == null ? null : word.group(1).strip();
      OptionalDouble value = Numerals.parse(word.group());
      if (value.isPresent()) {
        values.add(value.getAsDouble());
      } else if (label != null && (names.contains(label) || !COMPLAINT.matcher(label).find())) {
        labels.add(label);
      } else {
        // The 12 of "stopped at step 12" must not pass for a result.
        throw failure(file, line, "holds more than numbers; a 'pattern' can pick one from text");
      }
    }
    boolean labelled = labels.size() == values.size() && Set.copyOf(labels).size() == labels.size();
    requireCount(file, line, names, values.size());
    List<String> unnamed = labelled ? labels : Outputs.unnamed(values.size());
    return named(names.isEmpty() ? unnamed : names, labelled ? labels : List.of(), values);
  }

  private static void requireCount(String file, String line, List<String> names, int count)
      throws RunFailure {
    if (count == 0 || (!names.isEmpty() && names.size() != count)) {
      String wanted = names.isEmpty() ? "" : ", but the outputs are " + Words.list(names);
      String found = "holds " + count + (count == 1 ? " number" : " numbers");
      throw failure(file, line, found + wanted + Numerals.commaAdvice(line));
    }
    if (names.isEmpty() && !line.contains(".") && COMMA_IN_NUMBER.matcher(line).find()) {
      throw failure(file, line, "may hold decimal commas; print points, or name the outputs");
    }
  }

  /** Gives values their names in order, unless their labels are those names in another order. */
  static Map<String, Double> named(List<String> names, List<String> labels, List<Double> values)
      throws RunFailure {
    boolean byLabel = labels.size() == names.size() && new HashSet<>(labels).containsAll(names);
    Map<String, Double> outputs = new LinkedHashMap<>();
    names.forEach(name -> outputs.put(name, Double.NaN));
    for (int i = 0; i < names.size(); i++) {
      String label = i < labels.size() ? labels.get(i) : "";
      if (!byLabel && !label.equals(names.get(i)) && outputs.containsKey(label)) {
        throw new RunFailure("the value in the place of " + names.get(i) + " is labelled " + label);
      }
      outputs.put(byLabel ? label : names.get(i), values.get(i));
    }
    return outputs;
  }

  private static RunFailure failure(String file, String line, String problem) {
    return new RunFailure(
        "the last line of " + RunFiles.shown(file) + ", " + Numerals.shown(line) + ", " + problem);
  }
}
