package org.drplanner.workbook.read.problem;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.poi.ss.util.CellAddress;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Doubt;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.TablePlace;
import org.drplanner.workbook.read.TablePlace.Label;
import org.drplanner.workbook.schema.InputSheet;
import org.jspecify.annotations.Nullable;

/**
 * Formulas by which the spreadsheet itself can tell that the inputs are no longer as they were
 * read. Each watches a small area, so an edit makes it compute only one or two of them again.
 */
final class ChangeChecks {
  /** How far past a table's last name a new one is noticed. */
  private static final int MARGIN = 30;

  private static final int MOST_CELLS_IN_A_BLOCK = 20_000;
  private static final int MOST_BLOCKS = 125;
  private static final int MOST_CELLS_IN_A_LINE = 250;
  private static final int MOST_CELLS_SPELT = 5_000;
  private static final int MOST_LETTERS = 60;

  /** In one sum, a larger spread of figures would hide a change in the smallest. */
  private static final double WIDEST_SPREAD = 1e7;

  private static final int MOST_CELLS_WATCHED_SINGLY = 40;

  private final Grid grid;

  /** Where the header row meets the column of names. */
  private final CellAddress corner;

  private final List<String> formulas;

  private ChangeChecks(Grid grid, CellAddress corner, List<String> formulas) {
    this.grid = grid;
    this.corner = corner;
    this.formulas = formulas;
  }

  /** Each formula is 0 until its area changes, or its sheet comes or goes. */
  static List<String> of(
      Map<InputSheet, Grid> grids, Map<InputSheet, TablePlace> places, int version) {
    List<String> formulas = new ArrayList<>();
    for (InputSheet sheet : InputSheet.in(version)) {
      Grid grid = grids.get(sheet);
      TablePlace place = places.get(sheet);
      if (grid == null) {
        formulas.add("1*" + exists(sheet.title()));
      } else if (place != null) {
        new ChangeChecks(grid, new CellAddress(place.headerRow(), place.nameColumn()), formulas)
            .watch(sheet, place);
        if (sheet.need(version) == InputSheet.Need.OPTIONAL) {
          // References follow a sheet that is renamed, but the next run would pass over it.
          formulas.add("1-" + exists(grid.name()));
        }
      } else if (grid.filledRows().isEmpty()) {
        new ChangeChecks(grid, CellAddress.A1, formulas)
            .add(new Area(0, 0, MARGIN, MARGIN), check -> check.formula(0));
      }
    }
    return formulas;
  }

  private static String exists(String sheet) {
    return "ISREF(" + byName(sheet) + ")";
  }

  private static String byName(String sheet) {
    return "INDIRECT(ADDRESS(1,1,1,1,\"" + sheet.replace("\"", "\"\"") + "\"))";
  }

  /** Whether another sheet has taken this one's name. Where CELL cannot tell, it is taken as no. */
  private String isReplaced() {
    return "IFERROR(1*(CELL(\"filename\",%s)<>CELL(\"filename\",%s)),0)"
        .formatted(byName(grid.name()), new CellRef(grid.name(), corner.formatAsString()));
  }

  private void watch(InputSheet sheet, TablePlace place) {
    formulas.add(isReplaced());
    int top = place.headerRow();
    int names = place.nameColumn();
    int bottom = place.rows().stream().mapToInt(Label::position).reduce(top, Math::max);
    int left = place.columns().stream().mapToInt(Label::position).reduce(names, Math::min);
    int right = place.columns().stream().mapToInt(Label::position).reduce(names, Math::max);
    watchLine(new Area(top, left, top, withMargin(right, column -> grid.cell(top, column))));
    watchLine(new Area(top, names, withMargin(bottom, row -> grid.cell(row, names)), names));
    Area body = new Area(top + 1, names + 1, bottom, right);
    if (sheet.matrix().isPresent()
        && left == names
        && !(body.size() <= MOST_CELLS_SPELT && hasWords(body))) {
      watchInBlocks(body);
    } else {
      place.columns().stream()
          .filter(label -> label.listed() || sheet == InputSheet.SCENARIOS)
          .forEach(
              label -> watchLine(new Area(top + 1, label.position(), bottom, label.position())));
    }
  }

  /** The margin ends before a formula, such as a total or today's date. */
  private static int withMargin(int last, IntFunction<@Nullable Cell> cellAt) {
    for (int next = last + 1; next <= last + MARGIN; next++) {
      Cell cell = cellAt.apply(next);
      if (cell != null && cell.origin() != Cell.Origin.TYPED) {
        return next - 1;
      }
    }
    return last + MARGIN;
  }

  private boolean hasWords(Area area) {
    return cellsOf(area).stream().anyMatch(cell -> cell.isText() && cell.text().length() > 1);
  }

  /** Weighing every cell of a huge matrix would hold up a full recalculation for seconds. */
  private void watchInBlocks(Area body) {
    boolean huge = body.size() > (long) MOST_BLOCKS * MOST_CELLS_IN_A_BLOCK;
    int rows =
        1
            + (huge
                ? body.height() / MOST_BLOCKS
                : MOST_CELLS_IN_A_BLOCK / Math.max(1, body.width()));
    int letters = body.size() <= MOST_CELLS_SPELT ? 1 : 0;
    for (int row = body.firstRow(); row <= body.lastRow(); row += rows) {
      Area block = body.overlap(new Area(row, 0, row + rows - 1, body.lastColumn()));
      add(block, check -> huge ? check.roughFormula() : check.formula(letters));
    }
  }

  /** The pieces of a long line share a cell, so that nothing can be inserted between them. */
  private void watchLine(Area wanted) {
    Area line = wanted.overlap(Area.SHEET);
    boolean singly = line.size() <= MOST_CELLS_WATCHED_SINGLY && spread(line) > WIDEST_SPREAD;
    int step = singly ? 1 : MOST_CELLS_IN_A_LINE;
    int reach = singly ? 0 : step;
    for (int at = 0; at < line.size(); at += step) {
      int row = line.firstRow() + (line.width() == 1 ? at : 0);
      int column = line.firstColumn() + (line.width() == 1 ? 0 : at);
      add(
          line.overlap(new Area(row, column, row + reach, column + reach)),
          check -> check.formula(MOST_LETTERS));
    }
  }

  private double spread(Area area) {
    DoubleSummaryStatistics sizes =
        cellsOf(area).stream()
            .mapToDouble(cell -> Math.abs(cell.number()))
            .filter(size -> size > 0)
            .summaryStatistics();
    return sizes.getCount() == 0 ? 1 : sizes.getMax() / sizes.getMin();
  }

  /** An area whose values we do not all know is not watched: it could only raise false alarms. */
  private void add(Area area, Function<AreaCheck, String> formula) {
    List<Cell> cells = cellsOf(area);
    boolean hidesValues =
        grid.valuesUnderMerges().stream()
            .anyMatch(cell -> area.hasRow(cell.row()) && area.hasColumn(cell.column()));
    if (!area.isEmpty() && !hidesValues && cells.stream().allMatch(this::isKnown)) {
      formulas.add(formula.apply(new AreaCheck(grid, area, cells)) + "+" + hasMoved(area));
    }
  }

  /** A reference follows cells that are cut or pushed aside, so their place in the table counts. */
  private String hasMoved(Area area) {
    CellAddress first = new CellAddress(area.firstRow(), area.firstColumn());
    return String.format(
        Locale.ROOT,
        "IFERROR(1-(ROW(%s)-ROW(%s)=%d)*(COLUMN(%1$s)-COLUMN(%2$s)=%d),1)",
        new CellRef(grid.name(), first.formatAsString()),
        new CellRef(grid.name(), corner.formatAsString()),
        first.getRow() - corner.getRow(),
        first.getColumn() - corner.getColumn());
  }

  private boolean isKnown(Cell cell) {
    return switch (cell.kind()) {
      case NUMBER, LOGICAL -> true;
      case TEXT -> cell.doubt() != Doubt.ONLY_A_CHECK_BOX;
      case ERROR, UNCOMPUTED -> false;
    };
  }

  private List<Cell> cellsOf(Area area) {
    List<Cell> cells = new ArrayList<>();
    for (int row = area.firstRow(); row <= area.lastRow(); row++) {
      if (area.width() == 1) {
        Optional.ofNullable(grid.cell(row, area.firstColumn())).ifPresent(cells::add);
      } else {
        grid.row(row).stream().filter(cell -> area.hasColumn(cell.column())).forEach(cells::add);
      }
    }
    return cells;
  }
}
