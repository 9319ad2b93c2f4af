package org.apportion.engine.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The file to which finished runs are appended. It uses no FileChannel, which an interrupt of any
 * one thread would close for all.
 */
final class RunLog implements Closeable {
  /** The operating system keeps what a killed process wrote; this bounds what a power cut costs. */
  private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final RandomAccessFile file;
  private long end;
  private long lastSync = System.nanoTime();

  /**
   * What reading a log found.
   *
   * @param end where its last whole record ends
   * @param damaged whether anything before that could not be read
   */
  record Extent(long end, boolean damaged) {}

  /** Opens a log to append at {@code end}, which cuts off a record that was torn. */
  RunLog(Path path, long end) throws IOException {
    this.file = new RandomAccessFile(path.toFile(), "rw");
    this.end = end;
    file.setLength(end);
  }

  /** Passes on every whole record, in order. A log that does not exist has none. */
  static Extent read(Path path, Consumer<Finished> reader) throws IOException {
    if (Files.notExists(path)) {
      return new Extent(0, false);
    }
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      long size = file.length();
      long end = 0;
      boolean damaged = false;
      long position = 0;
      while (position < size) {
        ByteBuffer body = body(file, position, size);
        if (body == null) {
          position = nextMark(file, position + 1, size);
        } else {
          damaged |= position > end;
          end = position + RecordFormat.HEAD + body.remaining();
          position = end;
          reader.accept(RecordFormat.decode(body));
        }
      }
      return new Extent(end, damaged);
    }
  }

  /** The body of the record at this position, or null if there is no whole record there. */
  private static @Nullable ByteBuffer body(RandomAccessFile file, long position, long size)
      throws IOException {
    if (size - position < RecordFormat.HEAD) {
      return null;
    }
    ByteBuffer head = RecordFormat.view(bytes(file, position, RecordFormat.HEAD));
    int mark = head.getInt();
    int length = head.getInt();
    if (mark != RecordFormat.MARK || length <= 0 || length > size - position - RecordFormat.HEAD) {
      return null;
    }
    byte[] body = bytes(file, position + RecordFormat.HEAD, length);
    return RecordFormat.checksum(body, 0, length) == head.getInt() ? RecordFormat.view(body) : null;
  }

  private static byte[] bytes(RandomAccessFile file, long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    file.seek(position);
    file.readFully(bytes);
    return bytes;
  }

  private static long nextMark(RandomAccessFile file, long from, long size) throws IOException {
    long position = from;
    while (size - position >= RecordFormat.HEAD) {
      int length = (int) Math.min(1 << 16, size - position);
      ByteBuffer window = RecordFormat.view(bytes(file, position, length));
      for (int i = 0; i + Integer.BYTES <= length; i++) {
        if (window.getInt(i) == RecordFormat.MARK) {
          return position + i;
        }
      }
      position += length - Integer.BYTES + 1;
    }
    return size;
  }

  /** Appends a record. After a write that failed, the next one starts at the same place. */
  void append(Finished runs) throws IOException {
    byte[] record = RecordFormat.encode(runs);
    synchronized (this) {
      file.seek(end);
      file.write(record);
      end += record.length;
      if (System.nanoTime() - lastSync > SYNC_NANOS) {
        file.getFD().sync();
        lastSync = System.nanoTime();
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    file.close();
  }
}
