package org.drplanner.workbook.read.table;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.TablePlace;
import org.drplanner.workbook.read.table.Lines.Kind;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Words;

/**
 * A list or a matrix on any sheet: a header row, a column of names, and the cells where their lines
 * meet. It knows nothing of our own sheets and columns.
 */
public final class SheetTable {
  /** How its cells are to be taken. */
  public enum Shape {
    /** Every column holds the same quantity, and a blank is 0. */
    MATRIX,
    /** Each row is one item, which must have a figure. */
    LIST,
    /** Each row is one item, for which a name is enough. */
    NAMES,
    /** The first column may repeat a name, or merge it down several rows. */
    RECORDS
  }

  private final Grid grid;
  private final Shape shape;
  private final int headerRow;
  private final int nameColumn;
  private final List<Cell> headers;
  private final Predicate<Cell> standsForFigure;
  private final Merges merges;
  private final Lines rows = new Lines(this, true);
  private final Lines columns = new Lines(this, false);

  /**
   * Finds the labels of its lines.
   *
   * @param headers the filled cells of the header, joined where it is written over two rows
   * @param standsForFigure whether a cell holds a word that stands for a figure
   */
  public SheetTable(
      Grid grid,
      Shape shape,
      int headerRow,
      int nameColumn,
      List<Cell> headers,
      Predicate<Cell> standsForFigure) {
    this.grid = grid;
    this.shape = shape;
    this.headerRow = headerRow;
    this.nameColumn = nameColumn;
    this.headers = headers;
    this.standsForFigure = standsForFigure;
    merges = new Merges(grid);
    headers.stream()
        .filter(cell -> cell.column() != nameColumn)
        .forEach(cell -> columns.add(cell.column(), cell));
    for (int row : grid.filledRows().tailSet(headerRow, false)) {
      Cell name = grid.cell(row, nameColumn);
      rows.add(
          row, name == null && shape == Shape.RECORDS ? merges.anchorOver(row, nameColumn) : name);
    }
    if (shape == Shape.MATRIX) {
      BitSet unheaded = grid.filledColumns();
      headers.forEach(cell -> unheaded.set(cell.column(), Words.isNoName(cell)));
      unheaded.stream()
          .filter(column -> column != nameColumn)
          .forEach(column -> columns.add(column, null));
    }
  }

  public Grid grid() {
    return grid;
  }

  Shape shape() {
    return shape;
  }

  boolean isMatrix() {
    return shape == Shape.MATRIX;
  }

  public int headerRow() {
    return headerRow;
  }

  public int nameColumn() {
    return nameColumn;
  }

  /** From left to right, the corner included. */
  public List<Cell> headers() {
    return headers;
  }

  public Merges merges() {
    return merges;
  }

  public Lines rows() {
    return rows;
  }

  public Lines columns() {
    return columns;
  }

  /** Whether leaving the cell out could change an answer. */
  public boolean isData(Cell cell) {
    return Annotations.isData(cell) || standsForFigure.test(cell);
  }

  /**
   * Gives a kind to every line that has none yet. Totals go first, as they are no part of other
   * lines.
   */
  public void classify(Usage.Source ofRows, Usage.Source ofColumns, Diagnostics diagnostics) {
    List<LineClassifier> sides =
        List.of(
            new LineClassifier(rows, ofRows, diagnostics),
            new LineClassifier(columns, ofColumns, diagnostics));
    sides.forEach(LineClassifier::markTotals);
    sides.forEach(LineClassifier::markRest);
  }

  /** Sorting a table with its header in the selection leaves items above the header. */
  public void refuseItemsAboveHeader(Predicate<Cell> namesAnItem, Diagnostics diagnostics) {
    for (int row : grid.filledRows().headSet(headerRow)) {
      Cell name = grid.cell(row, nameColumn);
      if (name != null
          && rows.cells(row).anyMatch(cell -> !isMatrix() || isData(cell))
          && namesAnItem.test(name)) {
        diagnostics.error(
            name,
            "%s is above the header in row %d, where it cannot be read. Move its row below.",
            Names.quoted(name),
            headerRow + 1);
      }
    }
  }

  /** Where it lies, with the labels that the caller has matched to its own names. */
  public TablePlace place(
      boolean transposed, List<TablePlace.Label> rowLabels, List<TablePlace.Label> columnLabels) {
    return new TablePlace(
        grid.name(),
        headerRow,
        nameColumn,
        transposed,
        rowLabels,
        columnLabels,
        rows.of(Kind.TOTAL),
        columns.of(Kind.TOTAL),
        grid.lastRow(),
        grid.lastColumn());
  }
}
