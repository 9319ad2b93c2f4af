package org.apportion.tests.framework;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apportion.api.Apportion;
import org.apportion.api.Choice;
import org.apportion.api.DesignReader;
import org.apportion.api.Estimator;
import org.apportion.api.Execution;
import org.apportion.api.ModelAdapter;
import org.apportion.api.Provider;
import org.apportion.api.Reporter;
import org.apportion.api.Runner;
import org.apportion.api.Sampler;
import org.apportion.api.Study;
import org.apportion.testkit.contract.Clause;
import org.apportion.testkit.contract.Contracts;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The tests' agent in the framework, where the API is a bundle that JUnit cannot see. It offers
 * every clause of every installed provider, and the first figure of a study.
 */
@Component(property = "apportion.probe=true")
public final class Probe implements Supplier<Map<String, Runnable>>, ToDoubleFunction<String> {
  /** A model of each kind that needs only Java and sh. */
  private static final Map<String, String> MODELS =
      Map.of(
          "expression", "factors: {a: 'normal(0, 1)'}\nmodel: {expression: {y: a^2, z: y + 1}}",
          "benchmark", "model: {benchmark: ishigami}",
          "command",
              "factors: {a: 'normal(0, 1)'}\nmodel: {command: {run: [echo, '{a}'], outputs: [y]}}");

  private final Apportion apportion;
  private final BundleContext context;

  /** Called by Declarative Services. */
  @Activate
  public Probe(@Reference Apportion apportion, BundleContext context) {
    this.apportion = apportion;
    this.context = context;
  }

  @Override
  public Map<String, Runnable> get() {
    Contracts contracts = new Contracts(apportion, this::find);
    Map<String, Runnable> checks = new LinkedHashMap<>();
    for (Apportion.Installed provider : apportion.installed()) {
      String title = provider.kind().getSimpleName() + " " + provider.name() + " ";
      clauses(contracts, provider.kind(), provider.name())
          .forEach(clause -> checks.put(title + clause.name(), clause.check()));
    }
    return checks;
  }

  private List<Clause> clauses(Contracts contracts, Class<? extends Provider> kind, String name) {
    if (kind == Estimator.class) {
      return contracts.estimator(Choice.of(name));
    } else if (kind == Sampler.class) {
      return contracts.sampler(Choice.of(name));
    } else if (kind == Reporter.class) {
      return contracts.reporter(name);
    } else if (kind == DesignReader.class) {
      return contracts.designReader(name);
    } else if (kind == ModelAdapter.class && MODELS.containsKey(name)) {
      return contracts.model(parse(MODELS.get(name)));
    } else if (kind == Runner.class && name.equals("local")) {
      return contracts.runner(Choice.of(name));
    }
    // The rest need a cluster, an interpreter or a compiler, which their own tests set up.
    return contracts.declaration(kind, name);
  }

  private <T extends Provider> T find(Class<T> kind, Choice choice) {
    try {
      return context.getService(
          Collections.max(context.getServiceReferences(kind, "(name=" + choice.name() + ")")));
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(choice.name(), e);
    }
  }

  private Study parse(String study) {
    return apportion.parse(study, Path.of("").toAbsolutePath());
  }

  @Override
  public double applyAsDouble(String study) {
    return apportion.run(parse(study), new Execution()).indices().get(0).value();
  }
}
