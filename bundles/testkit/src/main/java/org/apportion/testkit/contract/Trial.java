package org.apportion.testkit.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Design;
import org.apportion.api.Estimator;
import org.apportion.api.Findings;
import org.apportion.api.Index;
import org.apportion.api.Layout;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Sample;
import org.apportion.api.Sampler;
import org.apportion.api.Setting;

/** An estimator with runs of its preferred design, ready to be called without the engine. */
record Trial(
    Fixture fixture,
    Estimator estimator,
    Options options,
    Layout layout,
    double[][] inputs,
    double[] y,
    int budget) {

  static Trial of(Fixture fixture, Choice method) {
    Estimator estimator = fixture.services().find(Estimator.class, method);
    List<Option<?>> declared = new ArrayList<>(estimator.options());
    declared.add(Estimator.CONFIDENCE);
    Map<String, Setting> own = new LinkedHashMap<>(method.settings().entries());
    own.keySet().retainAll(declared.stream().map(Option::name).toList());
    Options options = Options.of(method.name(), declared, Setting.ofMap(own, ""));

    Choice preferred = estimator.sampler(options);
    Sampler sampler = fixture.services().find(Sampler.class, preferred);
    Map<String, Setting> rest = new LinkedHashMap<>(preferred.settings().entries());
    List<String> taken = sampler.options().stream().map(Option::name).toList();
    method.settings().entries().entrySet().stream()
        .filter(entry -> taken.contains(entry.getKey()) || !own.containsKey(entry.getKey()))
        .forEach(entry -> rest.put(entry.getKey(), entry.getValue()));
    Options ofSampler = Options.of(preferred.name(), sampler.options(), Setting.ofMap(rest, ""));

    return Fixture.withEnoughRuns(
        budget -> {
          Design design = sampler.design(Fixture.FACTORS, budget, ofSampler, fixture.context(1));
          Layout layout = design.layout();
          Clause.require(
              estimator.reads(layout.kind()),
              "it does not read the %s design of the sampler that it prefers",
              layout.kind());
          estimator.check(Fixture.FACTORS, layout, design.rows(), options);
          double[][] inputs = design.columns(Fixture.FACTORS.size());
          return new Trial(
              fixture, estimator, options, layout, inputs, Fixture.response(inputs), budget);
        });
  }

  /** The same runs with the output a y + b. */
  Trial scaled(double a, double b) {
    double[] scaled = Arrays.stream(y).map(value -> a * value + b).toArray();
    return new Trial(fixture, estimator, options, layout, inputs, scaled, budget);
  }

  /** The same runs in the order of their outputs, as users' tables often are. */
  Trial sorted() {
    int[] order =
        IntStream.range(0, y.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> y[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    UnaryOperator<double[]> sort =
        column -> Arrays.stream(order).mapToDouble(row -> column[row]).toArray();
    double[][] columns = Arrays.stream(inputs).map(sort).toArray(double[][]::new);
    return new Trial(fixture, estimator, options, layout, columns, sort.apply(y), budget);
  }

  List<Index> indices() {
    return estimate(fixture.context(1)).indices();
  }

  /** Calls the estimator on copies of the columns, which it must leave as they are. */
  Findings estimate(Context context) {
    double[][] columns = Fixture.copy(inputs);
    double[] output = y.clone();
    int[] blocks = IntStream.range(0, y.length / layout.blockSize()).toArray();
    Sample sample =
        new Sample(Fixture.FACTORS, layout, blocks, factor -> columns[factor], Map.of("y", output));
    Findings findings = new Findings("trial");
    estimator.estimate(sample, options, findings, context);
    Clause.require(
        Arrays.deepEquals(inputs, columns) && Arrays.equals(y, output),
        "it changed the sample's columns, which other methods share");
    return findings;
  }
}
