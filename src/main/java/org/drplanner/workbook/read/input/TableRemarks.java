package org.drplanner.workbook.read.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.Merges;
import org.drplanner.workbook.read.table.StatedUnit;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Periods;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.read.text.UnitWords;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.Matrix;
import org.drplanner.workbook.schema.Setting;

/**
 * The text round a table, in titles, footnotes and a row of units, and the units that it states.
 */
public final class TableRemarks {
  private static final int MOST_REMARKS = 10_000;
  private static final int LONGEST_REMARK = 2_000;
  private static final int WORDS_IN_A_LABEL = 4;
  private static final int WORDS_IN_A_PHRASE = 8;
  private static final Pattern ALL = Pattern.compile("\\W*all\\b.*", Pattern.DOTALL);
  private static final Pattern OF_COSTS = Pattern.compile("cost|price|budget");
  private static final Pattern OF_LOSSES = Pattern.compile("loss|impact|importance");
  private static final Pattern OF_MONEY =
      Pattern.compile("cost|price|budget|amount|\\p{Sc}|eur|usd|gbp|chf");

  private record Remark(Cell cell, String text, Area span, boolean wholeTable) {
    long words() {
      return 1 + text.chars().filter(Character::isWhitespace).count();
    }
  }

  private final Grid grid;
  private final Area table;
  private final List<Cell> headers;
  private final int version;
  private final List<Remark> remarks = new ArrayList<>();
  private final Map<Dimension, List<Remark>> tellingByMeasure = new EnumMap<>(Dimension.class);

  /**
   * Sorts the remarks into those on a column and those on the whole table.
   *
   * @param table from the header's row to the last item's
   * @param cells the filled cells that are no header, item or total
   */
  public TableRemarks(Grid grid, Area table, List<Cell> headers, Stream<Cell> cells, int version) {
    this.grid = grid;
    this.table = table;
    this.headers = headers;
    this.version = version;
    Merges merges = new Merges(grid);
    cells
        .filter(
            cell -> cell.isText() && cell.text().length() <= LONGEST_REMARK && !labelsAFigure(cell))
        .limit(MOST_REMARKS)
        .sorted(Comparator.comparingInt(cell -> Math.abs(cell.row() - table.firstRow())))
        .forEach(cell -> add(cell, merges));
  }

  /** As "Turnover (£m)" does in a block above the table. */
  private boolean labelsAFigure(Cell cell) {
    Cell next = grid.cell(cell.row(), cell.column() + 1);
    return next != null && next.isNumber() && !table.hasRow(cell.row());
  }

  private void add(Cell cell, Merges merges) {
    String text = Names.fold(Names.of(cell));
    Area span =
        merges
            .over(cell.row(), cell.column())
            .orElse(new Area(cell.row(), cell.column(), cell.row(), cell.column()));
    boolean standsApart =
        Math.abs(cell.row() - table.firstRow()) > 1
            && grid.row(cell.row()).size() == 1
            && text.contains(" ");
    boolean wholeTable =
        cell.column() <= table.firstColumn()
            || cell.column() > table.lastColumn()
            || standsApart
            || ALL.matcher(text).matches();
    remarks.add(new Remark(cell, text, span, wholeTable));
  }

  /** The units that they state for the figures of a column, the nearest first. */
  public List<StatedUnit> unitsFor(int column, ExpectedValue expected) {
    List<StatedUnit> stated = new ArrayList<>();
    for (Remark remark : tellingByMeasure.computeIfAbsent(expected.dimension(), this::telling)) {
      Unit unit =
          remark.wholeTable()
              ? onTable(remark, column, expected)
              : onColumn(remark, column, expected);
      boolean amongRows =
          remark.cell().row() > table.firstRow() + 1
              && remark.cell().row() < table.lastRow()
              && table.hasColumn(remark.cell().column());
      if (amongRows && unit.changesFigures()) {
        unit = unclearReach(unit, "rows");
      }
      if (unit.saysAnything()) {
        stated.add(new StatedUnit(remark.cell(), unit, remark.wholeTable()));
      }
    }
    stated.sort(Comparator.comparing(StatedUnit::wholeTable));
    return stated;
  }

  /**
   * Those that may say something of a unit, so that a wide matrix need not weigh them all again.
   */
  private List<Remark> telling(Dimension dimension) {
    return remarks.stream().filter(remark -> tells(remark, dimension)).toList();
  }

  private boolean tells(Remark remark, Dimension dimension) {
    boolean sentence =
        remark.words() > WORDS_IN_A_PHRASE && remark.cell().row() != table.firstRow() + 1;
    return Periods.isStatedIn(remark.text())
        || UnitWords.inRemark(remark.text(), dimension).saysAnything()
        || (!sentence && UnitWords.read(remark.text(), dimension).saysAnything());
  }

  private Unit onColumn(Remark remark, int column, ExpectedValue expected) {
    Dimension dimension = expected.dimension();
    boolean over = remark.span().hasColumn(column);
    if (!over && !(dimension.isCost() && runsOnTo(remark, column))) {
      return Unit.NONE;
    }
    boolean unitsRow = remark.cell().row() == table.firstRow() + 1;
    boolean label = unitsRow || remark.words() <= WORDS_IN_A_LABEL;
    boolean several =
        remark.span().lastColumn() > remark.span().firstColumn()
            || expected.scope() instanceof Setting;
    Unit unit =
        several
            ? UnitWords.readIfItSuits(remark.text(), dimension)
            : UnitWords.read(remark.text(), dimension);
    boolean ofTime = !dimension.mayBeMoney() && Periods.isStatedIn(remark.text());
    unit = label || ofTime || isPlain(unit) ? unit : UnitWords.inRemark(remark.text(), dimension);
    if (!over) {
      return unit.multiplies()
              && OF_MONEY.matcher(remark.text()).find()
              && remark.text().contains(" ")
          ? unclearReach(unit, "columns")
          : Unit.NONE;
    }
    return unitsRow ? unit : withoutIdlePercent(unit, dimension);
  }

  /** Whether nothing stands between it and the column, so that its text may be meant to run on. */
  private boolean runsOnTo(Remark remark, int column) {
    boolean merged = remark.span().lastColumn() > remark.span().firstColumn();
    return !merged
        && remark.cell().column() < column
        && grid.row(remark.cell().row()).stream()
            .noneMatch(cell -> cell.column() > remark.cell().column() && cell.column() <= column)
        && headers.stream()
            .noneMatch(header -> header.column() != column && opensWith(remark, header));
  }

  private Unit onTable(Remark remark, int column, ExpectedValue expected) {
    String text = remark.text();
    Dimension dimension = expected.dimension();
    boolean named = text.contains(Names.fold(expected.title()));
    if (!named
        && headers.stream()
            .anyMatch(header -> header.column() != column && opensWith(remark, header))) {
      return Unit.NONE;
    }
    Unit strict = UnitWords.readIfItSuits(text, dimension);
    Unit unit =
        withoutIdlePercent(
            isPlain(strict) ? strict : UnitWords.inRemark(text, dimension), dimension);
    if (dimension == Dimension.COUNT) {
      boolean quantities =
          unit.changesFigures()
              && (named || (expected.scope() == Matrix.E && !OF_MONEY.matcher(text).find()));
      return quantities ? unclearReach(unit, "figures") : Unit.NONE;
    }
    // Where losses are only scores, a title about amounts is not about them.
    boolean aboutLosses =
        named
            || OF_LOSSES.matcher(text).find()
            || (version > Format.PAPER && !OF_COSTS.matcher(text).find());
    return dimension == Dimension.LOSS && !aboutLosses && !unit.score() ? Unit.NONE : unit;
  }

  private boolean opensWith(Remark remark, Cell header) {
    String stem = Heading.of(header).stem();
    return header.column() > table.firstColumn()
        && stem.length() > 2
        && !Annotations.isOwnHeader(stem)
        && remark.text().matches("(?s)\\W*" + Pattern.quote(stem) + "\\b.*");
  }

  private static boolean isPlain(Unit unit) {
    return !unit.isFaulty() && !unit.wordsLeft();
  }

  /**
   * A share above 1 is refused anyway, so only a likelihood needs to be told of a distant % sign.
   */
  private static Unit withoutIdlePercent(Unit unit, Dimension dimension) {
    return unit.percent() && dimension != Dimension.FREQUENCY ? Unit.NONE : unit;
  }

  private static Unit unclearReach(Unit unit, String of) {
    return unit.isFaulty()
        ? unit
        : Unit.faulty(
            "may be in "
                + unit.name()
                + ", but not for which "
                + of
                + ". Put the unit after each header that it is for, or write the figures in full.");
  }
}
