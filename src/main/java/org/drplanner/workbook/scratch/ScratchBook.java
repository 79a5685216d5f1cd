package org.drplanner.workbook.scratch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.drplanner.workbook.style.CellText;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;

/** Sheets and their styles, and the package that holds them. */
public final class ScratchBook {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String RELATIONSHIP = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-";
  private static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

  static final String NAMESPACES =
      " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\" xmlns:r=\"" + RELATIONSHIP + '"';

  private final StyleSheet styles = new StyleSheet();
  private final List<ScratchSheet> sheets = new ArrayList<>();

  public ScratchSheet addSheet(String name, Palette tab) {
    sheets.add(new ScratchSheet(name, tab, styles));
    return sheets.get(sheets.size() - 1);
  }

  /** The index of the look among this workbook's cell formats. */
  public int styleOf(Look look) {
    return styles.indexOf(look, "");
  }

  /** The workbook as an .xlsx file. */
  public byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      // It is read back at once, and never reaches a disk.
      zip.setLevel(Deflater.NO_COMPRESSION);
      new Packer(zip).pack();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The entries inside an element, or nothing without any. */
  static String list(String element, List<String> entries) {
    return entries.isEmpty()
        ? ""
        : "<" + element + ">" + String.join("", entries) + "</" + element + ">";
  }

  private String workbookXml() {
    List<String> entries = new ArrayList<>();
    List<String> printTitles = new ArrayList<>();
    for (ScratchSheet sheet : sheets) {
      int index = entries.size();
      entries.add(
          "<sheet name=\""
              + CellText.forXml(sheet.name())
              + "\" sheetId=\""
              + (index + 1)
              + "\" r:id=\"rId"
              + (index + 1)
              + "\"/>");
      if (sheet.frozenRows() > 0) {
        String rows =
            "'"
                + sheet.name().replace("'", "''")
                + "'!$"
                + sheet.frozenRows()
                + ":$"
                + sheet.frozenRows();
        printTitles.add(
            "<definedName name=\"_xlnm.Print_Titles\" localSheetId=\""
                + index
                + "\">"
                + CellText.forXml(rows)
                + "</definedName>");
      }
    }
    return "<workbook"
        + NAMESPACES
        + "><bookViews><workbookView/></bookViews>"
        + list("sheets", entries)
        + list("definedNames", printTitles)
        + "</workbook>";
  }

  /** A part's relationship to another, given by its path from the first one's folder. */
  private record Link(String kind, String target) {}

  private final class Packer {
    private final ZipOutputStream zip;
    private final StringBuilder types = new StringBuilder();
    private int chartCount;

    Packer(ZipOutputStream zip) {
      this.zip = zip;
    }

    void pack() throws IOException {
      List<Link> links = new ArrayList<>();
      for (ScratchSheet sheet : sheets) {
        links.add(packSheet(sheet, links.size() + 1));
      }
      links.add(new Link("styles", "styles.xml"));
      part("xl/styles.xml", "spreadsheetml.styles", DECLARATION + styles.toXml());
      part("xl/workbook.xml", "spreadsheetml.sheet.main", DECLARATION + workbookXml());
      relate("xl/_rels/workbook.xml.rels", links);
      relate("_rels/.rels", List.of(new Link("officeDocument", "xl/workbook.xml")));
      entry(
          "[Content_Types].xml",
          DECLARATION
              + "<Types xmlns=\""
              + SCHEMAS
              + "package/2006/content-types\"><Default Extension=\"rels\" ContentType=\""
              + TYPE
              + "package.relationships+xml\"/>"
              + types
              + "</Types>");
    }

    private Link packSheet(ScratchSheet sheet, int number) throws IOException {
      part(
          "xl/worksheets/sheet" + number + ".xml",
          "spreadsheetml.worksheet",
          DECLARATION + sheet.toXml());
      List<Link> charts = new ArrayList<>();
      for (String chart : sheet.charts()) {
        chartCount++;
        part("xl/charts/chart" + chartCount + ".xml", "drawingml.chart", chart);
        charts.add(new Link("chart", "../charts/chart" + chartCount + ".xml"));
      }
      if (!charts.isEmpty()) {
        part("xl/drawings/drawing" + number + ".xml", "drawing", sheet.drawing());
        relate("xl/drawings/_rels/drawing" + number + ".xml.rels", charts);
        relate(
            "xl/worksheets/_rels/sheet" + number + ".xml.rels",
            List.of(new Link("drawing", "../drawings/drawing" + number + ".xml")));
      }
      return new Link("worksheet", "worksheets/sheet" + number + ".xml");
    }

    private void part(String name, String type, String content) throws IOException {
      types.append(
          "<Override PartName=\"/"
              + name
              + "\" ContentType=\""
              + TYPE
              + "officedocument."
              + type
              + "+xml\"/>");
      entry(name, content);
    }

    private void relate(String name, List<Link> links) throws IOException {
      StringBuilder xml =
          new StringBuilder(
              DECLARATION + "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">");
      int number = 0;
      for (Link link : links) {
        xml.append(
            "<Relationship Id=\"rId"
                + ++number
                + "\" Type=\""
                + RELATIONSHIP
                + "/"
                + link.kind()
                + "\" Target=\""
                + link.target()
                + "\"/>");
      }
      entry(name, xml + "</Relationships>");
    }

    private void entry(String name, String content) throws IOException {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content.getBytes(StandardCharsets.UTF_8));
    }
  }
}
