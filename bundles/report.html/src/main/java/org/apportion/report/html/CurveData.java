package org.apportion.report.html;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apportion.api.Curve;
import org.apportion.api.Result;
import org.apportion.numerics.Ranks;
import org.apportion.report.Section;

/** The estimators' diagnostic curves, grouped into charts and thinned to fit. */
final class CurveData {
  /** More curves than this in one chart cannot be told apart. */
  private static final int MOST_IN_CHART = 8;

  private static final int MOST_POINTS = 2000;

  /** Thinned further than this, a curve would lose its shape. */
  private static final int LEAST_POINTS = 100;

  /** A curve's labels and punctuation take as much space as so many points. */
  private static final int OVERHEAD = 16;

  private final Map<String, List<Chart>> charts = new HashMap<>();
  private final int allowance;
  private boolean cut;

  /** Curves with the same axes; {@code total} counts those left out too. */
  private record Chart(String method, List<Curve> curves, int total) {}

  CurveData(Result result, Outline outline, int budget) {
    Map<String, Map<List<String>, List<Curve>>> grouped = new HashMap<>();
    for (Curve.Of of : result.curves()) {
      Curve curve = of.curve();
      List<String> key = List.of(of.method(), curve.title(), curve.x().label(), curve.y().label());
      grouped
          .computeIfAbsent(of.output(), unused -> new LinkedHashMap<>())
          .computeIfAbsent(key, unused -> new ArrayList<>())
          .add(curve);
    }
    // Steps come last, so that they are the ones to go without.
    List<Outline.Output> outputs = new ArrayList<>(outline.main());
    outline.main().forEach(output -> outputs.addAll(output.steps()));
    IntStream.Builder needs = IntStream.builder();
    int least = 0;
    int overhead = 0;
    for (Outline.Output output : outputs) {
      for (Map.Entry<List<String>, List<Curve>> entry :
          grouped.getOrDefault(output.name(), Map.of()).entrySet()) {
        Chart chart = chart(entry.getKey().get(0), entry.getValue(), output);
        for (Curve curve : chart.curves()) {
          least += OVERHEAD + Math.min(LEAST_POINTS, length(curve));
        }
        cut |= least > budget;
        if (!cut) {
          charts.computeIfAbsent(output.name(), unused -> new ArrayList<>()).add(chart);
          chart.curves().forEach(curve -> needs.add(Math.min(MOST_POINTS, length(curve))));
          overhead += OVERHEAD * chart.curves().size();
        }
      }
    }
    allowance = Math.min(MOST_POINTS, Room.allowance(needs.build().toArray(), budget - overhead));
  }

  /** Of too many curves that are named after factors, those of the leading factors stay. */
  private static Chart chart(String method, List<Curve> curves, Outline.Output output) {
    if (curves.size() <= MOST_IN_CHART) {
      return new Chart(method, curves, curves.size());
    }
    Map<String, Integer> places = new HashMap<>();
    for (Section section : output.sections()) {
      if (section.method().equals(method)) {
        section.ranked().forEach(factor -> places.put(factor.get(0), places.size()));
      }
    }
    List<Curve> leading =
        curves.stream()
            .sorted(Comparator.comparingInt(curve -> places.getOrDefault(curve.label(), -1)))
            .limit(MOST_IN_CHART)
            .toList();
    return new Chart(method, leading, curves.size());
  }

  private static int length(Curve curve) {
    return Math.min(curve.x().values().length, curve.y().values().length);
  }

  /** Whether any chart was left out. */
  boolean isCut() {
    return cut;
  }

  void write(Outline.Output output, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("charts");
    for (Chart chart : charts.getOrDefault(output.name(), List.of())) {
      Curve first = chart.curves().get(0);
      json.writeStartObject();
      json.writeStringField("method", chart.method());
      json.writeStringField("title", first.title());
      json.writeStringField("x", first.x().label());
      json.writeStringField("y", first.y().label());
      json.writeNumberField("total", chart.total());
      json.writeArrayFieldStart("curves");
      for (Curve curve : chart.curves()) {
        int[] points = thinned(curve, allowance);
        json.writeStartObject();
        json.writeStringField("label", curve.label());
        json.writeStringField("style", curve.style().name());
        json.writeBooleanField("thinned", points.length < length(curve));
        Data.plotted(json, "x", Data.pick(curve.x().values(), points));
        Data.plotted(json, "y", Data.pick(curve.y().values(), points));
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /**
   * The positions of at most so many points. A cloud is sampled at random. A line or a spectrum
   * keeps the lowest and the highest point of each stretch, and so all its peaks.
   */
  static int[] thinned(Curve curve, int most) {
    int length = length(curve);
    if (length <= most) {
      return IntStream.range(0, length).toArray();
    }
    if (curve.style() == Curve.Style.POINTS) {
      return Arrays.copyOf(Ranks.shuffled(length, new SplittableRandom(length)), most);
    }
    double[] y = curve.y().values();
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(length - 1);
    long stretches = most / 2 - 1L;
    for (int stretch = 0; stretch < stretches; stretch++) {
      int start = (int) (stretch * (long) length / stretches);
      int lowest = start;
      int highest = start;
      for (int i = start; i < (stretch + 1L) * length / stretches; i++) {
        lowest = y[i] < y[lowest] || Double.isNaN(y[lowest]) ? i : lowest;
        highest = y[i] > y[highest] || Double.isNaN(y[highest]) ? i : highest;
      }
      kept.set(lowest);
      kept.set(highest);
    }
    return kept.stream().toArray();
  }
}
