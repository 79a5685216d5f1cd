package org.drplanner.workbook.read.table;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.table.Lines.Kind;
import org.drplanner.workbook.read.text.Multiples;
import org.drplanner.workbook.read.text.Names;

/**
 * A text round a table: a title, a footnote, a cell in a row of units, or a note beside an item.
 *
 * @param text folded
 * @param span its cell, or the merge that it shows in
 */
record TableNote(Cell cell, String text, int words, Area span, Scope scope) {
  private static final int MOST = 10_000;
  private static final int LONGEST = 2_000;
  private static final Pattern ALL = Pattern.compile("\\W*all\\b.*", Pattern.DOTALL);

  /** What it is about, going by its place. */
  enum Scope {
    COLUMNS,
    TABLE,
    /** It stands beside an item, and may be about that item alone. It converts nothing. */
    UNCERTAIN
  }

  /**
   * Those of a table, the nearest to its header first.
   *
   * @param area from the header to the last item
   */
  static List<TableNote> around(SheetTable table, Area area, IntPredicate isItemRow) {
    Grid grid = table.grid();
    BitSet unread = grid.filledColumns();
    unread.clear(table.nameColumn());
    table.columns().of(Kind.ITEM).forEach(unread::clear);
    IntPredicate inTable = isItemRow.or(row -> row == table.headerRow());
    Stream<TableNote> outside =
        texts(
                table,
                area,
                inTable.negate(),
                cell -> cell.row() > area.firstRow() || !table.headers().contains(cell))
            .map(cell -> outside(table, area, cell));
    Stream<TableNote> beside =
        texts(
                table,
                area,
                row -> !unread.isEmpty() && inTable.test(row),
                cell -> unread.get(cell.column()))
            .map(cell -> beside(table, cell))
            .filter(
                note ->
                    note.scope == Scope.TABLE
                        || !table.columns().labels().containsKey(note.cell.column()));
    return Stream.concat(outside.limit(MOST), beside.limit(MOST))
        .sorted(Comparator.comparingInt(note -> Math.abs(note.cell.row() - area.firstRow())))
        .toList();
  }

  private static Stream<Cell> texts(
      SheetTable table, Area area, IntPredicate rows, Predicate<Cell> cells) {
    return table.grid().filledRows().stream()
        .filter(
            row ->
                rows.test(row)
                    && table.rows().kind(row) != Kind.TOTAL
                    && table.rows().kind(row) != Kind.SKIPPED)
        .flatMap(row -> table.grid().row(row).stream())
        .filter(
            cell ->
                cell.isText()
                    && cell.text().length() <= LONGEST
                    && cells.test(cell)
                    && (area.hasRow(cell.row()) || !labelsAFigure(cell)));
  }

  /** As "Turnover (£m)" does in a block above the table. */
  private static boolean labelsAFigure(Cell cell) {
    Cell next = cell.grid().cell(cell.row(), cell.column() + 1);
    return next != null && next.isNumber();
  }

  private static TableNote outside(SheetTable table, Area area, Cell cell) {
    String text = Names.fold(Names.of(cell));
    boolean standsApart =
        Math.abs(cell.row() - area.firstRow()) > 1
            && cell.grid().row(cell.row()).size() == 1
            && text.contains(" ");
    boolean whole =
        cell.column() <= area.firstColumn()
            || cell.column() > area.lastColumn()
            || standsApart
            || ALL.matcher(text).matches();
    return of(table, cell, text, whole ? Scope.TABLE : Scope.COLUMNS);
  }

  /**
   * Within the table's own rows, only words such as "All amounts in thousands" are about it all.
   */
  private static TableNote beside(SheetTable table, Cell cell) {
    String text = Names.fold(Names.of(cell));
    return of(
        table,
        cell,
        text,
        text.startsWith("all ") && Multiples.inRemark(text).isPresent()
            ? Scope.TABLE
            : Scope.UNCERTAIN);
  }

  private static TableNote of(SheetTable table, Cell cell, String text, Scope scope) {
    Area own = new Area(cell.row(), cell.column(), cell.row(), cell.column());
    return new TableNote(
        cell,
        text,
        Annotations.countWords(text),
        table.merges().over(cell.row(), cell.column()).orElse(own),
        scope);
  }

  /** Whether it opens with "All". */
  boolean isAboutAll() {
    return ALL.matcher(text).matches();
  }
}
