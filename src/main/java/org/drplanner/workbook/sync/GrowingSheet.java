package org.drplanner.workbook.sync;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IOConsumer;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.Relationship;
import org.drplanner.workbook.file.SheetXml;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.read.TablePlace;
import org.drplanner.workbook.save.WorkbookEdit;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The sheet of one matrix. A first pass finds the free cells, and a second rewrites it. */
final class GrowingSheet {
  private final Parts parts;
  private final String part;
  private final TablePlace place;
  private final BitSet takenRows = new BitSet();
  private final BitSet takenColumns = new BitSet();
  private final List<ExcelTable> ownTables = new ArrayList<>();
  private final int modelIndex;
  private final Element sheet;
  private @Nullable SheetRow modelRow;

  GrowingSheet(Parts parts, String part, TablePlace place) throws IOException {
    this.parts = parts;
    this.part = part;
    this.place = place;
    modelIndex = NewLines.modelAmong(place.rows()).orElse(place.headerRow() + 1);
    sheet = SheetRow.readAll(parts, part, this::survey);
    Xml.items(sheet, "mergeCells")
        .forEach(merged -> take(Area.parseRange(merged.getAttribute("ref"))));
    for (Relationship link : parts.relationships(part)) {
      if (link.kind().equals("table") && !link.external()) {
        survey(new ExcelTable(link.target(), parts.parse(link.target())));
      }
    }
  }

  boolean isProtected() {
    return Xml.child(sheet, "sheetProtection")
        .filter(lock -> Xml.isTrue(lock, "sheet"))
        .isPresent();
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
    Xml.child(sheet, "dimension")
        .ifPresent(
            used ->
                Xml.set(
                    used,
                    "ref",
                    Area.parseRange(used.getAttribute("ref")).spanning(growth.area())));
    List<Area> sortable = new ArrayList<>();
    Optional<Element> filter = Xml.child(sheet, "autoFilter").filter(this::filtersTheMatrix);
    if (filter.isPresent()) {
      Area area = extended(Area.parseRange(filter.get().getAttribute("ref")), growth);
      Xml.set(filter.get(), "ref", area);
      edit.moveName(place.sheet(), XSSFName.BUILTIN_FILTER_DB, area);
      sortable.add(area);
    }
    for (ExcelTable table : ownTables) {
      if (table.extend(growth)) {
        edit.replace(table.part(), out -> out.write(Xml.toBytes(table.xml())));
      }
      sortable.add(table.area());
    }
    edit.replace(part, out -> SheetXml.write(sheet, rows -> writeRows(rows, growth, formats), out));
    return growth.columns().isEmpty()
        || sortable.stream().allMatch(area -> area.hasColumn(growth.columns().last()));
  }

  private void writeRows(IOConsumer<Element> out, Growth growth, ColumnFormats formats)
      throws IOException {
    SheetRow model =
        modelRow == null ? new SheetRow(Xml.create(sheet, "row"), modelIndex) : modelRow;
    RowWriter rows = new RowWriter(out, growth, model, formats);
    SheetRow.readAll(parts, part, rows::write);
    rows.finish();
  }

  private boolean filtersTheMatrix(Element filter) {
    if (filter.getAttribute("ref").isEmpty()) {
      return false;
    }
    Area area = Area.parseRange(filter.getAttribute("ref"));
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

  // Cells above the header, such as a title, do not block a new column.
  private void take(Area area) {
    if (!area.isEmpty() && area.lastRow() >= place.headerRow()) {
      takenRows.set(area.firstRow(), area.lastRow() + 1);
      takenColumns.set(area.firstColumn(), area.lastColumn() + 1);
    }
  }
}
