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
    ByteBuffer head = RecordFormat.allocate(RecordFormat.HEAD);
    file.seek(position);
    file.readFully(head.array());
    int mark = head.getInt();
    int length = head.getInt();
    if (mark != RecordFormat.MARK || length <= 0 || length > size - position - RecordFormat.HEAD) {
      return null;
    }
    ByteBuffer body = RecordFormat.allocate(length);
    file.readFully(body.array());
    return RecordFormat.checksum(body.array(), 0, length) == head.getInt() ? body : null;
  }

  private static long nextMark(RandomAccessFile file, long from, long size) throws IOException {
    ByteBuffer window = RecordFormat.allocate(1 << 16);
    long position = from;
    while (size - position >= RecordFormat.HEAD) {
      int length = (int) Math.min(window.capacity(), size - position);
      file.seek(position);
      file.readFully(window.array(), 0, length);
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
    ByteBuffer record = RecordFormat.encode(runs);
    synchronized (this) {
      file.seek(end);
      file.write(record.array(), 0, record.limit());
      end += record.limit();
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
