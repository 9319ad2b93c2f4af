package org.apportion.model.script;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apportion.api.ModelAdapter;
import org.apportion.process.ModelFiles;
import org.apportion.process.Programs;
import org.osgi.service.component.annotations.Component;

/** Models that are Python functions. */
@Component(service = ModelAdapter.class, property = "name=python")
public final class PythonAdapter extends ScriptAdapter {
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?mU)(?:^|[;:])\\h*(?:from\\h+(\\w+)[\\w.]*\\h+import|import\\h+([^#;\\n]+))");
  private static final Pattern MODULE = Pattern.compile("(?U)(?:^|,)\\s*(\\w+)");

  /** Called by Declarative Services. */
  public PythonAdapter() {
    super(
        new Language(
            "Python",
            "py",
            List.of("python3", "python"),
            (source, beside, home) -> imports(source, beside)));
  }

  /** The modules and packages beside the model that a source imports. */
  private static List<Path> imports(String source, Path beside) {
    List<Path> found = new ArrayList<>();
    Matcher statement = IMPORT.matcher(source.replaceAll("\\\\\\R", " "));
    while (statement.find()) {
      Matcher module = MODULE.matcher(statement.group(statement.group(1) == null ? 2 : 1));
      while (module.find()) {
        for (String name : List.of(module.group(1), module.group(1) + ".py")) {
          Programs.path(beside, name).ifPresent(path -> addSources(path, found));
        }
      }
    }
    return found;
  }

  private static void addSources(Path path, List<Path> found) {
    if (Files.isDirectory(path)) {
      ModelFiles.entries(path, "*").stream()
          .filter(entry -> !Files.isDirectory(entry) || !Files.isSymbolicLink(entry))
          .forEach(entry -> addSources(entry, found));
    } else if (path.toString().endsWith(".py") && Files.isRegularFile(path)) {
      found.add(path);
    }
  }
}
