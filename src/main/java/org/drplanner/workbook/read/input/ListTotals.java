package org.drplanner.workbook.read.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Cell.Origin;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.input.ListRows.Item;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.table.Totals;
import org.drplanner.workbook.read.table.Usage;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.NumberText;
import org.drplanner.workbook.read.text.Words;

/** Tells a list's rows of totals from its items, keeping running sums of the items so far. */
final class ListTotals {
  /** The figures of one column. */
  private static final class Tally {
    double sum;
    int count;

    boolean isSummedUpBy(double total) {
      return count > 0 && (Totals.agree(total, sum) || Totals.agree(total, sum / count));
    }
  }

  private final Grid grid;
  private final Diagnostics diagnostics;
  private final Map<Integer, Tally> all = new HashMap<>();
  private final Map<Integer, Tally> sinceLastTotal = new HashMap<>();
  private final List<Integer> rows = new ArrayList<>();

  ListTotals(Grid grid, Diagnostics diagnostics) {
    this.grid = grid;
    this.diagnostics = diagnostics;
  }

  List<Integer> rows() {
    return rows;
  }

  void addTotal(int row) {
    rows.add(row);
    sinceLastTotal.clear();
  }

  void addItem(List<Cell> values) {
    for (Cell cell : values) {
      for (Map<Integer, Tally> tallies : List.of(all, sinceLastTotal)) {
        Tally tally = tallies.computeIfAbsent(cell.column(), any -> new Tally());
        tally.sum += Annotations.amount(cell);
        tally.count++;
      }
    }
  }

  /**
   * Whether a row is one of totals, going by its label or its formulas.
   *
   * @param incomplete whether it lacks a figure that an item must have
   */
  boolean isTotal(Item item, List<Cell> values, boolean incomplete, NameUsage usage) {
    String label = Names.of(item.name());
    if (Totals.isTotalWord(label) && usage.of(item) != Usage.AS_AN_ITEM) {
      warnUnlessItAddsUp(item.name(), values);
      return true;
    } else if (values.isEmpty() && grid.row(item.row()).stream().anyMatch(this::isSumFormula)) {
      // Its sums are all in the planner's own columns.
      return usage.of(item) == Usage.NOWHERE;
    } else if (values.isEmpty()) {
      Usage used =
          usage.mayBeSummedByFormulas() || Totals.speaksOfAll(label)
              ? usage.of(item)
              : Usage.AS_AN_ITEM;
      return used == Usage.SUMMED_BY_FORMULAS
          || (used == Usage.EQUAL_TO_SUMS && Totals.speaksOfAll(label))
          || (used != Usage.AS_AN_ITEM && incomplete && Totals.mayBeTotal(label));
    }
    boolean sums =
        values.stream().anyMatch(this::isSumFormula)
            || (Totals.mayBeTotal(label) && values.stream().noneMatch(this::sumsOtherCells));
    return sums && values.stream().allMatch(this::addsUp) && usage.of(item) != Usage.AS_AN_ITEM;
  }

  private boolean isSumFormula(Cell cell) {
    boolean likely =
        cell.origin() == Origin.AGGREGATE || (cell.origin() == Origin.FORMULA && equalsTally(cell));
    return likely && Totals.sumsUp(cell, true);
  }

  private boolean sumsOtherCells(Cell cell) {
    return cell.origin() == Origin.AGGREGATE && !equalsTally(cell) && cell.references().isEmpty();
  }

  private void warnUnlessItAddsUp(Cell name, List<Cell> values) {
    if (!values.stream().allMatch(this::addsUp)) {
      diagnostics.warn(
          name,
          "%s is taken as a row of totals and left out, though its figures are not the totals of"
              + " the rows above. If it is an item, give it another name.",
          Names.quoted(name));
    }
  }

  private boolean addsUp(Cell total) {
    return total.origin() != Origin.TYPED
        || Words.isDash(total)
        || Words.saysNone(total)
        || equalsTally(total);
  }

  /** Whether it is the sum or the mean of the items above it, or of those since the last total. */
  private boolean equalsTally(Cell total) {
    boolean figure = total.isNumber() || NumberText.parse(total.text()).isPresent();
    return figure
        && Stream.of(all, sinceLastTotal)
            .map(tallies -> tallies.get(total.column()))
            .anyMatch(tally -> tally != null && tally.isSummedUpBy(Annotations.amount(total)));
  }

  /** Whether a row that was taken as an item holds the typed sums of all the other items. */
  boolean sumsAllOthers(Item item, List<Cell> values, NameUsage usage) {
    int parts = 0;
    for (Cell cell : values.stream().filter(Annotations::isData).toList()) {
      Tally tally = Objects.requireNonNull(all.get(cell.column()));
      double own = Annotations.amount(cell);
      boolean sum = Totals.agree(own, tally.sum - own);
      if (Words.isMark(cell) || !(sum || Totals.agree(own * (tally.count - 1), tally.sum - own))) {
        return false;
      }
      parts = sum ? Math.max(parts, tally.count - 1) : parts;
    }
    boolean labelled = Totals.speaksOfAll(Names.of(item.name()));
    if (parts < (labelled ? 2 : Totals.FEWEST_PARTS)) {
      return false;
    }
    Usage used = usage.of(item);
    return used != Usage.AS_AN_ITEM && (labelled || used != Usage.ONLY_NAMED);
  }
}
