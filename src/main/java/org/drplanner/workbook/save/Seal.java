package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32C;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.SourceFile;

/**
 * Shows that a copy with results is still as we wrote it, so that replacing it loses nothing of the
 * user's. It is the zip's comment, which any program that saves the copy drops or leaves untrue.
 *
 * @param origin stands for the workbook that was copied and the results that it then held
 */
record Seal(int origin) {
  private static final String START = "DRP Planner results ";
  private static final int HEX_LENGTH = 8;

  /** A checksum of the names and contents of all parts. */
  static final class Digest {
    private final CRC32C checksum = new CRC32C();

    void add(String part, long crc) {
      checksum.update((part + " " + crc + " ").getBytes(StandardCharsets.UTF_8));
    }

    private String text() {
      return START + HexFormat.of().toHexDigits((int) checksum.getValue());
    }
  }

  static Seal forCopyOf(SourceFile source) {
    return new Seal((source.path().getFileName() + "/" + source.memo().orElse("")).hashCode());
  }

  String comment(Digest digest) {
    return digest.text() + HexFormat.of().toHexDigits(origin);
  }

  static boolean isIntact(Parts parts) throws IOException {
    Digest digest = new Digest();
    for (String part : parts.names()) {
      digest.add(part, parts.stamp(part).checksum());
    }
    return parts.tail(digest.text().length() + HEX_LENGTH).startsWith(digest.text());
  }

  /** Whether the copy's results are newer than any in the workbook that it was made from. */
  boolean isOn(Parts copy) throws IOException {
    return copy.tail(HEX_LENGTH).equals(HexFormat.of().toHexDigits(origin));
  }
}
