package org.drplanner.workbook.sync;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.Relationship;
import org.drplanner.workbook.read.TablePlace;
import org.drplanner.workbook.save.WorkbookEdit;
import org.jspecify.annotations.Nullable;

/** The sheet of one matrix. A first pass finds its free room, and a second writes it anew. */
final class GrowingSheet {
  private final Parts parts;
  private final String part;
  private final TablePlace place;
  private final BitSet takenRows = new BitSet();
  private final BitSet takenColumns = new BitSet();
  private final List<ExcelTable> ownTables = new ArrayList<>();
  private final int modelIndex;
  private final XmlNode sheet;
  private @Nullable SheetRow modelRow;

  GrowingSheet(Parts parts, String part, TablePlace place) throws IOException {
    this.parts = parts;
    this.part = part;
    this.place = place;
    modelIndex = Band.modelAmong(place.rows()).orElse(place.headerRow() + 1);
    sheet = PartReader.read(parts, part, this::survey);
    sheet.all("mergeCell").forEach(merged -> take(Area.parseRange(merged.get("ref"))));
    for (Relationship link : parts.relationships(part)) {
      if (link.kind().equals("table") && !link.external()) {
        survey(new ExcelTable(link.target(), PartReader.read(parts, link.target(), row -> {})));
      }
    }
  }

  boolean isProtected() {
    return sheet.child("sheetProtection").filter(lock -> lock.isTrue("sheet")).isPresent();
  }

  Growth roomFor(List<String> rowNames, List<String> columnNames) {
    return new Growth(
        place,
        Band.place(rowNames, place.rows(), place.headerRow(), takenRows),
        Band.place(columnNames, place.columns(), place.nameColumn(), takenColumns));
  }

  void grow(Growth growth, WorkbookEdit edit) {
    ColumnFormats formats = new ColumnFormats(sheet);
    formats.extendTo(growth.columns());
    CellRules.extend(sheet, growth);
    sheet
        .child("dimension")
        .ifPresent(
            used -> used.set("ref", Area.parseRange(used.get("ref")).spanning(growth.area())));
    sheet.child("autoFilter").ifPresent(filter -> extendFilter(filter, growth));
    for (ExcelTable table : ownTables) {
      if (table.extend(growth)) {
        edit.replace(table.part(), table.xml()::writePart);
      }
    }
    sheet.child("sheetData").orElseThrow().stream(out -> writeRows(out, growth, formats));
    edit.replace(part, sheet::writePart);
  }

  private void writeRows(Writer out, Growth growth, ColumnFormats formats) throws IOException {
    SheetRow model = modelRow == null ? new SheetRow(sheet.make("row"), modelIndex) : modelRow;
    RowWriter rows = new RowWriter(out, growth, model, formats);
    PartReader.read(parts, part, rows::write);
    rows.finish();
  }

  // A sort moves only the filter's own columns, so it must have the new ones too.
  private void extendFilter(XmlNode filter, Growth growth) {
    Area area = Area.parseRange(filter.get("ref"));
    if (area.firstRow() == place.headerRow() && !area.overlap(growth.area()).isEmpty()) {
      int bottom = growth.rows().extend(area.lastRow());
      Band columns = growth.columns();
      int right =
          columns.isEmpty() ? area.lastColumn() : Math.max(area.lastColumn(), columns.last());
      filter.set("ref", new Area(area.firstRow(), area.firstColumn(), bottom, right));
    }
  }

  private void survey(SheetRow row) {
    if (row.index() == modelIndex) {
      modelRow = row;
    }
    row.cells()
        .forEach(
            (column, cell) -> {
              if (SheetRow.isFilled(cell)) {
                take(new Area(row.index(), column, row.index(), column));
              }
            });
  }

  private void survey(ExcelTable table) {
    if (table.holds(place)) {
      ownTables.add(table);
      take(table.totals());
    } else {
      take(table.area());
    }
  }

  // A title above the header is in no column's way.
  private void take(Area area) {
    if (!area.isEmpty() && area.lastRow() >= place.headerRow()) {
      takenRows.set(area.firstRow(), area.lastRow() + 1);
      takenColumns.set(area.firstColumn(), area.lastColumn() + 1);
    }
  }
}
