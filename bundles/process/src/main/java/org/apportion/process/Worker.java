package org.apportion.process;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.Predicate;
import org.apportion.api.Batch;
import org.apportion.api.Context;

/** Our end of the {@link Wire} to one worker process. One thread uses it at a time. */
final class Worker implements AutoCloseable {
  /** R has no sockets for the other kind of address. */
  private static final byte[] LOOPBACK = {127, 0, 0, 1};

  private static final int POLL_MILLIS = 50;
  private static final int KEY_MILLIS = 30_000;
  private static final int BUFFER = 1 << 16;
  private static final int LONGEST = 1 << 26;

  private final Child child;
  private final Socket socket;
  private final Path log;
  private final Context context;
  private final DataInputStream in;
  private final DataOutputStream out;
  private TimeLimit limit = TimeLimit.NONE;
  private long since;
  private long logged;
  private boolean late;

  /** The names that it last gave its values. */
  List<String> names = List.of();

  private Worker(Child child, Socket socket, Path log, Context context) throws IOException {
    this.child = child;
    this.socket = socket;
    this.log = log;
    this.context = context;
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(POLL_MILLIS);
    in = new DataInputStream(new BufferedInputStream(new Watched(), BUFFER));
    out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream(), BUFFER));
  }

  /** Starts a worker that prints to this log, and waits for it to connect. */
  static Worker start(ProcessBuilder builder, Path log, Family family, Context context)
      throws IOException, RunFailure {
    String key = UUID.randomUUID().toString();
    try (ServerSocket door = new ServerSocket(0, 0, InetAddress.getByAddress(LOOPBACK))) {
      door.setSoTimeout(POLL_MILLIS);
      builder.environment().put(Wire.ADDRESS, door.getLocalPort() + " " + key);
      builder.redirectErrorStream(true).redirectOutput(Redirect.appendTo(log.toFile()));
      Child child = family.start(builder);
      while (child.isAlive() && !context.monitor().isCancelled()) {
        Optional<Socket> socket = admit(door, key.getBytes(StandardCharsets.US_ASCII));
        if (socket.isPresent()) {
          return new Worker(child, socket.get(), log, context);
        }
      }
      int exit = child.await(TimeLimit.NONE).orElseThrow();
      throw new RunFailure(
          builder.command().get(0) + " " + Child.ending(exit) + Folders.tail("it printed", log, 0));
    }
  }

  /** Other users of the machine can reach the port, but do not have the key. */
  private static Optional<Socket> admit(ServerSocket door, byte[] key) throws IOException {
    Socket socket = null;
    try {
      socket = door.accept();
      socket.setSoTimeout(KEY_MILLIS);
      if (MessageDigest.isEqual(socket.getInputStream().readNBytes(key.length), key)) {
        return Optional.of(socket);
      }
    } catch (SocketTimeoutException e) {
      // No one has come yet, or a stranger has.
    }
    if (socket != null) {
      socket.close();
    }
    return Optional.empty();
  }

  boolean isAlive() {
    return child.isAlive();
  }

  void send(List<List<String>> lists) throws IOException {
    out.writeInt(lists.size());
    for (List<String> texts : lists) {
      out.writeInt(texts.size());
      for (String text : texts) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
      }
    }
    out.flush();
  }

  /** Asks for the rows from {@code from} to before {@code to}. */
  void ask(List<Input> inputs, Batch batch, int from, int to, boolean oneByOne) throws IOException {
    logged = log.toFile().length();
    out.writeInt(to - from);
    out.writeInt(oneByOne ? 1 : 0);
    for (Input input : inputs) {
      for (int row = from; row < to; row++) {
        out.writeDouble(input.value(batch, row));
      }
    }
    out.flush();
  }

  /** Waits for the next answer, and says what kind it is. */
  int answer(TimeLimit patience) throws IOException {
    limit = patience;
    since = System.nanoTime();
    return in.readInt();
  }

  double number() throws IOException {
    return in.readDouble();
  }

  String text() throws IOException {
    return Folders.printable(new String(in.readNBytes(length()), StandardCharsets.UTF_8));
  }

  List<String> texts() throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = length(); left > 0; left--) {
      texts.add(text());
    }
    return texts;
  }

  private int length() throws IOException {
    int length = in.readInt();
    if (length < 0 || length > LONGEST) {
      throw new IOException("the worker's answer is garbled");
    }
    return length;
  }

  /** Ends a worker that has stopped answering, and says what became of it. */
  String loss(Predicate<String> wanted) {
    OptionalInt exit = late ? OptionalInt.empty() : child.await(new TimeLimit(10));
    child.end();
    String fate = exit.isPresent() ? Child.ending(exit.getAsInt()) : "stopped answering";
    return (late ? limit.exceeded() : fate) + Folders.tail("it printed", log, logged, wanted);
  }

  /** Ends it in the middle of its work. */
  void abort() {
    child.end();
    close();
  }

  /** Tells it that there is no more work, without waiting. */
  void release() {
    try {
      socket.close();
    } catch (IOException e) {
      // It is ended by close in any case.
    }
  }

  @Override
  public void close() {
    release();
    child.dismiss();
    if (log.toFile().length() == 0) {
      Folders.discard(log);
    }
  }

  /** The socket's input, which gives up on a cancellation, a timeout or the worker's death. */
  private final class Watched extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      while (true) {
        context.checkCancelled();
        // A child of the worker may hold the socket open after the worker has died.
        boolean alive = child.isAlive();
        try {
          return socket.getInputStream().read(bytes, offset, length);
        } catch (SocketTimeoutException e) {
          late = alive && limit.isOver(since);
          if (late || !alive) {
            throw new EOFException("the worker gives no answer");
          }
        }
      }
    }
  }
}
