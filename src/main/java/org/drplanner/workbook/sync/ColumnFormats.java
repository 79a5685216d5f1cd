package org.drplanner.workbook.sync;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The widths and default styles of a sheet's columns, which the file keeps as runs. */
final class ColumnFormats {
  private final XmlNode sheet;
  private final List<XmlNode> runs = new ArrayList<>();

  ColumnFormats(XmlNode sheet) {
    this.sheet = sheet;
    // Not at any depth: the anchor of a check box has elements called col too.
    sheet.children().stream()
        .filter(child -> child.is("cols"))
        .forEach(list -> runs.addAll(list.children()));
  }

  /** Empty if the column has no style of its own. */
  String styleOf(int column) {
    return runAt(column).map(run -> run.get("style")).orElse("");
  }

  double widthOf(int column) {
    return Double.parseDouble(
        runAt(column)
            .map(run -> run.get("width"))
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
    List<XmlNode> changed = new ArrayList<>();
    for (XmlNode run : runs) {
      addPart(changed, run, run.number("min", 1), Math.min(run.number("max", 1), first - 1));
      addPart(changed, run, Math.max(run.number("min", 1), last + 1), run.number("max", 1));
    }
    XmlNode added = sheet.make("col");
    runAt(columns.model()).ifPresent(model -> added.copy(model, "customWidth", "style"));
    added.set("width", widthOf(columns.model()));
    addPart(changed, added, first, last);
    changed.sort(Comparator.comparingInt(run -> run.number("min", 1)));

    XmlNode all = sheet.child("cols").orElseThrow();
    sheet.children().removeIf(child -> child.is("cols") && !child.equals(all));
    all.children().clear();
    all.children().addAll(changed);
    runs.clear();
    runs.addAll(changed);
  }

  private String defaultWidth() {
    return sheet
        .child("sheetFormatPr")
        .map(format -> format.get("defaultColWidth"))
        .filter(ColumnFormats::isSize)
        .orElse("9.140625");
  }

  private Optional<XmlNode> runAt(int column) {
    return runs.stream()
        .filter(run -> run.number("min", 1) <= column + 1 && column + 1 <= run.number("max", 1))
        .findFirst();
  }

  private static void addPart(List<XmlNode> runs, XmlNode run, int min, int max) {
    if (min <= max) {
      runs.add(run.copyOfTag().set("min", min).set("max", max));
    }
  }
}
