package org.drplanner.workbook.sync;

import java.io.IOException;
import java.util.BitSet;
import org.apache.commons.io.function.IOConsumer;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.read.TablePlace;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.TextSize;
import org.w3c.dom.Element;

/** Passes a sheet's rows on as they are, but for the new names and their formatted, empty cells. */
final class RowWriter {
  private static final double TWO_LINES = 25;

  private final IOConsumer<Element> out;
  private final Growth growth;
  private final TablePlace place;
  private final SheetRow modelRow;
  private final ColumnFormats formats;
  private final BitSet tableRows = new BitSet();
  private int nextNewRow;

  RowWriter(IOConsumer<Element> out, Growth growth, SheetRow modelRow, ColumnFormats formats) {
    this.out = out;
    this.growth = growth;
    this.modelRow = modelRow;
    this.formats = formats;
    place = growth.place();
    place.rows().forEach(label -> tableRows.set(label.position()));
    place.totalRows().forEach(tableRows::set);
    nextNewRow = growth.rows().first();
  }

  void write(SheetRow row) throws IOException {
    writeNewRowsBefore(row.index());
    if (row.index() == place.headerRow()) {
      nameNewColumns(row);
    } else if (growth.rows().holds(row.index())) {
      nameNewRow(row);
      formatNewColumns(row);
      nextNewRow++;
    } else if (tableRows.get(row.index())) {
      formatNewColumns(row);
    }
    out.accept(row.element());
  }

  void finish() throws IOException {
    writeNewRowsBefore(Integer.MAX_VALUE);
  }

  private void writeNewRowsBefore(int index) throws IOException {
    while (nextNewRow < index && growth.rows().holds(nextNewRow)) {
      write(new SheetRow(Xml.create(modelRow.element(), "row"), nextNewRow));
    }
  }

  private void nameNewColumns(SheetRow header) {
    NewLines columns = growth.columns();
    String style = styleOf(header, columns.model());
    for (int column = columns.first(); column <= columns.last(); column++) {
      header.writeName(column, columns.nameAt(column));
      setStyle(header, column, style);
      makeRoom(header.element(), columns.nameAt(column), formats.widthOf(column));
    }
  }

  // A header that is two lines high evidently wraps. Without a height, Excel fits the row itself.
  private static void makeRoom(Element header, String name, double width) {
    double height =
        header.getAttribute("ht").isEmpty() ? 0 : Double.parseDouble(header.getAttribute("ht"));
    if (height >= TWO_LINES) {
      Xml.set(header, "ht", Math.max(height, Math.ceil(TextSize.height(name, Look.HEADER, width))));
    } else if (!Xml.isTrue(header, "customHeight")) {
      header.removeAttribute("ht");
    }
  }

  private void nameNewRow(SheetRow row) {
    row.element().removeAttribute("hidden");
    Xml.copyAttributes(modelRow.element(), row.element(), "s", "customFormat");
    if (Xml.isTrue(modelRow.element(), "customHeight")
        && ColumnFormats.isSize(modelRow.element().getAttribute("ht"))) {
      Xml.copyAttributes(modelRow.element(), row.element(), "ht", "customHeight");
    }
    modelRow
        .cells()
        .subMap(place.nameColumn(), false, growth.lastOldColumn(), true)
        .forEach((column, cell) -> setStyle(row, column, cell.getAttribute("s")));
    row.writeName(place.nameColumn(), growth.rows().nameAt(row.index()));
    setStyle(row, place.nameColumn(), styleOf(modelRow, place.nameColumn()));
  }

  // Where the model has no cell, the row's or the column's own style already serves.
  private void formatNewColumns(SheetRow row) {
    NewLines columns = growth.columns();
    Element model = row.cells().get(columns.model());
    for (int column = columns.first(); model != null && column <= columns.last(); column++) {
      setStyle(row, column, model.getAttribute("s"));
    }
  }

  /** The style that Excel shows: the cell's, else its row's, else its column's. */
  private String styleOf(SheetRow row, int column) {
    Element cell = row.cells().get(column);
    if (cell != null) {
      return cell.getAttribute("s");
    }
    return Xml.isTrue(row.element(), "customFormat")
        ? row.element().getAttribute("s")
        : formats.styleOf(column);
  }

  private void setStyle(SheetRow row, int column, String style) {
    if (row.cells().containsKey(column) || !style.equals(styleOf(row, column))) {
      Xml.set(row.cell(column), "s", style.isEmpty() ? "0" : style);
    }
  }
}
