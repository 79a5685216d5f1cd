package org.drplanner.workbook.sync;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFName;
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
    modelIndex = NewLines.modelAmong(place.rows()).orElse(place.headerRow() + 1);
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
        NewLines.place(rowNames, place.rows(), place.headerRow(), takenRows),
        NewLines.place(columnNames, place.columns(), place.nameColumn(), takenColumns));
  }

  /** Returns whether the new columns would move with the old ones when the matrix is sorted. */
  boolean grow(Growth growth, WorkbookEdit edit) throws IOException {
    ColumnFormats formats = new ColumnFormats(sheet);
    formats.extendTo(growth.columns());
    CellRules.extend(sheet, growth);
    sheet
        .child("dimension")
        .ifPresent(
            used -> used.set("ref", Area.parseRange(used.get("ref")).spanning(growth.area())));
    List<Area> sortable = new ArrayList<>();
    Optional<XmlNode> filter = sheet.child("autoFilter").filter(this::filtersTheMatrix);
    if (filter.isPresent()) {
      Area area = extended(Area.parseRange(filter.get().get("ref")), growth);
      filter.get().set("ref", area);
      edit.moveName(place.sheet(), XSSFName.BUILTIN_FILTER_DB, area);
      sortable.add(area);
    }
    for (ExcelTable table : ownTables) {
      if (table.extend(growth)) {
        edit.replace(table.part(), table.xml()::writePart);
      }
      sortable.add(table.area());
    }
    sheet.child("sheetData").orElseThrow().stream(out -> writeRows(out, growth, formats));
    edit.replace(part, sheet::writePart);
    return growth.columns().isEmpty()
        || sortable.stream().allMatch(area -> area.hasColumn(growth.columns().last()));
  }

  private void writeRows(Writer out, Growth growth, ColumnFormats formats) throws IOException {
    SheetRow model = modelRow == null ? new SheetRow(sheet.make("row"), modelIndex) : modelRow;
    RowWriter rows = new RowWriter(out, growth, model, formats);
    PartReader.read(parts, part, rows::write);
    rows.finish();
  }

  private boolean filtersTheMatrix(XmlNode filter) {
    if (filter.get("ref").isEmpty()) {
      return false;
    }
    Area area = Area.parseRange(filter.get("ref"));
    return area.firstRow() == place.headerRow() && area.hasColumn(place.nameColumn());
  }

  // A sort moves only the filter's own columns. So it should have the new ones, and no neighbour's.
  private static Area extended(Area filter, Growth growth) {
    NewLines columns = growth.columns();
    boolean widen = !columns.isEmpty() && growth.leadsToNewColumns(filter.lastColumn());
    return new Area(
        filter.firstRow(),
        filter.firstColumn(),
        growth.rows().extend(filter.lastRow()),
        widen ? Math.max(filter.lastColumn(), columns.last()) : filter.lastColumn());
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
