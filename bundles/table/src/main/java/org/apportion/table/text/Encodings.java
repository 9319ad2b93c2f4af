package org.apportion.table.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The signs by which bytes show their encoding. A start holds a file's first bytes as characters.
 */
final class Encodings {
  static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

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
              // a sign inside a word, but for a power as in W/m²K
              "([£§©®±]|(?<!\\b[cdkm]?m)[²³])[A-Za-zÀ-ÿ]",
              // a character of UTF-8
              "[ÂÃÎÏ][^\\x00-\\x7FÀ-ÿ]|â€"));

  private Encodings() {}

  static boolean isDocument(String start) {
    return SIGNATURES.stream().anyMatch(start::startsWith);
  }

  /** The encoding that a byte-order mark states. */
  static Optional<Charset> marked(String start) {
    // The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first.
    return Stream.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE, UTF_8)
        .filter(charset -> start.startsWith(new String("\uFEFF".getBytes(charset), ISO_8859_1)))
        .findFirst();
  }

  /** Knows UTF-16 and UTF-32 by where the zero bytes of digits, spaces and line ends fall. */
  static Optional<Charset> wide(String start) {
    int units = start.length() / 4;
    int[] zeros = new int[4];
    for (int i = 0; i < 4 * units; i++) {
      zeros[i % 4] += start.charAt(i) == 0 ? 1 : 0;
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

  /** The part of a line, read as Windows-1252, which shows that it is in another encoding. */
  static Optional<String> notWestern(String line) {
    if (line.chars().allMatch(c -> c < 0x80)) {
      return Optional.empty();
    }
    Matcher odd = NOT_WESTERN.matcher(line);
    return odd.find() ? Optional.of(odd.group()) : Optional.empty();
  }
}
