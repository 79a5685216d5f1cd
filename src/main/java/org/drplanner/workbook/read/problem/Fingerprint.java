package org.drplanner.workbook.read.problem;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.drplanner.model.SparseRow;

/** A short digest of names and figures, which is the same on every computer. */
final class Fingerprint {
  private static final int BYTES_SHOWN = 6;

  private final MessageDigest digest = sha256();

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  void add(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    digest.update(bytes);
  }

  void add(SparseRow row) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Integer.BYTES + row.size() * (Integer.BYTES + Double.BYTES));
    bytes.putInt(row.size());
    for (int i = 0; i < row.size(); i++) {
      bytes.putInt(row.index(i)).putDouble(row.amount(i).doubleValue());
    }
    digest.update(bytes.array());
  }

  /** As in 3F9A-07C2-B1E4. */
  String finish() {
    return HexFormat.of()
        .withUpperCase()
        .formatHex(digest.digest(), 0, BYTES_SHOWN)
        .replaceAll("....(?!$)", "$0-");
  }
}
