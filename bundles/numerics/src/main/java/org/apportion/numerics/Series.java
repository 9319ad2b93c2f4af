package org.apportion.numerics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The naming of series: {@code dose[1e4]}, {@code dose[2e4]}, ..., and {@code dose[*]} for all. */
public final class Series {
  private static final Pattern STEP = Pattern.compile("(.+)\\[([^\\[\\]*]+)]");
  private static final String ALL = "[*]";

  private Series() {}

  /** The outputs that are steps, in order, under the name of their series. */
  public static Map<String, List<String>> among(Collection<String> outputs) {
    Map<String, List<String>> series = new LinkedHashMap<>();
    for (String output : outputs) {
      Matcher step = STEP.matcher(output);
      if (step.matches()) {
        series.computeIfAbsent(step.group(1), unused -> new ArrayList<>()).add(output);
      }
    }
    return series;
  }

  /** What stands in the brackets of a step's name; empty for an output that is no step. */
  public static String step(String output) {
    Matcher step = STEP.matcher(output);
    return step.matches() ? step.group(2) : "";
  }

  /** The name of the output that stands for a whole series. */
  public static String aggregate(String series) {
    return series + ALL;
  }

  /** Whether an output stands for a whole series. */
  public static boolean isAggregate(String output) {
    return output.endsWith(ALL);
  }
}
