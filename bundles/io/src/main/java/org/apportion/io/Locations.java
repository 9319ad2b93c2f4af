package org.apportion.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.apportion.api.BadInputException;
import org.apportion.table.text.Texts;

/** Paths in study files. Past a symbolic link, ".." is not the folder that the path spells. */
final class Locations {
  private Locations() {}

  /** The path that a user wrote, from this folder. */
  static Path resolve(Path folder, String path) {
    try {
      return absolute(folder.resolve(path));
    } catch (InvalidPathException e) {
      throw new BadInputException(
          Texts.shown(path) + " is not a path on this system",
          "Check its characters. Beyond ASCII, they need a UTF-8 locale.");
    }
  }

  /** The absolute folder of a file. */
  static Path folderOf(Path file) {
    Path parent = file.toAbsolutePath().getParent();
    return absolute(parent == null ? file : parent);
  }

  /** The same place as an absolute path without "." and "..". */
  static Path absolute(Path path) {
    Path spelled = path.toAbsolutePath().normalize();
    try {
      return Files.exists(spelled) && Files.isSameFile(spelled, path) ? spelled : path.toRealPath();
    } catch (IOException e) {
      // What does not exist has no links to follow.
      return spelled;
    }
  }

  /** The way from an existing absolute folder to a target, with forward slashes. */
  static String relative(Path folder, Path target) throws IOException {
    Path to = absolute(target);
    Path from = to.startsWith(folder) ? folder : folder.toRealPath();
    // Between drives there is no relative way.
    Path way = to.getRoot().equals(from.getRoot()) ? from.relativize(to) : to;
    String text = way.toString().replace(way.getFileSystem().getSeparator(), "/");
    return text.isEmpty() ? "." : text;
  }
}
