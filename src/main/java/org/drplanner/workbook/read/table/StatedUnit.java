package org.drplanner.workbook.read.table;

import java.util.List;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.read.text.UnitWords;

/**
 * A unit that a cell states for figures in other cells.
 *
 * @param wholeTable whether it is a title or a footnote, which may be meant for other sheets too
 */
public record StatedUnit(Cell source, Unit unit, boolean wholeTable) {
  /** From words that can only be meant as a unit, such as those in brackets after a header. */
  public static List<StatedUnit> in(Cell cell, String words, Dimension dimension) {
    Unit unit = UnitWords.read(words, dimension);
    return unit.saysAnything() ? List.of(new StatedUnit(cell, unit, false)) : List.of();
  }

  public static List<StatedUnit> inHeader(Cell header, String words, Dimension dimension) {
    // After a header, "min" is as likely to mean the minimum.
    return in(header, words.matches("min\\.?") ? "min or minimum" : words, dimension);
  }

  /** The nearer statements come first. */
  public static List<StatedUnit> both(List<StatedUnit> nearer, List<StatedUnit> further) {
    if (nearer.isEmpty() || further.isEmpty()) {
      return nearer.isEmpty() ? further : nearer;
    }
    return Stream.concat(nearer.stream(), further.stream()).toList();
  }
}
