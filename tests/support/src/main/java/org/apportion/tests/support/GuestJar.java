package org.apportion.tests.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;

/** Builds a third party's bundle, with an estimator whose every figure is the bundle's number. */
public final class GuestJar {
  /** A study by that estimator. */
  public static final String STUDY =
      """
      factors: {x: 'uniform(0, 1)'}
      model: {expression: {y: x}}
      method: guest
      runs: 16
      seed: 1
      """;

  private static final Map<String, byte[]> CLASSES = compile();

  private final Map<String, String> headers = new LinkedHashMap<>();
  private final int number;
  private String properties = "<property name='name' value='guest'/>";
  private String implementation = "guest.Guest";

  /** The bundle of this symbolic name, at version 1.0.0. */
  public GuestJar(String bundle, int number) {
    this.number = number;
    headers.put("Bundle-ManifestVersion", "2");
    headers.put("Bundle-SymbolicName", bundle);
    headers.put("Bundle-Version", "1.0.0");
    headers.put("Import-Package", "org.apportion.api;version=\"[1,2)\"");
    headers.put("Service-Component", "OSGI-INF/guest.xml");
  }

  /** Sets a header of the manifest. */
  public GuestJar header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  /** Gives the estimator this name and service ranking. */
  public GuestJar named(String name, int ranking) {
    properties =
        """
        <property name='name' value='%s'/>
        <property name='service.ranking' type='Integer' value='%s'/>
        """
            .formatted(name, ranking);
    return this;
  }

  /** Leaves out the estimator's name. */
  public GuestJar nameless() {
    properties = "";
    return this;
  }

  /** Declares a component whose class the jar lacks. */
  public GuestJar hollow() {
    implementation = "guest.Missing";
    return this;
  }

  /** Leaves out all that makes it a bundle. */
  public GuestJar plain() {
    headers.clear();
    return this;
  }

  /** The jar. */
  public byte[] bytes() {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.forEach(manifest.getMainAttributes()::putValue);
    String component =
        """
        <scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0' name='guest'>
          %s
          <service><provide interface='org.apportion.api.Estimator'/></service>
          <implementation class='%s'/>
        </scr:component>
        """
            .formatted(properties, implementation);
    Map<String, byte[]> entries = new TreeMap<>(CLASSES);
    entries.put("OSGI-INF/guest.xml", component.getBytes(StandardCharsets.UTF_8));
    entries.put("guest/number", String.valueOf(number).getBytes(StandardCharsets.UTF_8));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Puts the jar there in one step, and returns its path. */
  public Path writeTo(Path file) {
    try {
      Files.createDirectories(file.getParent());
      Path part = Files.write(file.resolveSibling(file.getFileName() + ".part"), bytes());
      return Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, byte[]> compile() {
    try (InputStream text = GuestJar.class.getResourceAsStream("Guest.txt")) {
      Path folder = Files.createTempDirectory("apportion-guest-");
      Path source = Files.write(folder.resolve("Guest.java"), text.readAllBytes());
      String api = Product.distribution().resolve("lib/org.apportion.api.jar").toString();
      String[] arguments = {"-proc:none", "--release", "17", "-cp", api, source.toString()};
      if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
        throw new AssertionError("the guest does not compile");
      }
      Map<String, byte[]> classes = new TreeMap<>();
      for (String name : List.of("Guest.class", "Guest$Late.class")) {
        classes.put("guest/" + name, Files.readAllBytes(folder.resolve(name)));
        Files.delete(folder.resolve(name));
      }
      Files.delete(source);
      Files.delete(folder);
      return classes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
