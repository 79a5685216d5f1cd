package org.drplanner.workbook.read.value;

import java.util.List;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.unit.Measure;
import org.drplanner.workbook.read.unit.Unit;
import org.drplanner.workbook.read.unit.UnitWords;

/**
 * A unit that a cell states for figures in other cells.
 *
 * @param wholeTable whether it is a title or a footnote, which may be meant for other sheets too
 */
public record StatedUnit(SheetCell source, Unit unit, boolean wholeTable) {
  /** From words that can only be meant as a unit, such as those in brackets after a header. */
  public static List<StatedUnit> in(Grid grid, Cell cell, String words, Measure measure) {
    Unit unit = UnitWords.read(words, measure);
    return unit.saysAnything()
        ? List.of(new StatedUnit(new SheetCell(grid, cell), unit, false))
        : List.of();
  }

  public static List<StatedUnit> inHeader(Grid grid, Cell header, String words, Measure measure) {
    // After a header, "min" is as likely to mean the minimum.
    return in(grid, header, words.matches("min\\.?") ? "min or minimum" : words, measure);
  }

  /** The nearer statements come first. */
  public static List<StatedUnit> both(List<StatedUnit> nearer, List<StatedUnit> further) {
    if (nearer.isEmpty() || further.isEmpty()) {
      return nearer.isEmpty() ? further : nearer;
    }
    return Stream.concat(nearer.stream(), further.stream()).toList();
  }
}
