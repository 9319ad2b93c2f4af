package org.apportion.testkit.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apportion.api.Apportion;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.DesignReader;
import org.apportion.api.Estimator;
import org.apportion.api.ModelAdapter;
import org.apportion.api.Provider;
import org.apportion.api.Reporter;
import org.apportion.api.Runner;
import org.apportion.api.Sampler;
import org.apportion.api.Study;
import org.apportion.api.Table;

/**
 * The clauses that an installed provider must keep. In JUnit:
 *
 * <pre>{@code
 * return new Contracts(apportion, services).estimator(Choice.of("mine")).stream()
 *     .map(clause -> dynamicTest(clause.name(), clause.check()::run));
 * }</pre>
 *
 * <p>A {@link Choice} with options tests the provider with those options.
 */
public final class Contracts {
  private final Fixture fixture;

  /** Takes an engine, and the providers that it has. */
  public Contracts(Apportion apportion, Context.Services services) {
    fixture = new Fixture(apportion, services);
  }

  /** What every provider owes: a plain name, a description, and options with working defaults. */
  public List<Clause> declaration(Class<? extends Provider> kind, String name) {
    return new Declaration(name, fixture.services().find(kind, Choice.of(name))).clauses();
  }

  /** The contract of an {@link Estimator}. Options of its sampler may stand among its own. */
  public List<Clause> estimator(Choice method) {
    return with(Estimator.class, method.name(), new EstimatorContract(fixture, method).clauses());
  }

  /** The contract of a {@link Sampler}. */
  public List<Clause> sampler(Choice sampler) {
    return with(Sampler.class, sampler.name(), new SamplerContract(fixture, sampler).clauses());
  }

  /** The contract of the {@link ModelAdapter} of a study whose runs all succeed. */
  public List<Clause> model(Study study) {
    String name = study.model().orElseThrow().name();
    return with(ModelAdapter.class, name, new ModelContract(fixture, study).clauses());
  }

  /** The contract of a {@link Runner}. */
  public List<Clause> runner(Choice runner) {
    return with(Runner.class, runner.name(), new RunnerContract(fixture, runner).clauses());
  }

  /** The contract of a {@link Reporter}. */
  public List<Clause> reporter(String format) {
    return with(Reporter.class, format, new ReporterContract(fixture, format).clauses());
  }

  /** The contract of a {@link DesignReader}. */
  public List<Clause> designReader(String name) {
    Clause plain = new Clause("leaves a random sample alone", () -> leavesAlone(name));
    return with(DesignReader.class, name, List.of(plain));
  }

  private void leavesAlone(String name) {
    DesignReader reader = fixture.services().find(DesignReader.class, Choice.of(name));
    SplittableRandom random = new SplittableRandom(Fixture.SEED);
    // 840 rows are whole blocks of any size up to 8, so the count gives no design away.
    for (int rows : new int[] {1, 2, 840}) {
      double[][] inputs = new double[Fixture.FACTORS.size()][];
      Arrays.setAll(inputs, factor -> random.doubles(rows).toArray());
      Table table = Table.of(Fixture.FACTORS, inputs, Map.of("y", Fixture.response(inputs)));
      Optional<DesignReader.Reading> reading = reader.read(table, fixture.context(1));
      Clause.require(reading.isEmpty(), "it took %s random rows for a design", rows);
    }
  }

  private List<Clause> with(Class<? extends Provider> kind, String name, List<Clause> own) {
    return Stream.concat(declaration(kind, name).stream(), own.stream()).toList();
  }
}
