package org.drplanner.workbook.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.table.Lines.Kind;
import org.drplanner.workbook.read.table.TableNote.Scope;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.OtherSense;
import org.drplanner.workbook.read.text.Periods;
import org.drplanner.workbook.read.text.Quantity;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.read.text.UnitWords;

/** What the notes round a table say of its figures: a unit, or another sense than ours. */
final class NoteReader {

  private static final int MOST_SEARCHED_FOR_SENSE = 300;

  static final int WORDS_IN_A_LABEL = 4;
  private static final int WORDS_IN_A_PHRASE = 8;
  private static final Pattern OF_COSTS = Pattern.compile("cost|price|budget");
  private static final Pattern OF_LOSSES = Pattern.compile("loss|impact|importance");
  private static final Pattern OF_MONEY =
      Pattern.compile("cost|price|budget|amount|\\p{Sc}|eur|usd|gbp|chf");

  private final SheetTable table;
  private final Grid grid;
  private final Area area;
  private final List<FigureColumn> figures;
  private final boolean lossesMayBeMoney;
  private final List<TableNote> notes;

  /** Those that say anything of a quantity, so that a wide matrix need not weigh them all again. */
  private final Map<Quantity, List<TableNote>> telling = new HashMap<>();

  NoteReader(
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
    notes = TableNote.around(table, area, isItemRow);
  }

  /** What they state for the figures of a column, the nearest first. */
  List<StatedUnit> unitsFor(FigureColumn figure) {
    List<StatedUnit> stated = new ArrayList<>();
    for (TableNote note : telling.computeIfAbsent(figure.quantity(), this::telling)) {
      Unit unit =
          switch (note.scope()) {
            case COLUMNS -> onColumn(note, figure);
            case TABLE ->
                withOtherSense(
                    onTable(note, figure),
                    isForAnother(note, figure)
                        ? ""
                        : OtherSense.in(note.text(), figure.quantity(), false));
            case UNCERTAIN ->
                Unit.NONE.withUnknown(
                    labelsOneFigure(note) || isForAnother(note, figure)
                        ? ""
                        : doubtIn(note.text(), figure.quantity()));
          };
      int row = note.cell().row();
      if (row > area.firstRow() + 1
          && row < area.lastRow()
          && area.hasColumn(note.cell().column())
          && unit.changesFigures()) {
        unit = unclearReach(unit, "rows");
      }
      if (!unit.equals(Unit.NONE)) {
        stated.add(new StatedUnit(note.cell(), unit, note.scope() != Scope.COLUMNS));
      }
    }
    stated.sort(Comparator.comparing(StatedUnit::wholeTable));
    return stated;
  }

  /** A few words right beside a figure are its own unit, and say nothing of the others. */
  private boolean labelsOneFigure(TableNote note) {
    return !table.isMatrix()
        && note.words() <= WORDS_IN_A_LABEL
        && figures.stream().anyMatch(figure -> figure.column() + 1 == note.cell().column());
  }

  private List<TableNote> telling(Quantity quantity) {
    Set<TableNote> withSense =
        notes.stream()
            .filter(
                note ->
                    note.scope() != Scope.COLUMNS
                        || table.isMatrix()
                        || quantity.isNamedIn(note.text())
                        || figures.stream()
                            .anyMatch(
                                figure ->
                                    figure.quantity().equals(quantity)
                                        && note.span().hasColumn(figure.column())))
            .sorted(Comparator.comparing(note -> note.scope() == Scope.UNCERTAIN))
            .limit(MOST_SEARCHED_FOR_SENSE)
            .filter(
                note -> isBesideName(note) || !OtherSense.in(note.text(), quantity, true).isEmpty())
            .collect(Collectors.toSet());
    return notes.stream()
        .filter(note -> withSense.contains(note) || statesUnit(note, quantity.dimension()))
        .toList();
  }

  private boolean statesUnit(TableNote note, Dimension dimension) {
    boolean phrase =
        note.scope() != Scope.UNCERTAIN
            && (note.words() <= WORDS_IN_A_PHRASE || note.cell().row() == area.firstRow() + 1);
    return Periods.isStatedIn(note.text())
        || UnitWords.inRemark(note.text(), dimension).saysAnything()
        || (phrase && UnitWords.read(note.text(), dimension).saysAnything());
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

  private Unit onColumn(TableNote note, FigureColumn figure) {
    String text = note.text();
    Dimension dimension = figure.dimension();
    boolean over = note.span().hasColumn(figure.column());
    if (!over && !(dimension.isCost() && runsOnTo(note, figure.column()))) {
      return fromAside(note, figure);
    }
    boolean shared =
        note.span().width() > 1
            || figures.stream().filter(each -> each.column() == figure.column()).count() > 1;
    boolean unitsRow = note.cell().row() == area.firstRow() + 1;
    if (over && !shared && isBesideName(note)) {
      Unit unit = UnitWords.inLabel(text, figure.quantity());
      return unitsRow ? unit : withoutIdlePercent(unit, dimension);
    }
    Unit unit = shared ? UnitWords.readIfItSuits(text, dimension) : UnitWords.read(text, dimension);
    boolean label = unitsRow || note.words() <= WORDS_IN_A_LABEL;
    boolean ofTime = !dimension.mayBeMoney() && Periods.isStatedIn(text);
    unit = label || ofTime || unit.isClear() ? unit : UnitWords.inRemark(text, dimension);
    if (!over) {
      return unit.multiplies() && OF_MONEY.matcher(text).find() && text.contains(" ")
          ? unclearReach(unit, "columns")
          : fromAside(note, figure);
    }
    String sense =
        (shared || label) && isForAnother(note, figure)
            ? ""
            : OtherSense.in(text, figure.quantity(), label);
    return withOtherSense(
        unitsRow ? unit : withoutIdlePercent(unit, dimension),
        sense.isEmpty() && isBesideName(note) ? unknownToAll(note) : sense);
  }

  /** A heading over several columns is free text, but its brackets must suit one of them. */
  private String unknownToAll(TableNote note) {
    String words = Heading.of(note.text()).unit();
    return figures.stream()
            .filter(figure -> note.span().hasColumn(figure.column()))
            .anyMatch(figure -> UnitWords.inLabel(words, figure.quantity()).isClear())
        ? ""
        : words;
  }

  /** A note over another column is about this one only if it names it. */
  private Unit fromAside(TableNote note, FigureColumn figure) {
    Quantity quantity = figure.quantity();
    boolean named =
        !table.isMatrix()
            && note.words() > 1
            && quantity.isNamedIn(note.text())
            && !isForAnother(note, figure);
    return Unit.NONE.withUnknown(named ? OtherSense.in(note.text(), quantity, false) : "");
  }

  /** Right under a list's header, or right above it unless it is the "Ann" of "Prepared by". */
  private boolean isBesideName(TableNote note) {
    int row = note.cell().row();
    Cell first = grid.cell(row, table.nameColumn());
    boolean above =
        row == area.firstRow() - 1
            && note.words() <= WORDS_IN_A_LABEL
            && (first == null || first.text().matches("(?i)units?\\W*"));
    return !table.isMatrix()
        && (above || (row == area.firstRow() + 1 && note.words() <= WORDS_IN_A_PHRASE));
  }

  /** Whether nothing stands between it and the column, so that its text may be meant to run on. */
  private boolean runsOnTo(TableNote note, int column) {
    return note.span().width() == 1
        && note.cell().column() < column
        && grid.row(note.cell().row()).stream()
            .noneMatch(cell -> cell.column() > note.cell().column() && cell.column() <= column)
        && !opensWithAnotherHeader(note, column);
  }

  private Unit onTable(TableNote note, FigureColumn figure) {
    String text = note.text();
    Dimension dimension = figure.dimension();
    boolean named = text.contains(Names.fold(figure.quantity().title()));
    if (!named && opensWithAnotherHeader(note, figure.column())) {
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
  private boolean isForAnother(TableNote note, FigureColumn figure) {
    String text = note.text();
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
        && !note.isAboutAll()
        && figures.stream()
            .map(FigureColumn::quantity)
            .anyMatch(
                other ->
                    other.isNamedIn(text)
                        || (figure.dimension().isCost()
                            && other.dimension() == Dimension.YEARLY_MONEY
                            && OtherSense.in(text, other, true).isEmpty()));
  }

  private boolean opensWithAnotherHeader(TableNote note, int column) {
    return !table.isMatrix()
        && table.headers().stream()
            .filter(header -> header.column() != column && header.column() > area.firstColumn())
            .map(header -> Heading.of(header).stem())
            .anyMatch(
                stem ->
                    stem.length() > 2
                        && !Annotations.isOwnHeader(stem)
                        && note.text().matches("(?s)\\W*" + Pattern.quote(stem) + "\\b.*"));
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
