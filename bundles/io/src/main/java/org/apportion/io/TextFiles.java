package org.apportion.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apportion.api.BadInputException;

/** The one place where users' bytes become text. Lines of the result end in \n. */
final class TextFiles {
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String MARK = "\uFEFF";
  private static final String SAVE = "Save the file as plain text in UTF-8.";
  private static final int MEGABYTE = 1 << 20;
  private static final int SNIFFED = 4096;

  /** Zip (xlsx, docx), old Office, PDF, gzip and RTF. */
  private static final List<String> SIGNATURES =
      List.of("PK\3\4", "\320\317\21\340", "%PDF-", "\37\213", "{\\rtf");

  /**
   * What Western European text does not hold, but other code pages and UTF-8 do when they are read
   * as Windows-1252.
   */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          String.join(
              "|",
              // a rare sign, or a byte that the code page leaves undefined
              "[^\\x00-\\x7F\\xA0À-ÿœ€£§©®°±²³µ·º«»‘’“”–—…‰]",
              // three accented letters in a row, or a word of nothing else
              "[À-ÿ]{3}",
              "(?<![A-Za-zÀ-ÿ])(?![à×Ø](?![À-ÿ]))[À-ÿ]{1,2}(?![A-Za-zÀ-ÿ])",
              // a sign inside a word
              "[£§©®±²³][A-Za-zÀ-ÿ]",
              // a character of UTF-8
              "[ÂÃÎÏ][^\\x00-\\x7FÀ-ÿ]|â€"));

  private TextFiles() {}

  /** Reads a file of at most this many megabytes. */
  static String read(Path file, int megabytes) {
    String place = file.toString();
    if (Files.isDirectory(file)) {
      throw new BadInputException(place, "this is a folder, not a file", "Name a file in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      int limit = megabytes * MEGABYTE;
      // A pipe has no size, so the reading is bounded too.
      if (Files.size(file) <= limit) {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length <= limit) {
          return decode(bytes, place);
        }
      }
      throw tooLarge(place, megabytes);
    } catch (NoSuchFileException e) {
      throw new BadInputException(
          place, "there is no such file", "Check the name; it stands for " + file.toAbsolutePath());
    } catch (IOException e) {
      throw new BadInputException(
          place, "the file cannot be read: " + reason(e), "Check its path and its permissions.");
    }
  }

  /** The error for a file beyond its limit. */
  static BadInputException tooLarge(String place, int megabytes) {
    return new BadInputException(
        place,
        "the file is larger than the limit of " + megabytes + " MB",
        "Check that it is the file you meant.");
  }

  /** Why a file could not be used, without its name. */
  static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    return reason != null ? reason : e.getClass().getSimpleName();
  }

  /** Decodes the bytes of the file that messages call {@code place}. */
  static String decode(byte[] bytes, String place) {
    String head = new String(bytes, 0, Math.min(bytes.length, SNIFFED), ISO_8859_1);
    if (SIGNATURES.stream().anyMatch(head::startsWith)) {
      throw new BadInputException(
          place, "this is a workbook, document or archive, not plain text", SAVE);
    }
    Optional<Charset> known = marked(head).or(() -> wide(head));
    Charset charset = known.orElse(UTF_8);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean valid = !charset.newDecoder().decode(in, out, true).isError();
    boolean legacy = !valid && known.isEmpty();
    String text = tidy(legacy ? new String(bytes, WINDOWS) : out.flip().toString());
    refuseBinary(text, place);
    if (legacy) {
      refuseUnlessWestern(text, place);
    } else if (!valid) {
      throw new BadInputException(
          place + ":" + Texts.lineAt(text, text.length()),
          "the file starts as " + charset + ", but here it is damaged or in another encoding",
          SAVE);
    }
    return text;
  }

  /** Drops byte-order marks and the end-of-file sign of DOS, and ends every line in \n. */
  static String tidy(String text) {
    int start = 0;
    while (text.startsWith(MARK, start)) {
      start++;
    }
    int end = text.endsWith("\32") ? text.length() - 1 : text.length();
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Optional<Charset> marked(String head) {
    // The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first.
    return List.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE, UTF_8).stream()
        .filter(charset -> head.startsWith(new String(MARK.getBytes(charset), ISO_8859_1)))
        .findFirst();
  }

  /** Knows UTF-16 and UTF-32 by where the zero bytes of digits, spaces and line ends fall. */
  private static Optional<Charset> wide(String head) {
    int units = head.length() / 4;
    int[] zeros = new int[4];
    for (int i = 0; i < 4 * units; i++) {
      zeros[i % 4] += head.charAt(i) == 0 ? 1 : 0;
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (2 * Math.max(even, odd) <= units) {
      return Optional.empty();
    }
    if (zeros[3] == units && 2 * zeros[2] > units) {
      return Optional.of(UTF_32LE);
    }
    if (zeros[0] == units && 2 * zeros[1] > units) {
      return Optional.of(UTF_32BE);
    }
    return Optional.of(odd > even ? UTF_16LE : UTF_16BE);
  }

  private static void refuseBinary(String text, String place) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' && c != '\n' && c != '\t' && c != '\f') {
        throw new BadInputException(
            place + ":" + Texts.lineAt(text, i),
            "this is not plain text: it holds the control character " + Texts.code(c),
            SAVE);
      }
    }
  }

  private static void refuseUnlessWestern(String text, String place) {
    Matcher odd = NOT_WESTERN.matcher(text);
    if (odd.find()) {
      throw new BadInputException(
          place + ":" + Texts.lineAt(text, odd.start()),
          "the file is not in UTF-8, and its encoding cannot be told: in Windows-1252 this line"
              + " would hold "
              + Texts.shown(odd.group()),
          SAVE);
    }
  }
}
