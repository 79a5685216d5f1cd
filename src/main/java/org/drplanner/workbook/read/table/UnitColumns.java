package org.drplanner.workbook.read.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.table.Lines.Kind;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Quantity;
import org.drplanner.workbook.read.text.Spelling;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.read.text.UnitWords;
import org.drplanner.workbook.read.text.Words;

/** The columns of a table that give each row's figure a unit of its own, such as hours or days. */
final class UnitColumns {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?:(?<of>.+) )?(?:units?|uom|currency|period|per|basis)|units? of (?<after>.+)");
  private static final Set<String> GENERAL = Words.words("time measure measurement money");

  private final SheetTable table;

  /** For each column of units, the figures that it may be for. */
  private final Map<Integer, List<FigureColumn>> reach = new TreeMap<>();

  /** Those that are headed as units. In the others, only words that can be nothing else count. */
  private final Set<Integer> headed = new HashSet<>();

  /** Those whose header names a figure. A plain "Unit" may also be a department. */
  private final Set<Integer> named = new HashSet<>();

  UnitColumns(SheetTable table, List<FigureColumn> figures) {
    this.table = table;
    Lines columns = table.columns();
    for (FigureColumn figure : figures) {
      int next = figure.column() + 1;
      Cell label = columns.labels().get(next);
      if (!table.isMatrix()
          && next != table.nameColumn()
          && (label == null
              || (columns.kind(next) != Kind.ITEM && Annotations.isOwnHeader(Names.of(label))))) {
        reach.computeIfAbsent(next, any -> new ArrayList<>()).add(figure);
      }
    }
    columns
        .labels()
        .forEach(
            (at, label) -> {
              if (columns.kind(at) != Kind.ITEM) {
                addIfHeadedAsUnits(label, figures);
              }
            });
  }

  private void addIfHeadedAsUnits(Cell label, List<FigureColumn> figures) {
    Heading heading = Heading.of(label);
    Matcher words = HEADER.matcher(heading.stem());
    if (!words.matches() || heading.isMarkedUnused()) {
      return;
    }
    String of = words.group("of") == null ? words.group("after") : words.group("of");
    List<FigureColumn> meant =
        figures.stream()
            .filter(
                figure ->
                    of == null
                        || GENERAL.contains(of)
                        || Spelling.sharedWords(of, figure.quantity().title()) > 0)
            .toList();
    if (!meant.isEmpty()) {
      reach.put(label.column(), meant);
      headed.add(label.column());
      if (of != null && !heading.stem().endsWith("basis")) {
        named.add(label.column());
      }
    }
  }

  boolean isHeadedAsUnits(int column) {
    return headed.contains(column);
  }

  List<StatedUnit> unitsFor(int row, FigureColumn figure) {
    List<StatedUnit> stated = new ArrayList<>();
    reach.forEach(
        (column, figures) -> {
          Cell cell = figures.contains(figure) ? table.grid().cell(row, column) : null;
          if (cell != null && cell.isText() && !Words.isDash(cell) && !Words.saysNone(cell)) {
            stated.addAll(StatedUnit.of(cell, amongRivals(cell, figure, figures)));
          }
        });
    return stated;
  }

  private Unit unitIn(Cell cell, FigureColumn figure) {
    String text = Names.fold(Names.of(cell));
    Quantity quantity = figure.quantity();
    Unit unit = UnitWords.readIfItSuits(text, quantity.dimension());
    if (quantity.dimension() == Dimension.UNITS || quantity.dimension() == Dimension.PRICE) {
      // Here a unit is mostly the resource's own, such as m or 1,000 litres.
      boolean bareMultiple = unit.multiplies() && unit.currency() == null;
      if (quantity.dimension() == Dimension.UNITS
          || !unit.isClear()
          || (bareMultiple && text.equals("m"))) {
        return Unit.NONE;
      }
      return bareMultiple
          ? Unit.faulty(
              "may be in "
                  + unit.name()
                  + ", or that the resource is counted in them. Name the currency or the thing too, as in \"k$\" or \"1,000 litres\".")
          : unit;
    } else if (unit.isClear()) {
      return unit;
    } else if (headed.contains(cell.column())) {
      boolean beside = !table.isMatrix() && cell.column() == figure.column() + 1;
      String doubt =
          beside || named.contains(cell.column())
              ? unit.unknown()
              : NoteReader.doubtIn(text, quantity);
      return unit.withUnknown(UnitWords.inLabel(text, quantity).isClear() ? "" : doubt);
    }
    return Unit.NONE.withUnknown(
        Annotations.countWords(text) > NoteReader.WORDS_IN_A_LABEL
            ? ""
            : NoteReader.doubtIn(text, quantity));
  }

  /** Where the unit would suit several of a row's figures, only their places can tell which. */
  private Unit amongRivals(Cell cell, FigureColumn figure, List<FigureColumn> figures) {
    Unit unit = unitIn(cell, figure);
    List<FigureColumn> rivals =
        figures.stream()
            .filter(
                other ->
                    other.column() != figure.column()
                        && isOpenTo(cell, other)
                        && table.grid().cell(cell.row(), other.column()) != null)
            .filter(
                other -> {
                  Unit theirs = unitIn(cell, other);
                  return theirs.saysAnything() && !theirs.isFaulty();
                })
            .toList();
    if (!isOpenTo(cell, figure) || (!unit.isClear() && !rivals.isEmpty())) {
      return Unit.NONE;
    }
    return rivals.isEmpty() || !unit.changesFigures()
        ? unit
        : Unit.faulty(
            "may be in "
                + unit.name()
                + ", but it could be meant for "
                + rivals.get(0).quantity().title()
                + ". Head this column \""
                + figure.quantity().title()
                + " unit\" if it is for that, or type each unit after its figure.");
  }

  /** Whether a figure has no other column of units right beside it. */
  private boolean isOpenTo(Cell unit, FigureColumn figure) {
    int next = figure.column() + 1;
    return table.isMatrix() || next == unit.column() || !headed.contains(next);
  }
}
