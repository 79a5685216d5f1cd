package org.drplanner.workbook.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.drplanner.workbook.style.CellText;

/**
 * A sheet whose cells are kept as markup, and spliced in when POI writes the rest. That takes a
 * fraction of the memory and time of POI's cell objects, and unlike SXSSF it needs no temporary
 * file, which would be a plain copy of an encrypted workbook's results.
 */
final class StreamedSheet extends XSSFSheet {
  private static final class Line {
    final StringBuilder cells = new StringBuilder();
    int lastColumn = -1;
    double height;
  }

  private final List<Line> lines = new ArrayList<>();

  int rows() {
    return lines.size();
  }

  /** In points; 0 until it is set. */
  double height(int row) {
    return line(row).height;
  }

  void setHeight(int row, double points) {
    line(row).height = points;
  }

  /** A row's cells must come from left to right. */
  void addCell(int row, int column, int style, Entry entry) {
    Line line = line(row);
    if (column <= line.lastColumn) {
      throw new IllegalStateException("Row " + row + " already reaches column " + column);
    }
    line.lastColumn = column;
    StringBuilder cell = line.cells.append("<c r=\"");
    cell.append(CellReference.convertNumToColString(column)).append(row + 1);
    cell.append("\" s=\"").append(style).append('"');
    if (entry.number() != null) {
      cell.append("><v>").append(entry.number()).append("</v></c>");
    } else if (entry.text().isEmpty()) {
      cell.append("/>");
    } else {
      cell.append(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
      cell.append(CellText.forXml(CellText.shorten(entry.text(), CellText.LONGEST)));
      cell.append("</t></is></c>");
    }
  }

  @Override
  protected void write(OutputStream out) throws IOException {
    if (lines.isEmpty()) {
      super.write(out);
      return;
    }
    int lastColumn = lines.stream().mapToInt(line -> line.lastColumn).max().orElseThrow();
    setDimensionOverride(new CellRangeAddress(0, lines.size() - 1, 0, lastColumn));
    ByteArrayOutputStream shell = new ByteArrayOutputStream();
    super.write(shell);
    String[] around = shell.toString(UTF_8).split("<sheetData/>", 2);
    out.write((around[0] + "<sheetData>").getBytes(UTF_8));
    for (int row = 0; row < lines.size(); row++) {
      Line line = lines.get(row);
      String height =
          line.height == 0 ? "" : " ht=\"" + Math.ceil(line.height) + "\" customHeight=\"1\"";
      out.write(
          ("<row r=\"" + (row + 1) + "\"" + height + ">" + line.cells + "</row>").getBytes(UTF_8));
    }
    out.write(("</sheetData>" + around[1]).getBytes(UTF_8));
  }

  private Line line(int row) {
    while (lines.size() <= row) {
      lines.add(new Line());
    }
    return lines.get(row);
  }
}
