package org.apportion.model.command;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells the encoding of a program's file. Unlike a study file it is never refused: digits are the
 * same in all code pages, and Latin-1 carries the other bytes through a template unchanged.
 */
final class Encodings {
  private static final int SNIFFED = 4096;

  /** The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first. */
  private static final List<Charset> WIDE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private Encodings() {}

  static Charset of(byte[] bytes) {
    int length = Math.min(bytes.length, SNIFFED);
    if (IntStream.range(0, length).anyMatch(i -> bytes[i] == 0)) {
      // Text for programs is mostly ASCII, which only the right wide encoding brings out.
      for (Charset wide : WIDE) {
        String head = new String(bytes, 0, length, wide);
        if (2 * head.chars().filter(c -> c > 0 && c < 0x80).count() > head.length()) {
          return wide;
        }
      }
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      return StandardCharsets.ISO_8859_1;
    }
  }

  /**
   * The text with plain spaces, without byte-order marks or the end-of-file sign of DOS, in lines
   * that end in \n.
   */
  static String text(byte[] bytes) {
    return new String(bytes, of(bytes))
        .replace("\uFEFF", "")
        .replace("\32", "")
        .replace('\u00A0', ' ')
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }
}
