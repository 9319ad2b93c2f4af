package org.apportion.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apportion.api.Apportion;
import org.apportion.api.BadInputException;
import org.apportion.api.DesignReader;
import org.apportion.api.Estimator;
import org.apportion.api.ModelAdapter;
import org.apportion.api.Provider;
import org.apportion.api.Reporter;
import org.apportion.api.Runner;
import org.apportion.api.Sampler;
import org.apportion.engine.plan.Registration;
import org.apportion.io.StudyFiles;
import org.apportion.numerics.Moments;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The engine over the OSGi service registry. A provider is activated when it is first used. */
@Component(service = Apportion.class)
public final class Whiteboard extends Engine {
  private static final String NAMED = "(" + Provider.NAME + "=*)";

  @Reference(target = NAMED)
  private volatile List<ComponentServiceObjects<Sampler>> samplers = List.of();

  @Reference(target = NAMED)
  private volatile List<ComponentServiceObjects<Estimator>> estimators = List.of();

  @Reference(target = NAMED)
  private volatile List<ComponentServiceObjects<ModelAdapter>> models = List.of();

  @Reference(target = NAMED)
  private volatile List<ComponentServiceObjects<Runner>> runners = List.of();

  @Reference(target = NAMED)
  private volatile List<ComponentServiceObjects<Reporter>> reporters = List.of();

  @Reference(target = NAMED)
  private volatile List<ComponentServiceObjects<DesignReader>> readers = List.of();

  @Override
  protected Map<String, String> ownBundles() {
    return Stream.of(Apportion.class, Engine.class, StudyFiles.class, Moments.class)
        .map(FrameworkUtil::getBundle)
        // In a plain Java host the API is on the class path, and is no bundle.
        .filter(Objects::nonNull)
        .collect(
            Collectors.toMap(Bundle::getSymbolicName, bundle -> bundle.getVersion().toString()));
  }

  @Override
  protected List<Registration> registrations() {
    List<Registration> all = new ArrayList<>();
    add(all, Sampler.class, samplers);
    add(all, Estimator.class, estimators);
    add(all, ModelAdapter.class, models);
    add(all, Runner.class, runners);
    add(all, Reporter.class, reporters);
    add(all, DesignReader.class, readers);
    return all;
  }

  private static <T extends Provider> void add(
      List<Registration> all, Class<T> kind, List<ComponentServiceObjects<T>> services) {
    // References sort with the highest ranking last, and among equals with the oldest last.
    List<ComponentServiceObjects<T>> sorted = new ArrayList<>(services);
    sorted.sort(Comparator.comparing(ComponentServiceObjects<T>::getServiceReference).reversed());
    for (ComponentServiceObjects<T> service : sorted) {
      ServiceReference<T> reference = service.getServiceReference();
      Bundle bundle = reference.getBundle();
      if (bundle != null) {
        String name = String.valueOf(reference.getProperty(Provider.NAME));
        int ranking =
            reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
        all.add(
            new Registration(
                kind,
                name,
                ranking,
                bundle.getSymbolicName(),
                bundle.getVersion().toString(),
                () -> activate(service, name, bundle)));
      }
    }
  }

  private static <T extends Provider> T activate(
      ComponentServiceObjects<T> service, String name, Bundle bundle) {
    T provider;
    try {
      provider = service.getService();
    } catch (IllegalStateException e) {
      provider = null;
    }
    if (provider == null) {
      throw new BadInputException(
          "'"
              + name
              + "' of the bundle "
              + bundle.getSymbolicName()
              + " failed to start, or was removed",
          "Deploy a working build of that bundle, or choose another provider.");
    }
    return provider;
  }
}
