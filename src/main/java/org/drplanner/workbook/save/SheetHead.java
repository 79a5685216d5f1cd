package org.drplanner.workbook.save;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.drplanner.workbook.file.Parts;

/** The start of a sheet, which can be changed without parsing or rewriting its cells. */
final class SheetHead {
  private static final int LENGTH = 1 << 15;
  private static final Pattern SELECTED =
      Pattern.compile("(<(?:\\w+:)?sheetView\\b[^>]*?)\\stabSelected\\s*=\\s*[\"'](?:1|true)[\"']");

  private SheetHead() {}

  /** Two selected tabs form a group, and what the user then types lands on both. */
  static void deselect(Parts parts, String part, PackageEdit edit) throws IOException {
    byte[] head;
    try (InputStream in = parts.open(part)) {
      head = in.readNBytes(LENGTH);
    }
    Charset charset = charsetOf(head);
    String text = new String(head, charset);
    if (SELECTED.matcher(text).find()) {
      // The head may end inside a character, so only what precedes the last tag is rewritten.
      String whole = text.substring(0, text.lastIndexOf('>') + 1);
      edit.put(
          part,
          out -> {
            out.write(deselect(whole).getBytes(charset));
            try (InputStream in = parts.open(part)) {
              in.skipNBytes(whole.getBytes(charset).length);
              in.transferTo(out);
            }
          });
    }
  }

  static String deselect(String sheet) {
    return SELECTED.matcher(sheet).replaceAll("$1");
  }

  /** A charset that finds ASCII markup in a part, and gives its bytes back unchanged. */
  private static Charset charsetOf(byte[] head) {
    if (head.length > 1 && (head[0] == (byte) 0xff || head[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.length > 1 && (head[0] == (byte) 0xfe || head[0] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.ISO_8859_1;
  }
}
