package org.drplanner.workbook.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.drplanner.workbook.file.CompoundFile.Contents;
import org.drplanner.workbook.file.RefusedFileException.Reason;
import org.w3c.dom.Element;

/**
 * A workbook as it was at the moment of opening. Whatever the file is, its parts are those of a
 * plain .xlsx package: an encrypted file is decrypted and an .xls is converted, both in memory.
 *
 * @param stamp of the file when it was opened
 * @param workbook the root of the workbook's own part, only to be read
 * @param sheets in the order of the tabs
 */
public record SourceFile(
    Path path,
    Stamp stamp,
    FileKind kind,
    Optional<Encryption> encryption,
    Parts parts,
    String workbookPart,
    Element workbook,
    List<SheetEntry> sheets)
    implements Closeable {
  private static SourceFile of(Path path, Stamp stamp, Contents contents) throws IOException {
    Parts parts = new Parts(contents.zip());
    String part = Sniffer.workbookPart(parts);
    FileKind kind = contents.converted() ? FileKind.XLS : Sniffer.kind(parts, part);
    Element workbook = parts.parse(part);
    if (!Xml.MAIN.equals(workbook.getNamespaceURI())) {
      boolean strict = String.valueOf(workbook.getNamespaceURI()).contains("purl.oclc.org");
      throw new RefusedFileException(strict ? Reason.STRICT : Reason.DAMAGED);
    }
    List<SheetEntry> sheets = listSheets(workbook, parts.relationships(part));
    return new SourceFile(path, stamp, kind, contents.encryption(), parts, part, workbook, sheets);
  }

  /**
   * Reads the file, and does not keep it open.
   *
   * @throws RefusedFileException if it is not a workbook that we read
   * @throws IOException if it is missing or cannot be read
   */
  public static SourceFile open(Path path, PasswordSource passwords) throws IOException {
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "this is a folder, not a workbook");
    }
    if (Files.size(path) > Parts.MOST_UNPACKED_BYTES) {
      throw new RefusedFileException(Reason.TOO_LARGE);
    }
    Snapshot snapshot = Snapshot.of(path);
    try {
      Stamp stamp = Stamp.of(snapshot.open());
      Contents contents =
          Sniffer.isCompoundFile(snapshot)
              ? new CompoundFile(path, passwords).unwrap(snapshot)
              : new Contents(snapshot, false, Optional.empty());
      return of(path, stamp, contents);
    } catch (IOException | RuntimeException e) {
      snapshot.close();
      throw e;
    }
  }

  /** A plain package that was never a file. */
  public static SourceFile inMemory(byte[] zip) throws IOException {
    Contents contents = new Contents(Snapshot.of(zip), false, Optional.empty());
    return of(Path.of(""), Stamp.ABSENT, contents);
  }

  private static List<SheetEntry> listSheets(Element workbook, List<Relationship> relationships)
      throws IOException {
    Map<String, Relationship> links = new HashMap<>();
    relationships.forEach(link -> links.put(link.id(), link));
    HiddenNames marks = new HiddenNames(workbook);
    List<SheetEntry> found = new ArrayList<>();
    for (Element sheet : Xml.items(workbook, "sheets")) {
      String name = sheet.getAttribute("name");
      Relationship link = links.get(sheet.getAttributeNS(Xml.RELATIONSHIPS, "id"));
      String part = link == null ? "" : link.target();
      boolean worksheet = link != null && link.kind().equals("worksheet");
      boolean visible = List.of("", "visible").contains(sheet.getAttribute("state"));
      boolean ours = worksheet && marks.isOurs(found.size(), name);
      found.add(new SheetEntry(name, part, worksheet, visible, ours));
    }
    if (found.isEmpty()) {
      throw new RefusedFileException(Reason.DAMAGED);
    }
    return List.copyOf(found);
  }

  /** Opens a file that we saved from this one, and asks nobody for its password. */
  public SourceFile openCopy(Path copy) throws IOException {
    return open(copy, encryption.map(Encryption::asPasswordSource).orElse(PasswordSource.NONE));
  }

  /** POI's streaming reader of this workbook. */
  public XSSFReader reader() throws IOException, OpenXML4JException {
    return new XSSFReader(OPCPackage.open(new PoiSource(parts, workbookPart)));
  }

  /** A part that the workbook links to, such as {@code styles} or {@code sharedStrings}. */
  public Optional<String> relatedPart(String relationshipKind) throws IOException {
    return parts.related(workbookPart, relationshipKind);
  }

  /** Whether its owner has forbidden adding and removing sheets. */
  public boolean isStructureProtected() {
    return Xml.isTrue(Xml.childOrEmpty(workbook, "workbookProtection"), "lockStructure");
  }

  /** Whether Excel asks for a password before it allows changes to be saved. */
  public boolean isWriteReserved() {
    Element sharing = Xml.childOrEmpty(workbook, "fileSharing");
    return sharing.hasAttribute("reservationPassword") || sharing.hasAttribute("hashValue");
  }

  public boolean wasSavedByLibreOffice() {
    return Xml.childOrEmpty(workbook, "fileVersion").getAttribute("appName").equals("Calc");
  }

  public HiddenNames hiddenNames() {
    return new HiddenNames(workbook);
  }

  @Override
  public void close() throws IOException {
    parts.close();
  }
}
