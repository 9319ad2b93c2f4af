package org.apportion.engine.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.DesignReader;
import org.apportion.api.Estimator;
import org.apportion.api.ModelAdapter;
import org.apportion.api.Provider;
import org.apportion.api.Reporter;
import org.apportion.api.Runner;
import org.apportion.api.Sampler;
import org.apportion.api.Spelling;

/** The providers that were installed when a study began, and the bundles that it came to use. */
public final class Registry implements Context.Services {
  private static final Map<Class<?>, String> WORDS =
      Map.of(
          Estimator.class,
          "method",
          Sampler.class,
          "sampler",
          ModelAdapter.class,
          "model kind",
          Runner.class,
          "runner",
          Reporter.class,
          "format",
          DesignReader.class,
          "design reader");

  private final List<Registration> all;
  private final Map<String, String> used = new ConcurrentHashMap<>();

  /**
   * Takes the providers oldest first, so that of two with one ranking the older wins, as in OSGi.
   */
  public Registry(List<Registration> registrations) {
    all =
        registrations.stream()
            .sorted(
                Comparator.comparing(Registration::name)
                    .thenComparing(Registration::ranking, Comparator.reverseOrder()))
            .toList();
  }

  /** Every provider, by name, the highest ranking first. */
  public List<Registration> all() {
    return all;
  }

  /** The provider of this kind that each name stands for. */
  public Map<String, Registration> active(Class<? extends Provider> kind) {
    Map<String, Registration> active = new LinkedHashMap<>();
    all.stream()
        .filter(each -> each.kind().equals(kind))
        .forEach(each -> active.putIfAbsent(each.name(), each));
    return active;
  }

  @Override
  public <T extends Provider> T find(Class<T> kind, Choice choice) {
    Map<String, Registration> active = active(kind);
    Registration found = active.get(choice.name());
    if (found == null) {
      String word = WORDS.getOrDefault(kind, "service");
      throw choice
          .settings()
          .error(
              "there is no " + word + " '" + choice.name() + "'",
              Spelling.advice(choice.name(), "installed " + word + "s", active.keySet()));
    }
    used.put(found.bundle(), found.version());
    return kind.cast(found.provider().get());
  }

  /** A provider that {@link #names} has given, without counting its bundle as used. */
  public <T extends Provider> T peek(Class<T> kind, String name) {
    return kind.cast(Objects.requireNonNull(active(kind).get(name)).provider().get());
  }

  /** Counts a bundle as used, unless a version of it is counted already. */
  public void credit(String bundle, String version) {
    used.putIfAbsent(bundle, version);
  }

  /** The names of the working providers of this kind that pass a test. */
  public <T extends Provider> List<String> names(Class<T> kind, Predicate<T> test) {
    List<String> names = new ArrayList<>();
    active(kind)
        .forEach(
            (name, registration) ->
                working(registration)
                    .map(kind::cast)
                    .filter(test)
                    .ifPresent(unused -> names.add(name)));
    return names;
  }

  /** The provider, unless it fails to start, which must not harm studies that do not ask for it. */
  public static Optional<Provider> working(Registration registration) {
    try {
      return Optional.of(registration.provider().get());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** The version of each bundle whose provider was found, by symbolic name. */
  public Map<String, String> used() {
    return new TreeMap<>(used);
  }
}
