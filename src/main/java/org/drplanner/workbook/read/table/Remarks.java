package org.drplanner.workbook.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.table.Lines.Kind;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Multiples;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.OtherSense;
import org.drplanner.workbook.read.text.Periods;
import org.drplanner.workbook.read.text.Quantity;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.read.text.UnitWords;

/**
 * The text round a table, in titles, footnotes and a row of units, and what it says of the figures.
 */
final class Remarks {
  private static final int MOST_REMARKS = 10_000;
  private static final int MOST_SEARCHED_FOR_SENSE = 300;
  private static final int LONGEST_REMARK = 2_000;
  static final int WORDS_IN_A_LABEL = 4;
  private static final int WORDS_IN_A_PHRASE = 8;
  private static final Pattern ALL = Pattern.compile("\\W*all\\b.*", Pattern.DOTALL);
  private static final Pattern OF_COSTS = Pattern.compile("cost|price|budget");
  private static final Pattern OF_LOSSES = Pattern.compile("loss|impact|importance");
  private static final Pattern OF_MONEY =
      Pattern.compile("cost|price|budget|amount|\\p{Sc}|eur|usd|gbp|chf");

  /** What a remark is about, going by its place. */
  private enum Scope {
    COLUMNS,
    TABLE,
    /** It stands beside an item, and may be about that item alone. It is never converted. */
    UNCERTAIN
  }

  private record Remark(Cell cell, String text, int words, Area span, Scope scope) {}

  private final SheetTable table;
  private final Grid grid;
  private final Area area;
  private final List<FigureColumn> figures;
  private final boolean lossesMayBeMoney;
  private final List<Remark> remarks = new ArrayList<>();

  /** Those that say anything of a quantity, so that a wide matrix need not weigh them all again. */
  private final Map<Quantity, List<Remark>> telling = new HashMap<>();

  Remarks(
      SheetTable table,
      List<FigureColumn> figures,
      IntPredicate isItemRow,
      boolean lossesMayBeMoney) {
    this.table = table;
    this.figures = figures;
    this.lossesMayBeMoney = lossesMayBeMoney;
    grid = table.grid();
    List<Integer> columns =
        table.isMatrix()
            ? table.columns().of(Kind.ITEM)
            : table.headers().stream().map(Cell::column).toList();
    area =
        new Area(
            table.headerRow(),
            table.isMatrix() ? table.nameColumn() : columns.get(0),
            table.rows().labels().keySet().stream()
                .filter(isItemRow::test)
                .reduce(table.headerRow(), Math::max),
            columns.stream().reduce(table.nameColumn(), Math::max));
    BitSet unread = grid.filledColumns();
    unread.clear(table.nameColumn());
    table.columns().of(Kind.ITEM).forEach(unread::clear);
    grid.filledRows().stream()
        .filter(
            row -> table.rows().kind(row) != Kind.TOTAL && table.rows().kind(row) != Kind.SKIPPED)
        .flatMap(
            row ->
                isItemRow.test(row) || row == table.headerRow()
                    ? sideNotes(row, unread)
                    : remarksIn(row))
        .limit(MOST_REMARKS)
        .sorted(Comparator.comparingInt(remark -> Math.abs(remark.cell().row() - area.firstRow())))
        .forEach(remarks::add);
  }

  private boolean mayBeRemark(Cell cell) {
    Cell next = grid.cell(cell.row(), cell.column() + 1);
    // "Turnover (£m)", in a block above the table, labels the figure beside it.
    return cell.isText()
        && cell.text().length() <= LONGEST_REMARK
        && (next == null || !next.isNumber() || area.hasRow(cell.row()));
  }

  /**
   * Within the table's own rows, only words such as "All amounts in thousands" are about it all.
   */
  private Stream<Remark> sideNotes(int row, BitSet unread) {
    return unread.isEmpty()
        ? Stream.of()
        : grid.row(row).stream()
            .filter(cell -> unread.get(cell.column()) && mayBeRemark(cell))
            .map(
                cell -> {
                  String text = Names.fold(Names.of(cell));
                  return remark(
                      cell,
                      text,
                      text.startsWith("all ") && Multiples.inRemark(text).isPresent()
                          ? Scope.TABLE
                          : Scope.UNCERTAIN);
                })
            .filter(
                remark ->
                    remark.scope() == Scope.TABLE
                        || !table.columns().labels().containsKey(remark.cell().column()));
  }

  private Stream<Remark> remarksIn(int row) {
    return grid.row(row).stream()
        .filter(
            cell -> mayBeRemark(cell) && (row > area.firstRow() || !table.headers().contains(cell)))
        .map(
            cell -> {
              String text = Names.fold(Names.of(cell));
              boolean standsApart =
                  Math.abs(row - area.firstRow()) > 1
                      && grid.row(row).size() == 1
                      && text.contains(" ");
              boolean whole =
                  cell.column() <= area.firstColumn()
                      || cell.column() > area.lastColumn()
                      || standsApart
                      || ALL.matcher(text).matches();
              return remark(cell, text, whole ? Scope.TABLE : Scope.COLUMNS);
            });
  }

  private Remark remark(Cell cell, String text, Scope scope) {
    return new Remark(
        cell,
        text,
        Annotations.countWords(text),
        table
            .merges()
            .over(cell.row(), cell.column())
            .orElse(new Area(cell.row(), cell.column(), cell.row(), cell.column())),
        scope);
  }

  /** What they state for the figures of a column, the nearest first. */
  List<StatedUnit> unitsFor(FigureColumn figure) {
    List<StatedUnit> stated = new ArrayList<>();
    for (Remark remark : telling.computeIfAbsent(figure.quantity(), this::telling)) {
      Unit unit =
          switch (remark.scope()) {
            case COLUMNS -> onColumn(remark, figure);
            case TABLE ->
                withOtherSense(
                    onTable(remark, figure),
                    isForAnother(remark, figure)
                        ? ""
                        : OtherSense.in(remark.text(), figure.quantity(), false));
            case UNCERTAIN ->
                Unit.NONE.withUnknown(
                    isForAnother(remark, figure) ? "" : doubtIn(remark.text(), figure.quantity()));
          };
      int row = remark.cell().row();
      if (row > area.firstRow() + 1
          && row < area.lastRow()
          && area.hasColumn(remark.cell().column())
          && unit.changesFigures()) {
        unit = unclearReach(unit, "rows");
      }
      if (!unit.equals(Unit.NONE)) {
        stated.add(new StatedUnit(remark.cell(), unit, remark.scope() != Scope.COLUMNS));
      }
    }
    stated.sort(Comparator.comparing(StatedUnit::wholeTable));
    return stated;
  }

  private List<Remark> telling(Quantity quantity) {
    Set<Remark> withSense =
        remarks.stream()
            .filter(
                remark ->
                    remark.scope() != Scope.COLUMNS
                        || table.isMatrix()
                        || quantity.isNamedIn(remark.text())
                        || figures.stream()
                            .anyMatch(
                                figure ->
                                    figure.quantity().equals(quantity)
                                        && remark.span().hasColumn(figure.column())))
            .sorted(Comparator.comparing(remark -> remark.scope() == Scope.UNCERTAIN))
            .limit(MOST_SEARCHED_FOR_SENSE)
            .filter(
                remark ->
                    isBesideName(remark) || !OtherSense.in(remark.text(), quantity, true).isEmpty())
            .collect(Collectors.toSet());
    return remarks.stream()
        .filter(remark -> withSense.contains(remark) || statesUnit(remark, quantity.dimension()))
        .toList();
  }

  private boolean statesUnit(Remark remark, Dimension dimension) {
    boolean phrase =
        remark.scope() != Scope.UNCERTAIN
            && (remark.words() <= WORDS_IN_A_PHRASE || remark.cell().row() == area.firstRow() + 1);
    return Periods.isStatedIn(remark.text())
        || UnitWords.inRemark(remark.text(), dimension).saysAnything()
        || (phrase && UnitWords.read(remark.text(), dimension).saysAnything());
  }

  /**
   * The words of a text that would change the figures, where it is not clear enough to convert
   * them.
   */
  static String doubtIn(String text, Quantity quantity) {
    Unit unit = UnitWords.inRemark(text, quantity.dimension());
    return unit.changesFigures() && quantity.dimension() != Dimension.UNITS
        ? text
        : OtherSense.in(text, quantity, false);
  }

  /** Free text is not reported for its other words, nor for a period that has been converted. */
  static Unit withOtherSense(Unit unit, String sense) {
    boolean converted = unit.time() != null && unit.time().changesFigures();
    return unit.withUnknown(converted ? "" : sense);
  }

  private Unit onColumn(Remark remark, FigureColumn figure) {
    String text = remark.text();
    Dimension dimension = figure.dimension();
    boolean over = remark.span().hasColumn(figure.column());
    if (!over && !(dimension.isCost() && runsOnTo(remark, figure.column()))) {
      return fromAside(remark, figure);
    }
    boolean shared =
        remark.span().width() > 1
            || figures.stream().filter(each -> each.column() == figure.column()).count() > 1;
    boolean unitsRow = remark.cell().row() == area.firstRow() + 1;
    if (over && !shared && isBesideName(remark)) {
      Unit unit = UnitWords.inLabel(text, figure.quantity());
      return unitsRow ? unit : withoutIdlePercent(unit, dimension);
    }
    Unit unit = shared ? UnitWords.readIfItSuits(text, dimension) : UnitWords.read(text, dimension);
    boolean label = unitsRow || remark.words() <= WORDS_IN_A_LABEL;
    boolean ofTime = !dimension.mayBeMoney() && Periods.isStatedIn(text);
    unit = label || ofTime || unit.isClear() ? unit : UnitWords.inRemark(text, dimension);
    if (!over) {
      return unit.multiplies() && OF_MONEY.matcher(text).find() && text.contains(" ")
          ? unclearReach(unit, "columns")
          : fromAside(remark, figure);
    }
    String sense =
        (shared || label) && isForAnother(remark, figure)
            ? ""
            : OtherSense.in(text, figure.quantity(), label);
    return withOtherSense(
        unitsRow ? unit : withoutIdlePercent(unit, dimension),
        sense.isEmpty() && isBesideName(remark) ? unknownToAll(remark) : sense);
  }

  /** A heading over several columns is free text, but its brackets must suit one of them. */
  private String unknownToAll(Remark remark) {
    String words = Heading.of(remark.text()).unit();
    return figures.stream()
            .filter(figure -> remark.span().hasColumn(figure.column()))
            .anyMatch(figure -> UnitWords.inLabel(words, figure.quantity()).isClear())
        ? ""
        : words;
  }

  /** A remark over another column is about this one only if it names it. */
  private Unit fromAside(Remark remark, FigureColumn figure) {
    Quantity quantity = figure.quantity();
    boolean named =
        !table.isMatrix()
            && remark.words() > 1
            && quantity.isNamedIn(remark.text())
            && !isForAnother(remark, figure);
    return Unit.NONE.withUnknown(named ? OtherSense.in(remark.text(), quantity, false) : "");
  }

  /** Right under a list's header, or right above it unless it is the "Ann" of "Prepared by". */
  private boolean isBesideName(Remark remark) {
    int row = remark.cell().row();
    Cell first = grid.cell(row, table.nameColumn());
    boolean above =
        row == area.firstRow() - 1
            && remark.words() <= WORDS_IN_A_LABEL
            && (first == null || first.text().matches("(?i)units?\\W*"));
    return !table.isMatrix()
        && (above || (row == area.firstRow() + 1 && remark.words() <= WORDS_IN_A_PHRASE));
  }

  /** Whether nothing stands between it and the column, so that its text may be meant to run on. */
  private boolean runsOnTo(Remark remark, int column) {
    return remark.span().width() == 1
        && remark.cell().column() < column
        && grid.row(remark.cell().row()).stream()
            .noneMatch(cell -> cell.column() > remark.cell().column() && cell.column() <= column)
        && !opensWithAnotherHeader(remark, column);
  }

  private Unit onTable(Remark remark, FigureColumn figure) {
    String text = remark.text();
    Dimension dimension = figure.dimension();
    boolean named = text.contains(Names.fold(figure.quantity().title()));
    if (!named && opensWithAnotherHeader(remark, figure.column())) {
      return Unit.NONE;
    }
    Unit strict = UnitWords.readIfItSuits(text, dimension);
    Unit unit =
        withoutIdlePercent(
            strict.isClear() ? strict : UnitWords.inRemark(text, dimension), dimension);
    if (dimension.isAmount() && !dimension.mayBeMoney()) {
      boolean quantities =
          unit.changesFigures() && (named || (table.isMatrix() && !OF_MONEY.matcher(text).find()));
      return quantities ? unclearReach(unit, "figures") : Unit.NONE;
    }
    // Where losses are only scores, a title about amounts is not about them.
    boolean aboutLosses =
        named
            || OF_LOSSES.matcher(text).find()
            || (lossesMayBeMoney && !OF_COSTS.matcher(text).find());
    return dimension == Dimension.LOSS && !aboutLosses && !unit.score() ? Unit.NONE : unit;
  }

  /** Whether it names other figures and not these, or gives the period that another cost has. */
  private boolean isForAnother(Remark remark, FigureColumn figure) {
    String text = remark.text();
    // "Yearly budget" does not name the Budget.
    boolean named =
        figure.quantity().isNamedIn(text)
            && figures.stream()
                .map(each -> Names.fold(each.quantity().title()))
                .noneMatch(
                    title ->
                        text.contains(title)
                            && title.length() > figure.quantity().title().length()
                            && figure.quantity().isNamedIn(title));
    return !named
        && !ALL.matcher(text).matches()
        && figures.stream()
            .map(FigureColumn::quantity)
            .anyMatch(
                other ->
                    other.isNamedIn(text)
                        || (figure.dimension().isCost()
                            && other.dimension() == Dimension.YEARLY_MONEY
                            && OtherSense.in(text, other, true).isEmpty()));
  }

  private boolean opensWithAnotherHeader(Remark remark, int column) {
    return !table.isMatrix()
        && table.headers().stream()
            .filter(header -> header.column() != column && header.column() > area.firstColumn())
            .map(header -> Heading.of(header).stem())
            .anyMatch(
                stem ->
                    stem.length() > 2
                        && !Annotations.isOwnHeader(stem)
                        && remark.text().matches("(?s)\\W*" + Pattern.quote(stem) + "\\b.*"));
  }

  /**
   * A share above 1 is refused anyway, so only a likelihood needs to be told of a distant % sign.
   */
  private static Unit withoutIdlePercent(Unit unit, Dimension dimension) {
    return unit.percent() && dimension != Dimension.FREQUENCY
        ? Unit.NONE.withUnknown(unit.unknown())
        : unit;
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
