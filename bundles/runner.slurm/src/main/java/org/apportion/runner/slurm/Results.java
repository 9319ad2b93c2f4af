package org.apportion.runner.slurm;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.apportion.api.Batch;

/**
 * Some finished runs in a task's file of results. A record is a length, a checksum and a body, so
 * that one which is still being written, or was torn, is never read.
 *
 * @param outputs each output's column
 * @param failures reasons, by row
 */
record Results(int[] ids, Map<String, double[]> outputs, Map<Integer, String> failures) {
  private static final int HEAD = 2 * Integer.BYTES;

  /** The record of an evaluated batch. */
  static byte[] encode(Batch batch) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(batch.size());
    for (int row = 0; row < batch.size(); row++) {
      out.writeInt(batch.id(row));
    }
    out.writeInt(batch.outputs().size());
    for (String name : batch.outputs()) {
      write(name, out);
      for (double value : batch.output(name)) {
        out.writeDouble(value);
      }
    }
    out.writeInt(batch.failures().size());
    for (Map.Entry<Integer, String> failure : batch.failures().entrySet()) {
      out.writeInt(failure.getKey());
      write(failure.getValue(), out);
    }
    byte[] body = bytes.toByteArray();
    return ByteBuffer.allocate(HEAD + body.length)
        .putInt(body.length)
        .putInt(checksum(body))
        .put(body)
        .array();
  }

  /** Passes on the whole records from a position on, and gives the position after the last. */
  static long read(Path path, long from, Consumer<Results> reader) throws IOException {
    if (!Files.exists(path)) {
      return from;
    }
    // Opening it anew each time makes a network file system show what other nodes have written.
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      long end = file.length();
      long position = from;
      byte[] head = new byte[HEAD];
      file.seek(position);
      while (end - position >= HEAD) {
        file.readFully(head);
        int length = ByteBuffer.wrap(head).getInt();
        if (length <= 0 || length > end - position - HEAD) {
          break;
        }
        byte[] body = new byte[length];
        file.readFully(body);
        if (checksum(body) != ByteBuffer.wrap(head).getInt(Integer.BYTES)) {
          break;
        }
        reader.accept(decode(new DataInputStream(new ByteArrayInputStream(body))));
        position += HEAD + length;
      }
      return position;
    }
  }

  private static Results decode(DataInputStream in) throws IOException {
    Results results = new Results(new int[in.readInt()], new LinkedHashMap<>(), new HashMap<>());
    for (int row = 0; row < results.ids.length; row++) {
      results.ids[row] = in.readInt();
    }
    for (int left = in.readInt(); left > 0; left--) {
      double[] column = new double[results.ids.length];
      results.outputs.put(text(in), column);
      for (int row = 0; row < column.length; row++) {
        column[row] = in.readDouble();
      }
    }
    for (int left = in.readInt(); left > 0; left--) {
      results.failures.put(in.readInt(), text(in));
    }
    return results;
  }

  /** Fills a batch with these of the rows. */
  void copy(int[] rows, Batch batch) {
    outputs.forEach((name, column) -> Arrays.setAll(batch.output(name), i -> column[rows[i]]));
    for (int i = 0; i < rows.length; i++) {
      String reason = failures.get(rows[i]);
      if (reason != null) {
        batch.fail(i, reason);
      }
    }
  }

  private static int checksum(byte[] body) {
    CRC32 checksum = new CRC32();
    checksum.update(body);
    return (int) checksum.getValue();
  }

  private static void write(String text, DataOutputStream out) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String text(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }
}
