package org.apportion.api;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what one method finds. Fill it from one thread, so that its order is repeatable. */
public final class Findings {
  private final String method;
  private final List<Index> indices = new ArrayList<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Curve.Of> curves = new ArrayList<>();

  /** Starts with nothing found by the method of this name. */
  public Findings(String method) {
    this.method = method;
  }

  /** Adds a figure of one factor or group. */
  public void add(String output, String measure, String factor, Estimate estimate) {
    add(output, measure, List.of(factor), estimate);
  }

  /** Adds a figure of several factors or groups together, or with none, of the whole output. */
  public void add(String output, String measure, List<String> factors, Estimate estimate) {
    indices.add(
        new Index(
            output, method, measure, factors, estimate.value(), estimate.low(), estimate.high()));
  }

  /** Adds a {@link Warning}, unless the same one is there. */
  public void warn(String code, String message) {
    warnings.add(new Warning(code, message));
  }

  /** Adds a sentence on what the method did and why, unless the same one is there. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds a diagnostic curve. */
  public void plot(String output, Curve curve) {
    curves.add(new Curve.Of(output, method, curve));
  }

  /** The figures so far. */
  public List<Index> indices() {
    return List.copyOf(indices);
  }

  /** The warnings so far. */
  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** The notes so far. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The curves so far. */
  public List<Curve.Of> curves() {
    return List.copyOf(curves);
  }
}
