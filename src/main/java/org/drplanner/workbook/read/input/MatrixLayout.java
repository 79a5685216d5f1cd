package org.drplanner.workbook.read.input;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.table.Merges;
import org.drplanner.workbook.read.table.NameIndex;
import org.drplanner.workbook.read.table.SplitHeaders;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.schema.Axis;
import org.drplanner.workbook.schema.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Where a matrix's names are, found by where the names of its lists turn up.
 *
 * @param transposed whether the schema's columns run down the sheet
 * @param headers the filled cells of the header, joined where it is written over two rows
 */
public record MatrixLayout(int headerRow, int nameColumn, boolean transposed, List<Cell> headers) {
  /** The column of names is looked for among this many filled cells of each row. */
  private static final int MOST_LEADING_CELLS = 20;

  /** A header whose every name is split over two rows is looked for among this many filled rows. */
  private static final int ROWS_NEAR_THE_TOP = 8;

  /**
   * One way round: the more names it recognises the better, and a header row with something in it
   * breaks a tie.
   */
  private record Guess(MatrixLayout layout, int score) {}

  /** A row or column that holds names, and how many different ones. */
  private record Vote(int position, int count) {
    static final Vote NONE = new Vote(-1, 0);
  }

  public static MatrixLayout find(
      Matrix matrix, Grid grid, NameIndex rows, NameIndex columns, Diagnostics diagnostics) {
    Guess upright = guess(grid, rows, columns, false);
    Guess turned = guess(grid, columns, rows, true);
    if (upright.score() == 0 && turned.score() == 0) {
      return withoutNames(matrix, grid);
    }
    if (upright.score() == turned.score() && upright.layout().sameCorner(turned.layout())) {
      checkDirection(matrix, grid, upright.layout(), diagnostics);
    }
    return turned.score() > upright.score() ? turned.layout() : upright.layout();
  }

  private boolean sameCorner(MatrixLayout other) {
    return headerRow == other.headerRow && nameColumn == other.nameColumn;
  }

  private static Guess guess(Grid grid, NameIndex down, NameIndex across, boolean transposed) {
    Vote header = bestRow(grid, across);
    Vote names = bestColumn(grid, down, header.position());
    int row = header.count() > 0 ? header.position() : rowAboveNames(grid, down, names);
    int column = names.count() > 0 ? names.position() : columnBeforeNames(grid, across, header);
    boolean headerInNameColumn =
        header.count() == 1 && names.count() > 0 && firstName(grid.row(row), across) == column;
    boolean hasHeaders = grid.row(row).stream().anyMatch(cell -> cell.column() > column);
    int score =
        row < 0 || column < 0 || headerInNameColumn
            ? 0
            : 2 * (header.count() + names.count()) + (hasHeaders ? 1 : 0);
    return new Guess(
        new MatrixLayout(row, column, transposed, headersIn(grid, row, across)), score);
  }

  private static Vote bestRow(Grid grid, NameIndex names) {
    Vote best = Vote.NONE;
    int tried = 0;
    for (int row : grid.filledRows()) {
      int count = count(headersIn(grid, row, names), names);
      best = count > best.count() ? new Vote(row, count) : best;
      if (++tried == Annotations.MOST_TITLE_ROWS || best.count() == names.size()) {
        break;
      }
    }
    return best;
  }

  private static Vote bestColumn(Grid grid, NameIndex names, int headerRow) {
    Map<Integer, BitSet> found = new TreeMap<>();
    for (int row : grid.filledRows().tailSet(headerRow, false)) {
      List<Cell> cells = grid.row(row);
      for (Cell cell : cells.subList(0, Math.min(cells.size(), MOST_LEADING_CELLS))) {
        int index = names.findLabel(cell);
        if (index != NameIndex.UNKNOWN) {
          found.computeIfAbsent(cell.column(), any -> new BitSet()).set(index);
        }
      }
    }
    Vote best = Vote.NONE;
    for (Map.Entry<Integer, BitSet> column : found.entrySet()) {
      int count = column.getValue().cardinality();
      best = count > best.count() ? new Vote(column.getKey(), count) : best;
    }
    return best;
  }

  private static List<Cell> headersIn(Grid grid, int row, NameIndex names) {
    List<Cell> single = Merges.shownInRow(grid, row);
    int count = count(single, names);
    boolean nearTop =
        grid.filledRows().stream().limit(ROWS_NEAR_THE_TOP).anyMatch(each -> each == row);
    if (count == names.size() || (count == 0 && !nearTop)) {
      return single;
    }
    List<Cell> split =
        SplitHeaders.endingIn(grid, row, cell -> names.findLabel(cell) != NameIndex.UNKNOWN);
    return count(split, names) > Math.max(count, count(Merges.shownInRow(grid, row - 1), names))
        ? split
        : single;
  }

  private static int count(List<Cell> cells, NameIndex names) {
    return (int)
        cells.stream()
            .mapToInt(names::findLabel)
            .filter(index -> index != NameIndex.UNKNOWN)
            .distinct()
            .count();
  }

  private static MatrixLayout upright(Grid grid, int headerRow, int nameColumn) {
    return new MatrixLayout(headerRow, nameColumn, false, Merges.shownInRow(grid, headerRow));
  }

  /** With no name to go by, the header is the widest row above the first named one. */
  private static int rowAboveNames(Grid grid, NameIndex down, Vote names) {
    if (names.count() == 0) {
      return -1;
    }
    int header = -1;
    long widest = 0;
    for (int row : grid.filledRows()) {
      Cell name = grid.cell(row, names.position());
      if (name != null && down.findLabel(name) != NameIndex.UNKNOWN) {
        return header < 0 ? row - 1 : header;
      }
      long width =
          grid.row(row).stream()
              .filter(cell -> cell.column() > names.position() && !cell.isDate())
              .filter(cell -> !cell.isText() || !Annotations.isData(cell))
              .count();
      if (width > 0 && width >= widest) {
        header = row;
        widest = width;
      }
    }
    return header;
  }

  /** With no name to go by, the names are in the nearest column of text before the first header. */
  private static int columnBeforeNames(Grid grid, NameIndex across, Vote header) {
    if (header.count() == 0) {
      return -1;
    }
    int first = firstName(grid.row(header.position()), across);
    int column = -1;
    for (int row : grid.filledRows().tailSet(header.position(), true)) {
      Cell cell = grid.row(row).get(0);
      Cell label = grid.cell(header.position(), cell.column());
      boolean own = label != null && Annotations.isOwnHeader(Names.of(label));
      column = cell.column() < first && !own && column < 0 ? cell.column() : column;
    }
    return column < 0 ? first - 1 : column;
  }

  private static int firstName(List<Cell> row, NameIndex names) {
    return row.stream()
        .filter(cell -> names.findLabel(cell) != NameIndex.UNKNOWN)
        .mapToInt(Cell::column)
        .findFirst()
        .orElse(-1);
  }

  /** A matrix that is still empty, or whose names are all wrong. */
  private static MatrixLayout withoutNames(Matrix matrix, Grid grid) {
    Cell wide = null;
    Cell last = null;
    for (int row : grid.filledRows().stream().limit(Annotations.MOST_TITLE_ROWS).toList()) {
      List<Cell> cells = grid.row(row);
      last = cells.get(0);
      if (opensWith(last, matrix.rows()) && (last.text().contains("\\") || cells.size() > 1)) {
        return upright(grid, row, last.column());
      }
      wide = wide == null && cells.size() > 1 && !cells.get(1).isDate() ? last : wide;
    }
    Cell corner = wide == null ? last : wide;
    if (corner == null) {
      return upright(grid, 0, 0);
    }
    // A blank corner leaves the header starting one column after the names.
    Integer next = grid.filledRows().higher(corner.row());
    int firstBelow = next == null ? corner.column() : grid.row(next).get(0).column();
    return upright(grid, corner.row(), Math.min(corner.column(), firstBelow));
  }

  /** The same names on both sides fit either way round, so only the corner can tell. */
  private static void checkDirection(
      Matrix matrix, Grid grid, MatrixLayout layout, Diagnostics diagnostics) {
    Cell corner = grid.cell(layout.headerRow, layout.nameColumn);
    if (corner != null && opensWith(corner, matrix.columns())) {
      diagnostics.error(
          corner,
          "The names fit either way round, and the corner %s suggests that the matrix is on its"
              + " side. Put each %s in a row, and write \"%2$s\" in the corner.",
          Names.quoted(corner),
          matrix.rows().noun());
    } else if (!opensWith(corner, matrix.rows())) {
      diagnostics.warn(
          grid.name(),
          "The names fit either way round, so each row is taken as one %s. If that is right, write"
              + " \"%1$s\" in the corner cell.",
          matrix.rows().noun());
    }
  }

  private static boolean opensWith(@Nullable Cell corner, Axis axis) {
    return corner != null && Names.key(corner).startsWith(Names.key(axis.noun()));
  }
}
