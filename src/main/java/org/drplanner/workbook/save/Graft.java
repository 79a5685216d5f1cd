package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.drplanner.workbook.file.PartNames;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.style.Book;
import org.w3c.dom.Element;

/** Moves whole sheets from other packages into the user's, and takes sheets out of it. */
final class Graft {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final SourceFile host;
  private final PackageEdit edit;
  private final PartGraph graph;
  private final WorkbookXml workbook;
  private final Map<String, String> partOfSheet = new HashMap<>();

  Graft(SourceFile host, PackageEdit edit) throws IOException {
    this.host = host;
    this.edit = edit;
    graph = new PartGraph(edit);
    workbook = new WorkbookXml(edit.edit(host.workbookPart()));
    host.sheets().forEach(sheet -> partOfSheet.put(sheet.name(), sheet.part()));
  }

  WorkbookXml workbook() {
    return workbook;
  }

  String partOf(String sheetName) {
    return Objects.requireNonNull(partOfSheet.get(sheetName));
  }

  Donor donor(Book book) throws IOException {
    return donor(SourceFile.inMemory(book.toBytes()));
  }

  Donor donor(SourceFile file) throws IOException {
    Element styles = file.parts().parse(file.relatedPart("styles").orElseThrow());
    return new Donor(file, new StyleMerger(hostStyles(styles), styles));
  }

  private Element hostStyles(Element donorStyles) throws IOException {
    Optional<String> part = graph.related(host.workbookPart(), "styles");
    if (part.isPresent()) {
      return edit.edit(part.get());
    }
    String added = edit.freeName(PartNames.folderOf(host.workbookPart()) + "styles.xml");
    Element empty = (Element) donorStyles.cloneNode(false);
    edit.put(added, empty);
    graph.attach(host.workbookPart(), added, "styles", TYPE + "styles+xml");
    return empty;
  }

  /** Adds a donor's sheet at this position or, if its name is there, replaces that in its place. */
  void place(Donor donor, SheetEntry sheet, byte[] markup, int position) throws IOException {
    String part = partOfSheet.get(sheet.name());
    if (part == null) {
      part = edit.freeName(PartNames.folderOf(host.workbookPart()) + "worksheets/sheet.xml");
      String link = graph.attach(host.workbookPart(), part, "worksheet", TYPE + "worksheet+xml");
      workbook.insert(position, sheet.name(), link);
      if (!sheet.visible()) {
        workbook.hideSheet(sheet.name());
      }
      partOfSheet.put(sheet.name(), part);
      edit.put(part, markup);
    } else {
      edit.put(part, SheetSettings.carry(host.parts().read(part), markup));
      graph.strip(part);
      workbook.names(sheet.name()).stream().filter(References::isOurName).forEach(Xml::remove);
    }
    graph.copyLinks(donor.file().parts(), sheet.part(), part);
    for (Element name : new WorkbookXml(donor.file().workbook()).names(sheet.name())) {
      String title = name.getAttribute("name");
      if (title.startsWith("_xlnm.")) {
        workbook.define(title, sheet.name(), name.getTextContent(), Xml.isTrue(name, "hidden"));
      }
    }
  }

  /** Renames a sheet that only its own formulas, names and charts refer to. */
  void rename(SheetEntry sheet, String name) throws IOException {
    workbook.rename(sheet.name(), name);
    partOfSheet.put(name, partOfSheet.remove(sheet.name()));
    for (String part : graph.reachableFrom(sheet.part())) {
      if (part.endsWith(".xml") && edit.has(part)) {
        String before = new String(edit.read(part), StandardCharsets.ISO_8859_1);
        String after = SheetHead.deselect(References.renamed(before, sheet.name(), name));
        if (!after.equals(before)) {
          edit.put(part, after.getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
  }

  void remove(SheetEntry sheet) throws IOException {
    workbook.remove(sheet.name());
    graph.detach(host.workbookPart(), sheet.part());
  }

  /** Excel asks to repair a stale calculation chain, but rebuilds a missing one. */
  void dropCalculationChain() throws IOException {
    Optional<String> chain = host.relatedPart("calcChain");
    if (chain.isPresent()) {
      graph.detach(host.workbookPart(), chain.get());
    }
  }
}
