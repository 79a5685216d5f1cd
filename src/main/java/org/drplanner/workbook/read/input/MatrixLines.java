package org.drplanner.workbook.read.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Cell.Origin;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.TablePlace.Label;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.table.NameIndex;
import org.drplanner.workbook.read.table.Totals;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Multiples;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Spelling;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.schema.Axis;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;
import org.jspecify.annotations.Nullable;

/**
 * What each row of a matrix stands for, or each column: an item, something to pass over, or a stray
 * that is judged by what it turns out to hold.
 */
public final class MatrixLines {
  static final int STRAY = -1;
  static final int PASSED_OVER = -2;

  /** What a row or column with an unknown name, or none, holds. */
  private static final class Stray {
    @Nullable Cell label;
    @Nullable Cell firstFigure;
    boolean hasText;
    boolean onlySums = true;
  }

  private final Grid grid;
  private final MatrixSide side;
  private final MatrixSide other;
  private final NameIndex names;
  private final Diagnostics diagnostics;
  private final int[] items;
  private final Map<Integer, Cell> labelsByItem = new HashMap<>();
  private final Map<Integer, Stray> strays = new TreeMap<>();
  private final List<Label> labels = new ArrayList<>();
  private final List<Integer> totals = new ArrayList<>();
  private final BitSet misspelt = new BitSet();

  MatrixLines(
      Grid grid, MatrixSide side, MatrixSide other, NameIndex names, Diagnostics diagnostics) {
    this.grid = grid;
    this.side = side;
    this.other = other;
    this.names = names;
    this.diagnostics = diagnostics;
    items = new int[1 + (side.isRows() ? grid.lastRow() : grid.lastColumn())];
    Arrays.fill(items, STRAY);
  }

  /**
   * Goes through the labels.
   *
   * @param ownHeaders the keys of further headers that mark a column as the planner's own
   */
  void identify(Set<String> ownHeaders) {
    for (Cell label : side.labels()) {
      int position = side.position(label);
      String name = Names.of(label);
      int item = names.findLabel(label);
      if (side.isRows() && grid.isInTotalsRow(position, label.column())) {
        items[position] = PASSED_OVER;
        totals.add(position);
      } else if (item != NameIndex.UNKNOWN) {
        items[position] = claim(item, label) ? item : PASSED_OVER;
      } else if (!diagnostics.checkHasValue(label)) {
        items[position] = PASSED_OVER;
      } else if (isOwn(name, ownHeaders)) {
        items[position] = PASSED_OVER;
        warnIfMeantForList(label);
      } else if (isLegend(label)) {
        items[position] = PASSED_OVER;
      } else if (Totals.mayBeTotal(name) ? isTotal(label) : sumsTheOthers(label)) {
        items[position] = PASSED_OVER;
        totals.add(position);
      } else {
        strays.computeIfAbsent(position, any -> new Stray()).label = label;
      }
    }
  }

  /** A row set apart such as "Key:", "X", "covers the effect", whose marks are only examples. */
  private boolean isLegend(Cell label) {
    String name = Names.of(label);
    return side.isRows()
        && grid.row(label.row() - 1).isEmpty()
        && Annotations.isNote(Heading.of(name).stem().replace("*", ""))
        && slipFor(name).isEmpty();
  }

  private boolean isOwn(String name, Set<String> ownHeaders) {
    Heading heading = Heading.of(name);
    return Annotations.isOwnHeader(heading.stem())
        || heading.isMarkedUnused()
        || ownHeaders.contains(Names.key(heading.stem()));
  }

  /** Costs typed beside a matrix look as if they count, but only those on the lists do. */
  private void warnIfMeantForList(Cell label) {
    Heading heading = Heading.of(label);
    Optional<Column> column =
        Stream.of(Column.values())
            .filter(
                any ->
                    any.type().isNumber()
                        && any.sheet() != InputSheet.SCALES
                        && heading.unitOf(any).isPresent())
            .findFirst();
    if (column.isPresent()
        && side.cells(side.position(label), other).stream()
            .anyMatch(cell -> cell.origin() == Origin.TYPED && Annotations.isData(cell))) {
      diagnostics.warn(
          label,
          "%s is not read here. Only the figures on the %s sheet count.",
          Names.quoted(label),
          column.get().sheet().title());
    }
  }

  private boolean claim(int item, Cell label) {
    int position = side.position(label);
    String listed = names.names().get(item);
    Cell earlier = labelsByItem.putIfAbsent(item, label);
    if (earlier != null) {
      diagnostics.error(
          label,
          "%s is a duplicate of %s. Keep one %s for each %s.",
          Names.quoted(label),
          side.describe(side.position(earlier)),
          side.word(),
          side.axis().noun());
      return false;
    }
    labels.add(new Label(listed, position, true));
    if (Totals.isTotalWord(listed) && side.labels().size() > 2 && side.holdsSums(position, other)) {
      diagnostics.error(
          label,
          "%s could be the %s of that name or a %s of totals. Rename one of them.",
          Names.quoted(label),
          side.axis().noun(),
          side.word());
    }
    return true;
  }

  /** Under any other label, which is on no list and is no slip for a name that is. */
  private boolean sumsTheOthers(Cell label) {
    int position = side.position(label);
    if (!side.hasFigures(position, other)) {
      return false;
    } else if (side.sumsByFormulas(position, other)) {
      return slipFor(Names.of(label)).isEmpty();
    }
    int fewest = Totals.speaksOfAll(Names.of(label)) ? 2 : Totals.FEWEST_PARTS;
    boolean sums =
        side.isInBody(position)
            && side.equalsSums(position, other)
            && side.countFilled(other, fewest + 1) > fewest
            && slipFor(Names.of(label)).isEmpty();
    if (sums) {
      Totals.warnOfTyped(label, side.word(), diagnostics);
    }
    return sums;
  }

  private boolean isTotal(Cell label) {
    int position = side.position(label);
    List<Cell> figures = side.cells(position, other).stream().filter(Annotations::isData).toList();
    String name = Names.of(label);
    boolean computed = figures.stream().allMatch(cell -> cell.origin() != Origin.TYPED);
    if (!Totals.isTotalWord(name)) {
      return side.holdsSums(position, other) || (computed && slipFor(name).isEmpty());
    }
    if (figures.stream().anyMatch(Words::isMark)) {
      return false;
    }
    if (!computed && !side.holdsSums(position, other)) {
      diagnostics.warn(
          label,
          "%s is taken as a %s of totals and left out, though its figures are not the sums of the"
              + " others.",
          Names.quoted(label),
          side.word());
    }
    return true;
  }

  /** The item in a row or column, or {@link #STRAY} or {@link #PASSED_OVER}. */
  public int item(int position) {
    return position < items.length ? items[position] : STRAY;
  }

  boolean hasLabel(int position) {
    Stray stray = strays.get(position);
    return item(position) >= 0 || (stray != null && stray.label != null);
  }

  /** Leaves out the strays before this position, unless they look like a misspelt name. */
  void passOverStraysBefore(int end) {
    for (int position = 0; position < Math.min(end, items.length); position++) {
      Stray stray = strays.get(position);
      boolean slip =
          stray != null && stray.label != null && slipFor(Names.of(stray.label)).isPresent();
      if (items[position] == STRAY && !slip) {
        passOver(position);
      }
    }
  }

  public void passOver(int position) {
    items[position] = PASSED_OVER;
    strays.remove(position);
  }

  /** Takes note of a cell in a stray row or column. */
  void notice(Cell cell) {
    Stray stray = strays.computeIfAbsent(side.position(cell), any -> new Stray());
    if (stray.firstFigure != null && !stray.onlySums) {
      return;
    }
    if (side.isData(cell)) {
      stray.firstFigure = stray.firstFigure == null ? cell : stray.firstFigure;
      stray.onlySums &= cell.origin() == Origin.AGGREGATE;
    } else {
      stray.hasText |= Words.answer(cell) == Words.Answer.UNCLEAR;
    }
  }

  /**
   * Reports the strays, once all their cells have been noticed.
   *
   * @param unused whether the matrix is optional and has no figures, so that its names are only
   *     what a sync left there
   */
  void judgeStrays(boolean unused) {
    strays.forEach(
        (position, stray) -> {
          Cell label = stray.label;
          Cell figure = stray.firstFigure;
          boolean slip = label != null && slipFor(Names.of(label)).isPresent();
          if (unused && label != null && figure == null && !stray.hasText) {
            if (!isFootnote(label)) {
              labels.add(new Label(Names.of(label), position, false));
            }
          } else if (figure != null && stray.onlySums && label == null) {
            totals.add(position);
          } else if (label != null && (figure != null || slip)) {
            refuse(label);
          } else if (figure != null) {
            diagnostics.error(
                figure,
                "%s is in %s, which has no %s. Name the %s that it is for, or clear the %s.",
                Names.quoted(figure),
                side.describe(position),
                side.isRows() ? "name" : "header",
                side.axis().noun(),
                side.word());
          } else if (label != null && !stray.hasText && !isFootnote(label)) {
            labels.add(new Label(Names.of(label), position, false));
            diagnostics.warn(
                label,
                "%s Its %s is empty, so it is left out. Correct the name, or delete the %s.",
                names.unknown(Names.of(label)),
                side.word(),
                side.word());
          }
        });
  }

  private boolean isFootnote(Cell label) {
    String text = Names.of(label);
    return label.isDate()
        || Annotations.isNote(text)
        || Annotations.isSentence(text)
        || Multiples.inRemark(Names.fold(text)).isPresent()
        || (side.isRows() && (grid.row(label.row() - 1).isEmpty() || text.contains("=")));
  }

  private void refuse(Cell label) {
    String name = Names.of(label);
    Optional<String> meant = closestAbsent(name);
    meant.ifPresent(listed -> misspelt.set(names.find(listed)));
    labels.add(new Label(name, side.position(label), false));
    diagnostics.error(label, "%s", names.unknown(name, meant));
  }

  private Optional<String> closestAbsent(String name) {
    return side.axis() == Axis.YEARS
        ? Optional.empty()
        : names.closest(name, item -> !labelsByItem.containsKey(item));
  }

  private Optional<String> slipFor(String name) {
    return closestAbsent(name).filter(listed -> Spelling.isSlip(name, listed));
  }

  public boolean areRows() {
    return side.isRows();
  }

  /** An item's row or column; -1 if the matrix leaves it out. */
  int position(int item) {
    Cell label = labelsByItem.get(item);
    return label == null ? -1 : side.position(label);
  }

  public NameIndex names() {
    return names;
  }

  /** The cell that names an item, if the matrix has it. */
  public @Nullable Cell label(int item) {
    return labelsByItem.get(item);
  }

  /** Whether an unknown name has been reported as most likely this item's. */
  boolean isMisspelt(int item) {
    return misspelt.get(item);
  }

  List<Cell> itemLabels() {
    return labelsByItem.values().stream().sorted(Comparator.comparingInt(side::position)).toList();
  }

  public List<Label> labels() {
    return labels.stream().sorted(Comparator.comparingInt(Label::position)).toList();
  }

  List<Integer> totals() {
    return totals.stream().sorted().toList();
  }
}
