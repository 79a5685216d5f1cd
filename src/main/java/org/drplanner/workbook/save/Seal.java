package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.cells.SheetLoader;
import org.drplanner.workbook.file.HiddenNames;
import org.drplanner.workbook.file.PartNames;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Stamp;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.style.MarkedCell;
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
  static void put(Purpose purpose, SourceFile source, EarlierResults earlier, PackageEdit edit)
      throws IOException {
    WorkbookXml workbook = new WorkbookXml(edit.edit(source.workbookPart()));
    String cells = purpose == Purpose.READING ? ownSheets(source, earlier).orElse("") : "";
    String content = checksum(source, edit);
    workbook.defineHidden(HiddenNames.SEAL, origin(purpose, source) + cells + "/" + content);
  }

  /**
   * Whether the user has left the copy unchanged. Excel offers to save a file that was only looked
   * at, so a copy for reading may have been saved again, if the user's own sheets are still hidden
   * and every cell is as it was.
   */
  static boolean isUnchanged(SourceFile copy) throws IOException {
    if (isIntact(copy)) {
      return true;
    } else if (!isForReading(copy)) {
      return false;
    }
    EarlierResults results = new EarlierResults(copy);
    String seal = copy.hiddenNames().text(HiddenNames.SEAL).orElseThrow();
    return results.sheets().stream().allMatch(sheet -> sheet.ours() || !sheet.visible())
        && ownSheets(copy, results).filter(cells -> seal.contains("/" + cells + "/")).isPresent();
  }

  /**
   * A checksum of the user's own sheets that a save does not change. Empty if one cannot be read.
   */
  private static Optional<String> ownSheets(SourceFile file, EarlierResults results)
      throws IOException {
    List<SheetEntry> own =
        file.sheets().stream().filter(sheet -> !results.ours().contains(sheet)).toList();
    List<Grid> grids = SheetLoader.peek(file, own, Area.SHEET.height());
    if (grids.size() < own.size()) {
      return Optional.empty();
    }
    StringBuilder content = new StringBuilder();
    for (int i = 0; i < own.size(); i++) {
      Grid grid = grids.get(i);
      content.append(grid.name()).append(objectsOn(file.parts(), own.get(i)));
      grid.cells()
          .forEach(
              cell ->
                  content.append(
                      List.of(cell.row(), cell.column(), MarkedCell.contentOf(grid, cell))));
    }
    return Optional.of(Stamp.of(content.toString()).code());
  }

  /** The words of a sheet's comments, and the number of its charts and shapes. */
  private static String objectsOn(Parts parts, SheetEntry sheet) throws IOException {
    StringBuilder objects = new StringBuilder();
    for (String comments : parts.allRelated(sheet.part(), "comments")) {
      Xml.descendants(parts.parse(comments), "t")
          .forEach(text -> objects.append(text.getTextContent()));
    }
    for (String drawing : parts.allRelated(sheet.part(), "drawing")) {
      objects.append("*".repeat(Xml.children(parts.parse(drawing)).size()));
    }
    return StringUtils.deleteWhitespace(objects.toString());
  }

  /** Whether no program has saved the copy since we did. */
  static boolean isIntact(SourceFile copy) throws IOException {
    PackageEdit unchanged = new PackageEdit(copy.parts());
    Optional<String> seal = copy.hiddenNames().text(HiddenNames.SEAL);
    if (seal.isEmpty()) {
      String comment = copy.parts().tail(OLD_START.length() + 2 * HEX_LENGTH);
      return comment.startsWith(OLD_START + checksum(unchanged, unchanged.names(), ""));
    }
    return seal.get().endsWith("/" + checksum(copy, unchanged));
  }

  /** Whether the copy was made of this workbook, and for this purpose. */
  static boolean matches(SourceFile copy, Purpose purpose, SourceFile source) {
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
  private static String checksum(SourceFile file, PackageEdit edit) throws IOException {
    WorkbookXml workbook = new WorkbookXml(edit.view(file.workbookPart()));
    List<String> content =
        edit.names().stream()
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
    return checksum(edit, content, names.toString());
  }

  private static String checksum(PackageEdit edit, List<String> parts, String more)
      throws IOException {
    CRC32C checksum = new CRC32C();
    for (String part : parts) {
      checksum.update((part + " " + edit.checksum(part) + " ").getBytes(StandardCharsets.UTF_8));
    }
    checksum.update(more.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}
