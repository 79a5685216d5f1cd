package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.apache.commons.io.function.IOFunction;
import org.drplanner.workbook.file.HiddenNames;
import org.drplanner.workbook.file.PartNames;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.SourceFile;
import org.w3c.dom.Element;

/**
 * A hidden name in each copy with results. It tells why the copy was made and of which workbook,
 * and holds a checksum of its content, so that we replace or delete only what nobody has changed.
 */
final class Seal {
  /** Why a copy was made. */
  enum Purpose {
    /** The workbook is open, and will get the results itself later. */
    READING,
    /** The workbook cannot take results at all. */
    SUBSTITUTE,
    /** The user named the file. */
    OUTPUT
  }

  /** What SharePoint and labelling programs add or rewrite unasked. None of it holds a cell. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(customxml|docprops|docmetadata|\\[trash])/.*|\\[content_types]\\.xml|.*\\.rels");

  /** The first release sealed a copy with the zip's comment: these words and two checksums. */
  private static final String OLD_START = "DRP Planner results ";

  private static final int HEX_LENGTH = 8;

  private Seal() {}

  /** The last change to a copy before it is written. */
  static void put(Purpose purpose, SourceFile source, PackageEdit edit) throws IOException {
    WorkbookXml workbook = new WorkbookXml(edit.edit(source.workbookPart()));
    String content = checksum(source, edit.names(), edit::checksum, workbook);
    workbook.keep(HiddenNames.SEAL, origin(purpose, source) + content);
  }

  static boolean isIntact(SourceFile copy) throws IOException {
    Parts parts = copy.parts();
    IOFunction<String, Long> checksums = part -> parts.stamp(part).checksum();
    Optional<String> seal = copy.hiddenNames().text(HiddenNames.SEAL);
    if (seal.isEmpty()) {
      String comment = parts.tail(OLD_START.length() + 2 * HEX_LENGTH);
      return comment.startsWith(OLD_START + checksum(parts.names(), checksums, ""));
    }
    WorkbookXml workbook = new WorkbookXml(parts.parse(copy.workbookPart()));
    return seal.get().endsWith("/" + checksum(copy, parts.names(), checksums, workbook));
  }

  /** Whether the copy was made of this workbook, and for this purpose. */
  static boolean tells(SourceFile copy, Purpose purpose, SourceFile source) {
    return startsWith(copy, origin(purpose, source));
  }

  static boolean isForReading(SourceFile file) {
    return startsWith(file, Purpose.READING + "/");
  }

  static boolean isOn(SourceFile file) {
    return startsWith(file, "");
  }

  private static boolean startsWith(SourceFile file, String start) {
    return file.hiddenNames().text(HiddenNames.SEAL).filter(s -> s.startsWith(start)).isPresent();
  }

  private static String origin(Purpose purpose, SourceFile source) {
    String name = String.valueOf(source.path().getFileName()).toLowerCase(Locale.ROOT);
    return purpose + "/" + Integer.toHexString(name.hashCode()) + "/";
  }

  /** The workbook's own part holds the seal, so only its tabs and its other names count. */
  private static String checksum(
      SourceFile file, List<String> parts, IOFunction<String, Long> checksums, WorkbookXml workbook)
      throws IOException {
    List<String> content =
        parts.stream()
            .map(PartNames::key)
            .filter(part -> !BOOKKEEPING.matcher(part).matches())
            .filter(part -> !part.equals(PartNames.key(file.workbookPart())))
            .sorted()
            .toList();
    StringBuilder names = new StringBuilder(workbook.sheetNames().toString());
    for (Element name : workbook.names()) {
      if (!name.getAttribute("name").equals(HiddenNames.SEAL)) {
        names.append(name.getAttribute("name")).append(name.getTextContent());
      }
    }
    return checksum(content, checksums, names.toString());
  }

  private static String checksum(
      List<String> parts, IOFunction<String, Long> checksums, String more) throws IOException {
    CRC32C checksum = new CRC32C();
    for (String part : parts) {
      checksum.update((part + " " + checksums.apply(part) + " ").getBytes(StandardCharsets.UTF_8));
    }
    checksum.update(more.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}
