package org.drplanner.workbook.read.table;

import java.util.List;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.text.Quantity;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.read.text.UnitWords;

/**
 * What a cell says of figures in other cells: a unit, or words that are not understood.
 *
 * @param wholeTable whether it is a title or a footnote, which may be meant for other sheets too
 */
public record StatedUnit(Cell source, Unit unit, boolean wholeTable) {
  /** One statement, or none where the words say nothing. */
  public static List<StatedUnit> of(Cell source, Unit unit) {
    return unit.equals(Unit.NONE) ? List.of() : List.of(new StatedUnit(source, unit, false));
  }

  /** From words in or beside a name, which can only be about its figures. */
  public static List<StatedUnit> inLabel(Cell source, String words, Quantity quantity) {
    return of(source, UnitWords.inLabel(words, quantity));
  }

  /** The nearer statements come first. */
  public static List<StatedUnit> both(List<StatedUnit> nearer, List<StatedUnit> further) {
    if (nearer.isEmpty() || further.isEmpty()) {
      return nearer.isEmpty() ? further : nearer;
    }
    return Stream.concat(nearer.stream(), further.stream()).toList();
  }

  /** The same, without what it says of scores and rankings. */
  public StatedUnit withoutScore() {
    return unit.score()
        ? new StatedUnit(source, Unit.NONE.withUnknown(unit.unknown()), wholeTable)
        : this;
  }
}
