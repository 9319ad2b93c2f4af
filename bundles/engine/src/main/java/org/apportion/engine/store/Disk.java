package org.apportion.engine.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apportion.api.BadInputException;

/** Writes files whole or not at all, and words what goes wrong with them. */
public final class Disk {
  /** Ends the name of a file that is still being written. */
  static final String PARTIAL = ".partial";

  private Disk() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Replaces a file. A reader, or a crash, finds either the old one or the new. */
  public static void replace(Path file, Content content) {
    Path partial = file.resolveSibling("." + file.getFileName() + PARTIAL);
    try {
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
          content.writeTo(out);
        }

        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** The error for a write that failed. */
  public static BadInputException cannotWrite(Path path, IOException cause) {
    return new BadInputException(
        path.toString(),
        "cannot write here: " + reason(cause),
        "Check the folder's permissions and free space, then repeat the command: saved runs are kept. Or choose another folder with --out.");
  }

  /** The error for a read that failed. */
  public static BadInputException cannotRead(Path path, IOException cause) {
    return new BadInputException(
        path.toString(),
        "cannot read this: " + reason(cause),
        "Check the path and its permissions.");
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    }
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    String reason =
        cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
    return reason == null ? cause.toString() : reason;
  }

  /** Whether two paths lead to the same file or folder, which exists. */
  public static boolean isSame(Path one, Path other) {
    try {
      return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    } catch (IOException e) {
      throw cannotRead(one, e);
    }
  }
}
