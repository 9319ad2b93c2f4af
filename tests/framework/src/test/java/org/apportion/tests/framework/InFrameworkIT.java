package org.apportion.tests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apportion.tests.support.GuestJar;
import org.apportion.tests.support.Product;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/** The distribution's bundles in the framework on the class path: Felix, and then Equinox. */
class InFrameworkIT {
  @TempDir static Path storage;
  private static Framework framework;
  private static Object probe;

  @BeforeAll
  static void start() throws IOException, BundleException, InvalidSyntaxException {
    framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    storage.toString(),
                    "apportion.home",
                    Product.distribution().toString()));
    framework.start();
    assertThat(framework.getSymbolicName()).contains(System.getProperty("apportion.framework"));
    List<Path> jars = new ArrayList<>();
    try (Stream<Path> files = Files.list(Product.distribution().resolve("bundles"))) {
      files.filter(Files::isRegularFile).sorted().forEach(jars::add);
    }
    jars.add(Product.distribution().resolve("lib/org.apportion.testkit.jar"));
    jars.add(Path.of(System.getProperty("apportion.probe")));
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      bundles.add(context().installBundle("reference:" + jar.toUri()));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
    probe = context().getService(services("(apportion.probe=true)").get(0));
  }

  @AfterAll
  static void stop() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(0);
  }

  private static BundleContext context() {
    return framework.getBundleContext();
  }

  private static List<ServiceReference<?>> services(String filter) throws InvalidSyntaxException {
    ServiceReference<?>[] found = context().getAllServiceReferences(null, filter);
    return found == null ? List.of() : List.of(found);
  }

  @SuppressWarnings("unchecked") // The probe's class is known only inside the framework.
  private static Map<String, Runnable> clauses() {
    return ((Supplier<Map<String, Runnable>>) probe).get();
  }

  @SuppressWarnings("unchecked")
  private static double firstFigure(String study) {
    return ((ToDoubleFunction<String>) probe).applyAsDouble(study);
  }

  @TestFactory
  Stream<DynamicTest> everyProviderKeepsItsContract() throws InvalidSyntaxException {
    Map<String, Runnable> clauses = clauses();
    assertThat(services("(&(objectClass=org.apportion.api.*)(name=*))"))
        .isNotEmpty()
        .allSatisfy(
            service ->
                assertThat(clauses.keySet())
                    .anyMatch(title -> title.contains(" " + service.getProperty("name") + " ")));
    return clauses.entrySet().stream()
        .map(
            clause ->
                dynamicTest(
                    clause.getKey(),
                    () ->
                        assertThatCode(clause.getValue()::run)
                            .as(clause.getKey())
                            .doesNotThrowAnyException()));
  }

  @Test
  void everyDeclaredComponentOffersItsService() {
    assertThat(context().getBundles())
        .filteredOn(bundle -> bundle.getHeaders().get("Service-Component") != null)
        .isNotEmpty()
        .allSatisfy(
            bundle ->
                assertThat(bundle.getRegisteredServices())
                    .as(bundle.getSymbolicName())
                    .hasSameSizeAs(bundle.getHeaders().get("Service-Component").split(",", -1)));
  }

  @Test
  void aBundleComesIsReplacedIsOutrankedAndGoes() throws BundleException {
    assertThatThrownBy(() -> firstFigure(GuestJar.STUDY)).hasMessageContaining("no method 'guest'");
    Bundle guest = context().installBundle("guest", stream(new GuestJar("guest", 1)));
    guest.start();
    assertThat(firstFigure(GuestJar.STUDY)).isEqualTo(1);

    guest.update(stream(new GuestJar("guest", 2)));
    assertThat(firstFigure(GuestJar.STUDY)).isEqualTo(2);

    Bundle rival =
        context().installBundle("rival", stream(new GuestJar("rival", 3).named("guest", 1)));
    rival.start();
    assertThat(firstFigure(GuestJar.STUDY)).isEqualTo(3);
    rival.uninstall();
    assertThat(firstFigure(GuestJar.STUDY)).isEqualTo(2);

    guest.uninstall();
    assertThatThrownBy(() -> firstFigure(GuestJar.STUDY)).hasMessageContaining("no method 'guest'");
    assertThat(framework.adapt(FrameworkWiring.class).getRemovalPendingBundles()).isEmpty();
  }

  /** Also keeps the system profile from finding no test here. */
  @Test
  @Tag("system")
  void aPythonModelRunsInEitherFramework(@TempDir Path folder) throws IOException {
    Path model =
        Files.writeString(folder.resolve("model.py"), "def f(a, b):\n    return a + 0 * b\n");
    String study =
        """
        factors: {a: 'uniform(0, 1)', b: 'uniform(0, 1)'}
        model: {python: {file: '%s', function: f}}
        method: {sobol: {resamples: 0}}
        runs: 4096
        seed: 1
        """;
    // S1 of a is 1, and 0.1 is three standard errors of 1024 random base points.
    assertThat(firstFigure(study.formatted(model))).isCloseTo(1, within(0.1));
  }

  private static InputStream stream(GuestJar jar) {
    return new ByteArrayInputStream(jar.bytes());
  }
}
