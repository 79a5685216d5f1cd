package org.drplanner.workbook.file;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A private copy of a file's bytes, so that a save in Excel cannot change them under us. */
record Snapshot(SeekableByteChannel channel) implements Closeable {
  private static final long MOST_BYTES_IN_MEMORY = 64L << 20;

  static Snapshot of(byte[] bytes) {
    return new Snapshot(new SeekableInMemoryByteChannel(bytes));
  }

  static Snapshot of(Path file) throws IOException {
    if (Files.size(file) <= MOST_BYTES_IN_MEMORY) {
      return of(Files.readAllBytes(file));
    }
    // Only its owner can read the copy, and the system deletes it even if we are killed.
    FileChannel copy =
        FileChannel.open(Files.createTempFile("drp-planner", null), READ, WRITE, DELETE_ON_CLOSE);
    try {
      Files.copy(file, Channels.newOutputStream(copy));
      return new Snapshot(copy);
    } catch (IOException e) {
      copy.close();
      throw e;
    }
  }

  long size() throws IOException {
    return channel.size();
  }

  InputStream open() throws IOException {
    return new BoundedSeekableByteChannelInputStream(0, size(), channel);
  }

  /** At most this many bytes, a char for each. */
  String text(long start, int length) throws IOException {
    try (InputStream in = new BoundedSeekableByteChannelInputStream(start, length, channel)) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
