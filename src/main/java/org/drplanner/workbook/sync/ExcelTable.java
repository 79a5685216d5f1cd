package org.drplanner.workbook.sync;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.read.TablePlace;
import org.w3c.dom.Element;

/**
 * A range made with Excel's Format as Table. One that holds a matrix grows with it, since sorting
 * it would otherwise part the old columns from the new.
 */
record ExcelTable(String part, Element xml) {
  private static final int LONGEST_HEADER = 255;

  Area area() {
    return Area.parseRange(xml.getAttribute("ref"));
  }

  boolean holds(TablePlace place) {
    Area area = area();
    return area.firstRow() == place.headerRow() && area.hasColumn(place.nameColumn());
  }

  /** The rows of its built-in totals, which may be none. */
  Area totals() {
    Area area = area();
    int rows = Xml.number(xml, "totalsRowCount", 0);
    return new Area(
        area.lastRow() - rows + 1, area.firstColumn(), area.lastRow(), area.lastColumn());
  }

  /** Returns whether it changed. */
  boolean extend(Growth growth) {
    Area before = area();
    if (!List.of("", "worksheet").contains(xml.getAttribute("tableType"))) {
      return false;
    }
    int bottom = totals().isEmpty() ? growth.rows().extend(before.lastRow()) : before.lastRow();
    int right = addColumns(growth.columns()) ? growth.columns().last() : before.lastColumn();
    Xml.set(xml, "ref", new Area(before.firstRow(), before.firstColumn(), bottom, right));
    for (Element filter : Xml.descendants(xml, "autoFilter")) {
      int lastFiltered = bottom - Xml.number(xml, "totalsRowCount", 0);
      Xml.set(
          filter, "ref", new Area(before.firstRow(), before.firstColumn(), lastFiltered, right));
    }
    return !area().equals(before);
  }

  // Excel offers to repair a table whose headers are not exactly its columns' distinct names.
  private boolean addColumns(NewLines columns) {
    if (columns.isEmpty()
        || columns.first() != area().lastColumn() + 1
        || Xml.number(xml, "headerRowCount", 1) == 0) {
      return false;
    }
    Element list = Xml.child(xml, "tableColumns").orElseThrow();
    List<Element> old = Xml.children(list);
    Set<String> taken = new HashSet<>();
    old.forEach(column -> taken.add(column.getAttribute("name").toLowerCase(Locale.ROOT)));
    for (String name : columns.names()) {
      if (name.length() > LONGEST_HEADER || !taken.add(headerOf(name).toLowerCase(Locale.ROOT))) {
        return false;
      }
    }
    int id = old.stream().mapToInt(column -> Xml.number(column, "id", 0)).max().orElse(0);
    Element model = old.get(Math.min(columns.model() - area().firstColumn(), old.size() - 1));
    for (String name : columns.names()) {
      Element column = Xml.set(Xml.append(list, "tableColumn"), "id", ++id);
      Xml.set(column, "name", headerOf(name));
      Xml.copyAttributes(model, column, "headerRowDxfId", "dataDxfId", "totalsRowDxfId");
    }
    Xml.set(list, "count", Xml.children(list).size());
    return true;
  }

  private static String headerOf(String name) {
    return CellText.escape(name).replace("\n", "_x000a_").replace("\t", "_x0009_");
  }
}
