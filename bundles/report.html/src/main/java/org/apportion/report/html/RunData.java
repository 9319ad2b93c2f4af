package org.apportion.report.html;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Result;
import org.apportion.api.Sample;
import org.apportion.numerics.Ranks;
import org.apportion.report.Section;

/**
 * Runs for histograms and scatter plots. They are shuffled, so that any first part of them is a
 * fair sample, even of a sorted table or a regular design.
 */
final class RunData {
  /** The page has scatter plots for so many leading factors of each output. */
  private static final int MOST_PLOTTED = 5;

  private final Sample excerpt;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, int[]> members = new HashMap<>();
  private final BitSet plotted = new BitSet();
  private final int[] rows;

  RunData(Result result, List<Outline.Output> outputs, int budget) {
    excerpt = result.excerpt();
    for (int i = 0; i < excerpt.outputs().size(); i++) {
      positions.put(excerpt.outputs().get(i), i);
    }
    for (int i = 0; i < excerpt.factors().size(); i++) {
      members.put(excerpt.factors().get(i).name(), new int[] {i});
    }
    for (Factors.Group group : excerpt.factors().groups()) {
      members.put(group.name(), group.members());
    }
    for (Outline.Output output : outputs) {
      for (int factor : leaders(output)) {
        plotted.set(factor);
      }
    }
    int columns = Math.max(1, plotted.cardinality() + outputs.size());
    int[] shuffled = Ranks.shuffled(excerpt.rows(), new SplittableRandom(result.seed()));
    rows = Arrays.copyOf(shuffled, Math.min(shuffled.length, budget / columns));
  }

  /** The positions of the leading factors by the first method that ranks any; of a group, all. */
  private int[] leaders(Outline.Output output) {
    int[] leaders = new int[MOST_PLOTTED];
    int count = 0;
    for (Section section : output.sections()) {
      for (List<String> name : section.ranked()) {
        for (int factor : members.getOrDefault(name.get(0), new int[0])) {
          if (count < leaders.length) {
            leaders[count++] = factor;
          }
        }
      }
      if (count > 0) {
        break;
      }
    }
    return Arrays.copyOf(leaders, count);
  }

  void write(Outline.Output output, JsonGenerator json) throws IOException {
    Integer position = positions.get(output.name());
    if (position != null && rows.length > 0) {
      Data.plotted(json, "runs", Data.pick(excerpt.output(position), rows));
      int[] leaders = leaders(output);
      json.writeFieldName("plotted");
      json.writeArray(leaders, 0, leaders.length);
    }
  }

  void writeFactors(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("factors");
    for (int i = plotted.nextSetBit(0); i >= 0; i = plotted.nextSetBit(i + 1)) {
      Factor factor = excerpt.factors().get(i);
      json.writeObjectFieldStart(String.valueOf(i));
      json.writeStringField("name", factor.name());
      json.writeStringField("unit", factor.unit());
      Data.texts(json, "labels", factor.law().labels());
      Data.plotted(json, "runs", Data.pick(excerpt.input(i), rows));
      json.writeEndObject();
    }
    json.writeEndObject();
  }
}
