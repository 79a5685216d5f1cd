package org.drplanner.workbook.sync;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;

/** Spreads the validations and conditional formats of the model row and column to the new ones. */
final class CellRules {
  private CellRules() {}

  static void extend(Element sheet, Growth growth) {
    // A cell may have many conditional formats, but only one validation.
    extendAll(Xml.descendants(sheet, "dataValidation"), growth);
    Xml.descendants(sheet, "conditionalFormatting")
        .forEach(format -> extendAll(List.of(format), growth));
  }

  private static void extendAll(List<Element> rules, Growth growth) {
    List<List<Area>> before = rules.stream().map(CellRules::areasOf).toList();
    Area matrix = growth.area();
    // Columns are handled as rows, by transposing.
    List<List<Area>> after = extendDown(before, matrix, growth.skippedColumns(), growth.rows());
    Area skipped = growth.skippedRows().turned();
    after = turned(extendDown(turned(after), matrix.turned(), skipped, growth.columns()));
    for (int i = 0; i < rules.size(); i++) {
      if (!after.get(i).equals(before.get(i))) {
        setAreas(rules.get(i), after.get(i));
      }
    }
  }

  private static List<List<Area>> extendDown(
      List<List<Area>> rules, Area matrix, Area skipped, NewLines rows) {
    Area newRows = new Area(rows.first(), matrix.firstColumn(), rows.last(), matrix.lastColumn());
    List<Area> free = newRows.isEmpty() ? List.of() : newRows.without(skipped);
    for (Area ruled : rules.stream().flatMap(List::stream).toList()) {
      free = free.stream().flatMap(area -> area.without(ruled).stream()).toList();
    }
    List<List<Area>> extended = new ArrayList<>();
    for (List<Area> rule : rules) {
      List<Area> areas = new ArrayList<>(rule);
      for (Area area : rule) {
        if (area.hasRow(rows.model())) {
          Area below = new Area(rows.first(), area.firstColumn(), rows.last(), area.lastColumn());
          free.forEach(room -> add(areas, room.overlap(below)));
        }
      }
      extended.add(areas);
    }
    return extended;
  }

  // The first area keeps its top left cell, to which the rule's formulas are relative.
  private static void add(List<Area> areas, Area added) {
    if (added.isEmpty()) {
      return;
    }
    for (int i = 0; i < areas.size(); i++) {
      Area above = areas.get(i);
      if (above.lastRow() + 1 == added.firstRow()
          && above.firstColumn() == added.firstColumn()
          && above.lastColumn() == added.lastColumn()) {
        areas.set(
            i,
            new Area(above.firstRow(), above.firstColumn(), added.lastRow(), above.lastColumn()));
        return;
      }
    }
    areas.add(added);
  }

  private static List<List<Area>> turned(List<List<Area>> rules) {
    return rules.stream().map(rule -> rule.stream().map(Area::turned).toList()).toList();
  }

  // The rules that Excel 2010 added keep their cells in an element, not an attribute.
  private static List<Area> areasOf(Element rule) {
    String cells =
        Xml.child(rule, "sqref").map(Element::getTextContent).orElse(rule.getAttribute("sqref"));
    return Arrays.stream(cells.split("\\s+", -1))
        .filter(range -> !range.isEmpty())
        .map(Area::parseRange)
        .toList();
  }

  private static void setAreas(Element rule, List<Area> areas) {
    String cells = areas.stream().map(Area::toString).collect(Collectors.joining(" "));
    Xml.child(rule, "sqref")
        .ifPresentOrElse(list -> list.setTextContent(cells), () -> Xml.set(rule, "sqref", cells));
  }
}
