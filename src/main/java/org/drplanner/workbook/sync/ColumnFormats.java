package org.drplanner.workbook.sync;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;

/** The widths and default styles of a sheet's columns, which the file keeps as runs. */
final class ColumnFormats {
  private final Element sheet;
  private final List<Element> runs = new ArrayList<>();

  ColumnFormats(Element sheet) {
    this.sheet = sheet;
    // Not at any depth: the anchor of a check box has elements called col too.
    lists().forEach(list -> runs.addAll(Xml.children(list)));
  }

  /** Empty if the column has no style of its own. */
  String styleOf(int column) {
    return runAt(column).map(run -> run.getAttribute("style")).orElse("");
  }

  double widthOf(int column) {
    return Double.parseDouble(
        runAt(column)
            .map(run -> run.getAttribute("width"))
            .filter(ColumnFormats::isSize)
            .orElse(defaultWidth()));
  }

  /** False for an absent width or height, and for the zero of a hidden row or column. */
  static boolean isSize(String attribute) {
    return !attribute.matches("[0.]*");
  }

  /** Makes the new columns like their model, and visible. */
  void extendTo(NewLines columns) {
    if (columns.isEmpty() || runs.isEmpty()) {
      return;
    }
    // Runs count from 1.
    int first = columns.first() + 1;
    int last = columns.last() + 1;
    List<Element> changed = new ArrayList<>();
    for (Element run : runs) {
      addPart(
          changed, run, Xml.number(run, "min", 1), Math.min(Xml.number(run, "max", 1), first - 1));
      addPart(
          changed, run, Math.max(Xml.number(run, "min", 1), last + 1), Xml.number(run, "max", 1));
    }
    Element added = Xml.create(sheet, "col");
    runAt(columns.model())
        .ifPresent(model -> Xml.copyAttributes(model, added, "customWidth", "style"));
    Xml.set(added, "width", widthOf(columns.model()));
    addPart(changed, added, first, last);
    changed.sort(Comparator.comparingInt(run -> Xml.number(run, "min", 1)));

    List<Element> lists = lists();
    lists.subList(1, lists.size()).forEach(Xml::remove);
    lists.get(0).setTextContent("");
    changed.forEach(lists.get(0)::appendChild);
    runs.clear();
    runs.addAll(changed);
  }

  private List<Element> lists() {
    return Xml.children(sheet).stream()
        .filter(child -> child.getLocalName().equals("cols"))
        .toList();
  }

  private String defaultWidth() {
    return Xml.child(sheet, "sheetFormatPr")
        .map(format -> format.getAttribute("defaultColWidth"))
        .filter(ColumnFormats::isSize)
        .orElse("9.140625");
  }

  private Optional<Element> runAt(int column) {
    return runs.stream()
        .filter(
            run ->
                Xml.number(run, "min", 1) <= column + 1 && column + 1 <= Xml.number(run, "max", 1))
        .findFirst();
  }

  private static void addPart(List<Element> runs, Element run, int min, int max) {
    if (min <= max) {
      Element part = (Element) run.cloneNode(false);
      runs.add(Xml.set(Xml.set(part, "min", min), "max", max));
    }
  }
}
