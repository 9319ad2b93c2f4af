package org.apportion.process;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apportion.api.Setting;

/** Finds the programs and files that a study names. */
public final class Programs {
  private static final int FIRST_LINE = 256;
  private static final List<String> SUFFIXES =
      File.separatorChar == '/' ? List.of("") : List.of("", ".exe");

  private Programs() {}

  /** The absolute path of what the user wrote, if it can be a path at all. */
  public static Optional<Path> path(Path folder, String name) {
    try {
      Path path = folder.toAbsolutePath().resolve(name);
      // Past a symbolic link, ".." is not the folder that the path spells.
      return Optional.of(name.contains("..") ? path : path.normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** A file or folder that must exist. */
  public static Path existing(Path folder, Setting name) {
    return path(folder, name.text())
        .filter(path -> !name.text().isBlank() && Files.exists(path))
        .orElseThrow(
            () ->
                name.error(
                    "there is no file '" + name + "'",
                    "Check the name. Relative paths start at " + folder.toAbsolutePath() + "."));
  }

  /** A file that must exist, and not be a folder. */
  public static Path file(Path folder, Setting name) {
    Path file = existing(folder, name);
    if (!Files.isRegularFile(file)) {
      throw name.error("'" + name + "' is not a plain file", "Name a file, not a folder.");
    }
    return file;
  }

  /** The program of this name on the PATH. */
  public static Optional<Path> onPath(String name) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
        .flatMap(
            folder -> SUFFIXES.stream().flatMap(end -> path(Path.of(folder), name + end).stream()))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** The program that a study names: one in its folder, or else, for a bare name, on the PATH. */
  public static Path find(Path folder, Setting setting) {
    String name = setting.text();
    Optional<Path> own = path(folder, name).filter(Files::isRegularFile);
    Optional<Path> found =
        own.filter(Files::isExecutable)
            .or(() -> name.contains("/") ? Optional.empty() : onPath(name));
    if (found.isPresent()) {
      checkFirstLine(found.get(), setting);
      return found.get();
    }
    if (own.isPresent()) {
      throw setting.error(
          "'" + name + "' is not executable",
          "Allow it with 'chmod +x', or put its interpreter first, as in [sh, model.sh].");
    }
    String where = folder.toAbsolutePath() + (name.contains("/") ? "" : " or on the PATH");
    throw setting.error(
        "there is no program '" + name + "' in " + where,
        name.contains(" ")
            ? "No shell splits it into words: give a list, as in [./simulate, --depth, \"{x1}\"]."
            : "Install or build it, or give its path.");
  }

  /** The system's own word for these faults is that the script does not exist. */
  private static void checkFirstLine(Path program, Setting setting) {
    String head;
    try (InputStream in = Files.newInputStream(program)) {
      head = new String(in.readNBytes(FIRST_LINE), StandardCharsets.UTF_8);
    } catch (IOException e) {
      // A program may be executable and yet not readable.
      return;
    }
    if (head.startsWith("\uFEFF#!") || (head.startsWith("#!") && head.matches("(?s)[^\n]*\r.*"))) {
      throw setting.error(
          "'" + setting + "' has Windows line ends or a byte-order mark, so it cannot start",
          "Save it as plain UTF-8 with Unix line ends, as dos2unix does.");
    }
    Matcher interpreter = Pattern.compile("#! *(/[\\w./+-]+)\\s").matcher(head);
    if (interpreter.lookingAt() && Files.notExists(Path.of(interpreter.group(1)))) {
      throw setting.error(
          "'" + setting + "' asks for " + interpreter.group(1) + ", which does not exist",
          "Mend its first line, or install that interpreter.");
    }
  }
}
