package org.drplanner.workbook.read.table;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;

/** Reads a header that is written over two rows, as "Implementation" above "cost" is. */
public final class SplitHeaders {
  /** Longer texts are remarks, and joining them would only take time. */
  private static final int LONGEST = 80;

  private SplitHeaders() {}

  /**
   * The headers of a row and the one above it, from left to right.
   *
   * @param isKnown whether a header is one that the table may have
   */
  public static List<Cell> endingIn(Grid grid, int row, Predicate<Cell> isKnown) {
    NavigableMap<Integer, Cell> above = new TreeMap<>();
    Merges.shownInRow(grid, row - 1).stream()
        .filter(Cell::isText)
        .forEach(cell -> above.put(cell.column(), cell));
    NavigableMap<Integer, Cell> headers = new TreeMap<>(above);
    List<Cell> cells = Merges.shownInRow(grid, row);
    for (Cell cell : cells) {
      Map.Entry<Integer, Cell> top = above.floorEntry(cell.column());
      // A word reaches over the columns to its right, unless it opens the row as a title does.
      boolean reaches =
          top != null && cell.row() == row && (top.getKey() == cell.column() || top.getKey() > 0);
      headers.put(
          cell.column(), top != null && reaches ? joined(top.getValue(), cell, isKnown) : cell);
    }
    return List.copyOf(headers.values());
  }

  private static Cell joined(Cell top, Cell cell, Predicate<Cell> isKnown) {
    String upper = Names.of(top);
    String lower = Names.of(cell);
    if (upper.length() + lower.length() > LONGEST) {
      return cell;
    }
    for (String text : List.of(upper + " " + lower, lower + " " + upper)) {
      if (isKnown.test(cell.withText(text))) {
        return cell.withText(text);
      }
    }
    boolean alone =
        top.column() == cell.column()
            && cell.grid().merges().stream()
                .noneMatch(area -> area.hasRow(top.row()) && area.hasColumn(top.column()));
    boolean unit =
        alone
            && cell.isText()
            && !Annotations.isData(cell)
            && !isKnown.test(cell)
            && isKnown.test(top);
    return unit ? cell.withText(upper + Heading.asUnit(cell)) : cell;
  }
}
