package org.drplanner.workbook.read.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Cell.Origin;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Words;

/** Recognises a row or a column that sums up the others, by its label or by its formulas. */
public final class Totals {
  private static final Set<String> WORDS =
      Words.words(
          "total totals grandtotal subtotal sum σ ∑ average avg mean count totale totaal totaux"
              + " summe gesamt suma summa somme итого всего 合计 总计 合計 합계");
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?s)(?:(?:grand |sub-? ?)?totals?|sum of|average)\\b.*|.*\\b(?:sub-?)?totals?");
  private static final Pattern OF_ALL =
      Pattern.compile(
          "\\b(?:all|overall|altogether|combined|together|everything|aggregate|ergebnis|insgesamt|gesamt\\w*"
              + "|ensemble|totalt|razem|celkem|yhteensä|toplam)\\b");

  private static final Pattern MAY_ADD = Pattern.compile("(?i)\\+|sum");

  private Totals() {}

  /** Whether it is just a word for a total, as in "Total" or "Sum (USD):". */
  public static boolean isTotalWord(String label) {
    return WORDS.contains(Names.key(Heading.of(label).stem()));
  }

  /** Whether it may be a total's label. So may an item's name, such as "Total loss of site". */
  public static boolean mayBeTotal(String label) {
    String folded = Names.fold(label);
    boolean hinted =
        folded.contains("total") || folded.startsWith("sum") || folded.startsWith("av");
    return isTotalWord(label) || (hinted && PHRASE.matcher(Heading.of(label).stem()).matches());
  }

  /** Whether it speaks of all the others, as "All resources" does. */
  static boolean speaksOfAll(String label) {
    return OF_ALL.matcher(Names.fold(label)).find() || mayBeTotal(label);
  }

  /** Equal but for the rounding of a total that was typed in. */
  static boolean agree(double total, double sum) {
    return Math.abs(total - sum) <= 1e-3 * Math.abs(sum) + 1e-12;
  }

  /**
   * Whether a formula sums, counts or averages other cells of its own column or row. One that does
   * so with cells elsewhere is a figure like any other.
   */
  static boolean sumsUp(Cell cell, boolean column) {
    // Parsing a formula takes time, and most cannot be sums.
    if (cell.origin() != Origin.AGGREGATE
        && cell.grid().formulaText(cell).filter(MAY_ADD.asPredicate()).isEmpty()) {
      return false;
    }
    List<Area> parts = cell.references();
    Predicate<Area> inLine =
        area ->
            column
                ? area.width() == 1 && area.hasColumn(cell.column())
                : area.height() == 1 && area.hasRow(cell.row());
    // One cell of its line may be only a header, by which it looks up figures elsewhere.
    if (cell.origin() == Origin.AGGREGATE
        && parts.stream().anyMatch(inLine.and(area -> area.size() > 1))) {
      return true;
    }
    List<Cell> added =
        parts.stream().allMatch(inLine)
            ? parts.stream().flatMap(area -> cellsIn(cell.grid(), area)).toList()
            : List.of();
    return added.size() > 1
        && added.stream().allMatch(Cell::isNumber)
        && agree(cell.number(), added.stream().mapToDouble(Cell::number).sum());
  }

  private static Stream<Cell> cellsIn(Grid grid, Area area) {
    return area.isEmpty()
        ? Stream.of()
        : grid.filledRows().subSet(area.firstRow(), true, area.lastRow(), true).stream()
            .flatMap(
                row ->
                    area.firstColumn() == area.lastColumn()
                        ? Stream.ofNullable(grid.cell(row, area.firstColumn()))
                        : grid.row(row).stream())
            .filter(cell -> area.hasColumn(cell.column()));
  }
}
