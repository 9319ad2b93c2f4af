package org.apportion.model.fmu;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apportion.api.BadInputException;
import org.apportion.process.Folders;

/** The zip file that an FMU is. Its entries stay inside the folder that it is unpacked to. */
final class Archive {
  static final long MOST_BYTES = 4L << 30;
  static final int MOST_ENTRIES = 100_000;
  private static final int BUFFER = 1 << 16;

  private final Path file;

  /** The entries that are files, by their paths with forward slashes. */
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

  /** Reads the list of entries, and refuses an archive that cannot be unpacked safely. */
  Archive(Path file) {
    this.file = file;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      long room = MOST_BYTES;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getSize() < 0 || entry.getSize() > room || zip.size() > MOST_ENTRIES) {
          throw error(
              "unpacked, it would pass the limit of 4 GB or of 100,000 files",
              "Export it without what the simulation does not need.");
        }
        room -= entry.getSize();
        String name = safeName(entry.getName());
        if (!entry.getName().matches("(?s).*[/\\\\]") && entries.put(name, entry) != null) {
          throw error("it holds two files named '" + name + "'", "Export it again.");
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(e);
    }
  }

  private String safeName(String written) {
    // Some exporters on Windows write their own separator.
    String name = written.replace('\\', '/');
    try {
      Path path = Path.of(name).normalize();
      if (path.getRoot() == null && !path.startsWith("..") && !name.matches("(?s)[A-Za-z]:.*")) {
        return path.toString().replace('\\', '/');
      }
    } catch (InvalidPathException e) {
      // It is refused below, like any other name that is not inside the folder.
    }
    throw error(
        "its entry '" + Folders.printable(written) + "' would land outside its folder",
        "Nothing was unpacked. Do not trust this file; export it again.");
  }

  Set<String> names() {
    return entries.keySet();
  }

  /** One entry of at most so many megabytes. */
  byte[] read(String name, int megabytes) {
    ZipEntry entry = entries.get(name);
    if (entry == null) {
      throw error("it holds no " + name, "Check that it is an FMU, zipped without a top folder.");
    }
    if (entry.getSize() > (long) megabytes << 20) {
      throw error(
          "its " + name + " is larger than " + megabytes + " MB", "Export fewer variables.");
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      copy(zip, entry, bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /** Unpacks it to a new folder. Every entry becomes a plain file, and never a link. */
  void unpack(Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (Map.Entry<String, ZipEntry> entry : entries.entrySet()) {
        Path target = folder.resolve(entry.getKey());
        Files.createDirectories(target.getParent());
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
          copy(zip, entry.getValue(), out);
        }
        // Some FMUs start a program that they carry, and Java cannot read an entry's mode.
        target.toFile().setExecutable(true);
      }
    }
  }

  /** The limits were checked on the sizes that the archive states, so it is held to those. */
  private void copy(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    CRC32 checksum = new CRC32();
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] buffer = new byte[BUFFER];
      long room = entry.getSize();
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        room -= count;
        if (room < 0) {
          throw damaged(new IOException(entry.getName() + " is larger than it claims"));
        }
        checksum.update(buffer, 0, count);
        out.write(buffer, 0, count);
      }
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw damaged(new IOException(entry.getName() + " does not match its checksum"));
    }
  }

  private BadInputException damaged(Exception cause) {
    return error(
        "it is not a sound zip file: " + cause.getMessage(),
        "Check that it is an FMU, and copy or export it again.");
  }

  BadInputException error(String problem, String remedy) {
    return new BadInputException(file.toString(), problem, remedy);
  }
}
