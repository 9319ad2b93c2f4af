package org.apportion.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apportion.api.Provider;
import org.apportion.engine.plan.Registration;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads the component descriptions of the bundles on the class path. */
final class Components {
  private static final ClassLoader LOADER = Components.class.getClassLoader();

  private Components() {}

  static List<Registration> onClassPath() {
    List<Registration> found = new ArrayList<>();
    try {
      for (URL url : Collections.list(LOADER.getResources(JarFile.MANIFEST_NAME))) {
        Attributes headers;
        try (InputStream in = url.openStream()) {
          headers = new Manifest(in).getMainAttributes();
        }
        String components = Objects.requireNonNullElse(headers.getValue("Service-Component"), "");
        for (String file : Pattern.compile("\\s*,\\s*").splitAsStream(components).toList()) {
          if (file.endsWith(".xml") && !file.contains("*")) {
            add(file, headers, found);
          }
        }
      }
    } catch (IOException
        | SAXException
        | ParserConfigurationException
        | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load the components on the class path", e);
    }
    return List.copyOf(found);
  }

  private static void add(String file, Attributes headers, List<Registration> found)
      throws IOException, SAXException, ParserConfigurationException, ReflectiveOperationException {
    Document component;
    try (InputStream in = LOADER.getResourceAsStream(file)) {
      component = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in);
    }
    Optional<String> name =
        elements(component, "property")
            .filter(property -> property.getAttribute("name").equals(Provider.NAME))
            .map(property -> property.getAttribute("value"))
            .findFirst();
    if (name.isEmpty()) {
      return;
    }
    String implementation =
        elements(component, "implementation").findFirst().orElseThrow().getAttribute("class");
    for (Element service : elements(component, "provide").toList()) {
      Class<?> kind = LOADER.loadClass(service.getAttribute("interface"));
      if (Provider.class.isAssignableFrom(kind)) {
        Provider provider =
            LOADER
                .loadClass(implementation)
                .asSubclass(Provider.class)
                .getConstructor()
                .newInstance();
        found.add(
            new Registration(
                kind.asSubclass(Provider.class),
                name.get(),
                0,
                headers.getValue("Bundle-SymbolicName"),
                headers.getValue("Bundle-Version"),
                () -> provider));
      }
    }
  }

  private static Stream<Element> elements(Document document, String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
  }
}
