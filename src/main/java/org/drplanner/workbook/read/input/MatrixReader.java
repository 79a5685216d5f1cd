package org.drplanner.workbook.read.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.drplanner.model.SparseRow;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.TablePlace;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.table.NameIndex;
import org.drplanner.workbook.read.table.Visibility;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Matrix;
import org.jspecify.annotations.Nullable;

/** Reads a matrix's cells, as one sparse row for each item that owns them in the model. */
public final class MatrixReader {
  private final MatrixTable table;
  private final Matrix matrix;
  private final Grid grid;
  private final Context context;
  private final Diagnostics diagnostics;
  private final NameIndex down;
  private final NameIndex across;
  private final MatrixLines rows;
  private final MatrixLines columns;
  private final boolean ownedByRows;

  private final BitSet faulty = new BitSet();
  private final BitSet filled = new BitSet();
  private final MatrixCells cells;
  private @Nullable Boolean surelyHundredths;

  /** Takes the names of what runs down the sheet, and of what runs across it. */
  public MatrixReader(MatrixTable table, NameIndex down, NameIndex across, Context context) {
    this.table = table;
    this.context = context;
    this.down = down;
    this.across = across;
    matrix = table.matrix();
    grid = table.grid();
    diagnostics = context.diagnostics();
    rows = new MatrixLines(grid, table.rows(), table.columns(), down, diagnostics);
    columns = new MatrixLines(grid, table.columns(), table.rows(), across, diagnostics);
    // A subplan holds its own uses of resources, so matrix E is owned by its columns.
    ownedByRows = (matrix == Matrix.E) == table.layout().transposed();
    cells = new MatrixCells(matrix, this::hasFigureAboveOne, context);
  }

  /** Takes the keys of the headers on the lists, which may be repeated beside the matrix. */
  public MatrixValues read(Set<String> ownHeaders) {
    rows.identify(ownHeaders);
    columns.identify(ownHeaders);
    int nameColumn = table.layout().nameColumn();
    if (columns.itemLabels().stream().allMatch(label -> label.column() > nameColumn)) {
      columns.passOverStraysBefore(nameColumn);
    }
    Set<Integer> repeatedHeaders = passOverRepeatedHeaders();
    MatrixUnits units = new MatrixUnits(table, rows, columns, repeatedHeaders, context);
    List<SparseRow> read = readCells(units);
    cells.checkShares();
    boolean unused =
        matrix.sheet().need(context.version()) == InputSheet.Need.OPTIONAL && filled.isEmpty();
    rows.judgeStrays(unused);
    columns.judgeStrays(unused);
    checkMerges();
    checkAboveHeader();

    Visibility.check(grid, rows.itemLabels(), columns.itemLabels(), diagnostics);
    return new MatrixValues(
        grid,
        read,
        ownedByRows ? rows : columns,
        ownedByRows ? columns : rows,
        faulty,
        filled,
        units,
        cells.conversions(),
        place());
  }

  private Set<Integer> passOverRepeatedHeaders() {
    Set<Integer> repeated = new HashSet<>();
    for (int row : grid.filledRows().tailSet(table.layout().headerRow(), false)) {
      if (rows.item(row) < 0 && isHeaderAgain(row)) {
        rows.passOver(row);
        repeated.add(row);
      }
    }
    return repeated;
  }

  private List<SparseRow> readCells(MatrixUnits units) {
    List<SparseRow.Builder> builders = new ArrayList<>();
    IntStream.range(0, (ownedByRows ? down : across).size())
        .forEach(any -> builders.add(SparseRow.builder()));
    for (int row : grid.filledRows().tailSet(table.layout().headerRow(), false)) {
      int rowItem = rows.item(row);
      if (rowItem != MatrixLines.PASSED_OVER) {
        for (Cell cell : grid.row(row)) {
          readCell(cell, rowItem, units, builders);
        }
      }
    }
    List<SparseRow> built = new ArrayList<>();
    for (int owner = 0; owner < builders.size(); owner++) {
      // Letting go of each builder at once keeps only one copy of a large matrix.
      built.add(builders.set(owner, SparseRow.builder()).build());
    }
    return built;
  }

  private void readCell(
      Cell cell, int rowItem, MatrixUnits units, List<SparseRow.Builder> builders) {
    int columnItem = columns.item(cell.column());
    if (cell.column() == table.layout().nameColumn() || columnItem == MatrixLines.PASSED_OVER) {
      return;
    }
    int owner = ownedByRows ? rowItem : columnItem;
    if (rowItem >= 0 && columnItem >= 0) {
      filled.set(owner);
      int errors = diagnostics.errorCount();
      boolean hopeless = diagnostics.isFull(grid);
      double amount = hopeless ? 0 : cells.amount(cell, units.statedFor(cell.row(), cell.column()));
      if (hopeless || Double.isNaN(amount) || diagnostics.errorCount() > errors) {
        faulty.set(owner);
      } else {
        builders.get(owner).put(ownedByRows ? columnItem : rowItem, amount);
      }
      return;
    }
    if (rowItem < 0 && columns.hasLabel(cell.column())) {
      rows.notice(cell);
    }
    if (columnItem < 0 && rows.hasLabel(cell.row())) {
      columns.notice(cell);
    }
    if (owner >= 0 && table.rows().isData(cell)) {
      faulty.set(owner);
    }
  }

  /** Any figure above 1 shows that the planner does mean hundredths under a (%) heading. */
  private boolean hasFigureAboveOne() {
    if (surelyHundredths == null) {
      surelyHundredths =
          rows.itemLabels().stream()
              .flatMap(label -> grid.row(label.row()).stream())
              .anyMatch(cell -> columns.item(cell.column()) >= 0 && Annotations.amount(cell) > 1);
    }
    return surelyHundredths;
  }

  /** A copy of the header is passed over, but one in another order starts a second matrix. */
  private boolean isHeaderAgain(int row) {
    List<Cell> named =
        grid.row(row).stream()
            .filter(cell -> cell.column() != table.layout().nameColumn() && cell.isText())
            .filter(
                cell -> across.findLabel(cell) != NameIndex.UNKNOWN && !Annotations.isData(cell))
            .toList();
    for (Cell cell : named) {
      if (across.findLabel(cell) != columns.item(cell.column()) && hasItemsBelow(row)) {
        diagnostics.error(
            cell,
            "%s starts a second header, which differs from row %d. Keep the whole matrix under one"
                + " header.",
            Names.quoted(cell),
            table.layout().headerRow() + 1);
        break;
      }
    }
    return !named.isEmpty() && grid.row(row).stream().noneMatch(Annotations::isData);
  }

  private boolean hasItemsBelow(int row) {
    return grid.filledRows().tailSet(row, false).stream().anyMatch(below -> rows.item(below) >= 0);
  }

  private void checkMerges() {
    for (Area merge : grid.merges()) {
      Cell anchor = grid.cell(merge.firstRow(), merge.firstColumn());
      if (anchor != null
          && anchor.column() != table.layout().nameColumn()
          && table.rows().isData(anchor)
          && count(rows, merge.firstRow(), merge.lastRow())
                  * count(columns, merge.firstColumn(), merge.lastColumn())
              > 1) {
        diagnostics.error(
            anchor,
            "%s is merged across several cells, so it could be for each of them or for one."
                + " Unmerge them and fill in each.",
            Names.quoted(anchor));
      }
    }
  }

  private static long count(MatrixLines lines, int first, int last) {
    return IntStream.rangeClosed(first, last).filter(at -> lines.item(at) >= 0).limit(2).count();
  }

  /** Sorting a matrix with its header in the selection leaves rows above the header. */
  private void checkAboveHeader() {
    for (int row : grid.filledRows().headSet(table.layout().headerRow())) {
      Cell name = grid.cell(row, table.layout().nameColumn());
      if (name != null
          && down.findLabel(name) != NameIndex.UNKNOWN
          && grid.row(row).stream()
              .anyMatch(cell -> columns.item(cell.column()) >= 0 && Annotations.isData(cell))) {
        Annotations.refuseAboveHeader(name, table.layout().headerRow(), diagnostics);
      }
    }
  }

  private TablePlace place() {
    MatrixLayout layout = table.layout();
    return new TablePlace(
        grid.name(),
        layout.headerRow(),
        layout.nameColumn(),
        layout.transposed(),
        rows.labels(),
        columns.labels(),
        rows.totals(),
        columns.totals(),
        grid.lastRow(),
        grid.lastColumn());
  }
}
