package org.drplanner.workbook.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.usermodel.TableStyleInfo;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.file.Relationship;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Xml;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The ranges formatted as tables, which formulas refer to by name, as in Prices[Cost]. */
final class ExcelTables {
  private final SourceFile file;
  private @Nullable List<Table> tables;

  ExcelTables(SourceFile file) {
    this.file = file;
  }

  @Nullable Table find(String name) {
    if (tables == null) {
      tables = read();
    }
    return tables.stream().filter(t -> t.getName().equalsIgnoreCase(name)).findAny().orElse(null);
  }

  private List<Table> read() {
    List<Table> found = new ArrayList<>();
    try {
      for (SheetEntry sheet : file.sheets().stream().filter(SheetEntry::worksheet).toList()) {
        for (Relationship link : file.parts().relationships(sheet.part())) {
          if (link.kind().equals("table") && !link.external()) {
            Element table = file.parts().parse(link.target());
            found.add(new ExcelTable(sheet.name(), Area.parse(table.getAttribute("ref")), table));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found;
  }

  private record ExcelTable(String sheet, Area area, Element table) implements Table {
    @Override
    public String getName() {
      return table.getAttribute("displayName");
    }

    @Override
    public String getSheetName() {
      return sheet;
    }

    @Override
    public int getStartColIndex() {
      return area.firstColumn();
    }

    @Override
    public int getStartRowIndex() {
      return area.firstRow();
    }

    @Override
    public int getEndColIndex() {
      return area.lastColumn();
    }

    @Override
    public int getEndRowIndex() {
      return area.lastRow();
    }

    @Override
    public int findColumnIndex(String header) {
      List<Element> columns = Xml.items(table, "tableColumns");
      // In a formula, an apostrophe escapes the character after it.
      String name = header.replaceAll("'(.)", "$1");
      for (int index = 0; index < columns.size(); index++) {
        if (Markup.unescape(columns.get(index).getAttribute("name")).equalsIgnoreCase(name)) {
          return index;
        }
      }
      return -1;
    }

    @Override
    public int getHeaderRowCount() {
      return table.getAttribute("headerRowCount").equals("0") ? 0 : 1;
    }

    @Override
    public int getTotalsRowCount() {
      return table.getAttribute("totalsRowCount").equals("1") ? 1 : 0;
    }

    @Override
    public boolean isHasTotalsRow() {
      return getTotalsRowCount() > 0;
    }

    @Override
    public boolean contains(CellReference cell) {
      return area.hasRow(cell.getRow()) && area.hasColumn(cell.getCol());
    }

    @Override
    public String getStyleName() {
      return "";
    }

    @Override
    public @Nullable TableStyleInfo getStyle() {
      return null;
    }
  }
}
