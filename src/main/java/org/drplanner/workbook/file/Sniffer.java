package org.drplanner.workbook.file;

import java.io.IOException;
import java.util.Locale;
import org.drplanner.workbook.file.RefusedFileException.Reason;

/** Tells what a file is from its content, and refuses what we do not read. */
final class Sniffer {
  private static final String ZIP_START = "PK\3\4";
  private static final String COMPOUND_START = "\u00d0\u00cf\21\u00e0";

  private Sniffer() {}

  /**
   * True for Microsoft's compound file, which holds an .xls or an encrypted .xlsx; false for a zip.
   */
  static boolean isCompoundFile(Snapshot snapshot) throws IOException {
    String head = snapshot.text(0, 1024);
    if (!head.startsWith(ZIP_START) && !head.startsWith(COMPOUND_START)) {
      throw new RefusedFileException(whatElse(head));
    }
    return head.startsWith(COMPOUND_START);
  }

  private static Reason whatElse(String head) {
    if (head.isEmpty()) {
      return Reason.EMPTY;
    }
    if (ZIP_START.startsWith(head) || COMPOUND_START.startsWith(head)) {
      return Reason.CUT_SHORT;
    }
    boolean utf16 = head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff");
    String text = utf16 ? head.replace("\0", "") : head;
    if (text.startsWith("%PDF") || (!utf16 && text.chars().anyMatch(c -> c < '\t'))) {
      return Reason.OTHER;
    }
    if (text.contains("urn:oasis:names:tc:opendocument")) {
      return Reason.OPEN_DOCUMENT;
    }
    return text.matches("(?s)[\\x80-\\xff]{0,3}\\s*<.*") ? Reason.MARKUP : Reason.TEXT;
  }

  static String workbookPart(Parts parts) throws IOException {
    if (parts.has("mimetype") && parts.has("content.xml")) {
      throw new RefusedFileException(Reason.OPEN_DOCUMENT);
    }
    Reason otherwise = parts.has(PartNames.CONTENT_TYPES) ? Reason.DAMAGED : Reason.OTHER;
    return parts
        .related(PartNames.ROOT, "officeDocument")
        .orElseThrow(() -> new RefusedFileException(otherwise));
  }

  static FileKind kind(Parts parts, String workbookPart) throws IOException {
    String type = parts.contentType(workbookPart).toLowerCase(Locale.ROOT);
    if (type.endsWith("spreadsheetml.sheet.main+xml")) {
      return FileKind.XLSX;
    }
    if (type.endsWith("ms-excel.sheet.macroenabled.main+xml")) {
      return FileKind.XLSM;
    }
    if (type.contains("ms-excel.sheet.binary")) {
      throw new RefusedFileException(Reason.BINARY);
    }
    boolean excel = type.contains("spreadsheetml") || type.contains("ms-excel");
    throw new RefusedFileException(excel ? Reason.EXCEL_TEMPLATE : Reason.OTHER);
  }
}
