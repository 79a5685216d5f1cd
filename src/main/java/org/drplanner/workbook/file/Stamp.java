package org.drplanner.workbook.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** A file's size and checksum. They show a change where a modification time may not. */
public record Stamp(long size, long checksum) {
  /** The stamp of a file that does not exist. */
  public static final Stamp ABSENT = new Stamp(-1, 0);

  public static Stamp of(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return of(in);
    } catch (NoSuchFileException e) {
      return ABSENT;
    }
  }

  public static Stamp of(InputStream in) throws IOException {
    CRC32C checksum = new CRC32C();
    long size = new CheckedInputStream(in, checksum).transferTo(OutputStream.nullOutputStream());
    return new Stamp(size, checksum.getValue());
  }

  public static Stamp of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return new Stamp(bytes.length, checksum.getValue());
  }

  /** As a word of letters and digits, to be kept in a file. */
  public String code() {
    return size + "x" + Long.toHexString(checksum);
  }
}
