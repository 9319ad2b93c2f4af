package org.apportion.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apportion.api.Batch;
import org.apportion.api.Context;
import org.apportion.api.Execution;
import org.apportion.api.Model;
import org.apportion.api.Monitor;
import org.apportion.api.Provider;
import org.apportion.api.Result;
import org.apportion.api.Study;
import org.apportion.engine.Engine;
import org.apportion.engine.plan.Registration;
import org.apportion.engine.plan.Registry;
import org.apportion.testkit.contract.Contracts;

/**
 * The real engine with no framework, for unit tests. It finds the providers on the class path from
 * the same component descriptions that Declarative Services reads.
 */
public final class Bench extends Engine {
  private static final List<Registration> ON_CLASS_PATH = Components.onClassPath();

  private final List<Registration> registrations;

  private Bench(List<Registration> registrations) {
    this.registrations = registrations;
  }

  /** The engine with every provider on the class path. */
  public static Bench create() {
    return new Bench(ON_CLASS_PATH);
  }

  /** The same with one more provider, which outranks any of its name. */
  public <T extends Provider> Bench with(Class<T> kind, String name, T provider) {
    List<Registration> more = new ArrayList<>(registrations);
    more.add(new Registration(kind, name, Integer.MAX_VALUE, "test", "0.0.0", () -> provider));
    return new Bench(more);
  }

  /** Runs the text of a study file in memory. */
  public Result run(String study) {
    return run(parse(study), new Execution());
  }

  /** Runs it on a function of the factors' values, as the output y. */
  public Result run(String study, ToDoubleFunction<double[]> function) {
    Study parsed = parse(study);
    return run(parsed, new Execution().withModel(model(parsed.factors().size(), function)));
  }

  /** Reads the text of a study file, whose relative paths start at the working folder. */
  public Study parse(String study) {
    return parse(study, Path.of("").toAbsolutePath());
  }

  /** A context in which to call a provider directly. */
  public Context context(long seed) {
    return new Context(seed, 1, Monitor.NONE, new Registry(registrations));
  }

  /** The contracts, for the providers that this engine has. */
  public Contracts contracts() {
    return new Contracts(this, new Registry(registrations));
  }

  /** A model whose output y is a function of so many factors. */
  public static Model model(int factors, ToDoubleFunction<double[]> function) {
    return new Model() {
      @Override
      public void evaluate(Batch batch) {
        double[] y = batch.output("y");
        double[] x = new double[factors];
        for (int row = 0; row < y.length; row++) {
          for (int factor = 0; factor < factors; factor++) {
            x[factor] = batch.input(factor)[row];
          }
          y[row] = function.applyAsDouble(x);
        }
      }

      @Override
      public int batchSize() {
        return 1024;
      }
    };
  }

  @Override
  protected List<Registration> registrations() {
    return registrations;
  }
}
