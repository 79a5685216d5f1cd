package org.drplanner.workbook.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/**
 * A part being unpacked. It must have the size and checksum that the zip declares, so that damage
 * is never read as data and the limit on unpacked size cannot be passed.
 */
final class PartStream extends InputStream {
  private final InputStream in;
  private final ZipEntry entry;
  private final CRC32 checksum = new CRC32();
  private long size;

  PartStream(InputStream in, ZipEntry entry) {
    this.in = in;
    this.entry = entry;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      int count = in.read(buffer, offset, length);
      if (count > 0) {
        checksum.update(buffer, offset, count);
        size += count;
      }
      boolean whole = size == entry.getSize() && checksum.getValue() == entry.getCrc();
      if (!whole && (count < 0 || size >= entry.getSize())) {
        throw new ZipException(entry.getName() + " does not match its size and checksum");
      }
      return count;
    } catch (IOException e) {
      throw RefusedFileException.damaged(e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
