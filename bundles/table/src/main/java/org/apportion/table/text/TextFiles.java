package org.apportion.table.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;
import org.apportion.api.BadInputException;
import org.apportion.api.Monitor;

/** Reads and writes whole text files. */
public final class TextFiles {
  private static final String MARK = "\uFEFF";
  private static final int BUFFER = 1 << 16;

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it all, and leaves the writer open. */
    void writeTo(Writer out) throws IOException;
  }

  private TextFiles() {}

  /** Reads a file of at most this many megabytes. Lines of the result end in \n. */
  public static String read(Path file, int megabytes) {
    try (Source source = Source.open(file, megabytes, Monitor.NONE)) {
      StringWriter text = new StringWriter();
      try (Reader in = TextSource.of(source, Optional.empty(), "").open()) {
        in.transferTo(text);
      } catch (IOException e) {
        throw source.unreadable(e);
      }
      return tidy(text.toString());
    }
  }

  /** The error for a file beyond its limit. */
  public static BadInputException tooLarge(String place, int megabytes) {
    return new BadInputException(
        place,
        "the file is larger than the limit of " + megabytes + " MB",
        "Check that it is the file you meant.");
  }

  /** Why a file could not be used, without its name. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    return reason != null ? reason : e.getClass().getSimpleName();
  }

  /** Drops byte-order marks and the end-of-file sign of DOS, and ends every line in \n. */
  public static String tidy(String text) {
    int start = 0;
    while (text.startsWith(MARK, start)) {
      start++;
    }
    int end = text.endsWith("\32") ? text.length() - 1 : text.length();
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Writes a file in UTF-8, whole or not at all. A pipe or device is written to directly. */
  public static void replace(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      try (Writer out = Files.newBufferedWriter(file)) {
        content.writeTo(out);
      }
      return;
    }
    Path target = exists ? file.toRealPath() : file;
    // Files.createTempFile would leave the result readable by its owner alone.
    Path temporary = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        Writer out =
            new BufferedWriter(
                new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8), BUFFER);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
