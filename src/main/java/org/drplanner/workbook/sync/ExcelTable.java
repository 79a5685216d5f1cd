package org.drplanner.workbook.sync;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.read.TablePlace;
import org.drplanner.workbook.style.CellText;

/**
 * A range made with Excel's Format as Table. One that holds a matrix grows with it, since sorting
 * it would otherwise part the old columns from the new.
 */
record ExcelTable(String part, XmlNode xml) {
  private static final int LONGEST_HEADER = 255;

  Area area() {
    return Area.parseRange(xml.get("ref"));
  }

  boolean holds(TablePlace place) {
    Area area = area();
    return area.firstRow() == place.headerRow() && area.hasColumn(place.nameColumn());
  }

  /** The rows of its built-in totals, which may be none. */
  Area totals() {
    Area area = area();
    int rows = xml.number("totalsRowCount", 0);
    return new Area(
        area.lastRow() - rows + 1, area.firstColumn(), area.lastRow(), area.lastColumn());
  }

  /** Returns whether it changed. */
  boolean extend(Growth growth) {
    Area before = area();
    if (!List.of("", "worksheet").contains(xml.get("tableType"))) {
      return false;
    }
    int bottom = totals().isEmpty() ? growth.rows().extend(before.lastRow()) : before.lastRow();
    int right = addColumns(growth.columns()) ? growth.columns().last() : before.lastColumn();
    xml.set("ref", new Area(before.firstRow(), before.firstColumn(), bottom, right));
    for (XmlNode filter : xml.all("autoFilter")) {
      int lastFiltered = bottom - xml.number("totalsRowCount", 0);
      filter.set("ref", new Area(before.firstRow(), before.firstColumn(), lastFiltered, right));
    }
    return !area().equals(before);
  }

  // Excel offers to repair a table whose headers are not exactly its columns' distinct names.
  private boolean addColumns(NewLines columns) {
    if (columns.isEmpty()
        || columns.first() != area().lastColumn() + 1
        || xml.number("headerRowCount", 1) == 0) {
      return false;
    }
    XmlNode list = xml.child("tableColumns").orElseThrow();
    List<XmlNode> old = List.copyOf(list.children());
    Set<String> taken = new HashSet<>();
    old.forEach(column -> taken.add(column.get("name").toLowerCase(Locale.ROOT)));
    for (String name : columns.names()) {
      if (name.length() > LONGEST_HEADER || !taken.add(headerOf(name).toLowerCase(Locale.ROOT))) {
        return false;
      }
    }
    int id = old.stream().mapToInt(column -> column.number("id", 0)).max().orElse(0);
    XmlNode model = old.get(Math.min(columns.model() - area().firstColumn(), old.size() - 1));
    for (String name : columns.names()) {
      XmlNode column = list.add("tableColumn").set("id", ++id).set("name", headerOf(name));
      column.copy(model, "headerRowDxfId", "dataDxfId", "totalsRowDxfId");
    }
    list.set("count", list.children().size());
    return true;
  }

  private static String headerOf(String name) {
    return CellText.escape(name).replace("\n", "_x000a_").replace("\t", "_x0009_");
  }
}
