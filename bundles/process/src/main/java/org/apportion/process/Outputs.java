package org.apportion.process;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apportion.api.Batch;
import org.apportion.api.Setting;
import org.apportion.numerics.Numbers;
import org.apportion.numerics.Words;

/** The outputs of a run, on their way into a batch. */
public final class Outputs {
  /** A step is named by its value to so many digits, which hides the error of summed steps. */
  private static final int STEP_DIGITS = 12;

  private Outputs() {}

  /** The names of so many outputs that the user has not named: y, or else y1, y2, ... */
  public static List<String> unnamed(int count) {
    return count == 1
        ? List.of("y")
        : IntStream.rangeClosed(1, count).mapToObj(i -> "y" + i).toList();
  }

  /** The name of a series' step at this time or place. */
  public static String step(String series, double at) {
    return series + "[" + Numbers.significant(at, STEP_DIGITS) + "]";
  }

  /** Reads a list of distinct names. */
  public static List<String> names(Setting setting) {
    Set<String> names = new LinkedHashSet<>();
    for (Setting item : setting.items()) {
      if (item.text().isBlank() || !names.add(item.text())) {
        throw item.error(
            "the name '" + item + "' is empty or repeated", "Give each output a name of its own.");
      }
    }
    return List.copyOf(names);
  }

  /** The batch's columns of these names, which must be those of its other runs. */
  public static double[][] columns(Batch batch, List<String> names) throws RunFailure {
    List<String> others = batch.outputs();
    if (!others.isEmpty() && !Set.copyOf(others).equals(Set.copyOf(names))) {
      throw new RunFailure(
          "it gave the outputs "
              + Words.list(names)
              + ", but other runs gave "
              + Words.list(others));
    }
    return names.stream().map(batch::output).toArray(double[][]::new);
  }
}
