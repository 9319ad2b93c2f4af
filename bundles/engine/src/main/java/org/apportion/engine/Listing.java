package org.apportion.engine;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apportion.api.Apportion.Installed;
import org.apportion.api.BadInputException;
import org.apportion.api.Estimator;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Provider;
import org.apportion.engine.plan.Method;
import org.apportion.engine.plan.Registration;
import org.apportion.engine.plan.Registry;
import org.apportion.engine.plan.Sampling;

/** Describes the installed providers. */
final class Listing {
  private Listing() {}

  static List<Installed> of(Registry registry) {
    return registry.all().stream()
        .sorted(Comparator.comparing(registration -> registration.kind().getSimpleName()))
        .map(registration -> describe(registration, registry))
        .toList();
  }

  private static Installed describe(Registration registration, Registry registry) {
    Optional<Provider> provider = Registry.working(registration);
    return new Installed(
        registration.kind(),
        registration.name(),
        provider.map(Provider::description).orElse("FAILED TO START"),
        provider.map(working -> options(working, registry)).orElse(List.of()),
        registration.bundle() + " " + registration.version(),
        registration.equals(registry.active(registration.kind()).get(registration.name())));
  }

  private static List<Option<?>> options(Provider provider, Registry registry) {
    if (!(provider instanceof Estimator estimator)) {
      return provider.options();
    }
    Map<String, Option<?>> options = new LinkedHashMap<>();
    Stream.concat(Method.declared(estimator).stream(), samplerOptions(estimator, registry).stream())
        .forEach(option -> options.putIfAbsent(option.name(), option));
    return List.copyOf(options.values());
  }

  private static List<Option<?>> samplerOptions(Estimator estimator, Registry registry) {
    try {
      return Sampling.options(estimator.sampler(Options.DEFAULTS), registry);
    } catch (BadInputException e) {
      // A method whose sampler is not installed can still analyse tables.
      return List.of();
    }
  }
}
