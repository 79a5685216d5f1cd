package org.drplanner.workbook.read.table;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Cell.Origin;
import org.drplanner.workbook.read.table.Lines.Kind;
import org.drplanner.workbook.read.table.SheetTable.Shape;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Multiples;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Words;

/**
 * Sorts a table's rows, or its columns, into items, totals and notes. A line that looks like a
 * total or a note is still an item if the rest of the workbook uses its name.
 */
record LineClassifier(Lines lines, Usage.Source usage, Diagnostics diagnostics) {
  void markTotals() {
    for (int at : lines.of(null)) {
      Cell label = lines.labels().get(at);
      if (label != null && !lines.isTotalsRow(at) && !diagnostics.checkHasValue(label)) {
        lines.mark(at, Kind.SKIPPED);
      } else if (lines.isTotalsRow(at)
          || (label == null ? isUnlabelledTotal(at) : isTotal(at, label))) {
        lines.mark(at, Kind.TOTAL);
      }
    }
  }

  void markRest() {
    for (int at : lines.of(null)) {
      Cell label = lines.labels().get(at);
      if (label == null) {
        lines.mark(at, entries(at).findAny().isPresent() ? Kind.UNNAMED : Kind.NOTE);
      } else {
        lines.mark(
            at, isNote(at, label) && usage.of(label) != Usage.AS_AN_ITEM ? Kind.NOTE : Kind.ITEM);
      }
    }
  }

  private Stream<Cell> entries(int at) {
    return lines.table().isMatrix()
        ? lines.figures(at)
        : lines.cells(at).filter(cell -> !Annotations.isFiller(cell));
  }

  private boolean isEmpty(int at) {
    return (lines.table().isMatrix() ? lines.figures(at) : lines.cells(at)).findAny().isEmpty();
  }

  private Stream<Cell> wholeRow(int at) {
    return lines.areRows() && !lines.table().isMatrix()
        ? lines.table().grid().row(at).stream()
        : Stream.of();
  }

  private boolean isUnlabelledTotal(int at) {
    return entries(at).findAny().isPresent()
        && (wholeRow(at).anyMatch(cell -> Totals.isTotalWord(Names.of(cell)))
            || entries(at)
                .allMatch(
                    cell ->
                        (cell.origin() == Origin.AGGREGATE
                                && (lines.table().isMatrix() || cell.references().isEmpty()))
                            || Totals.sumsUp(cell, lines.areRows())));
  }

  private boolean isTotal(int at, Cell label) {
    String name = Names.of(label);
    Sums sums = lines.sums();
    if (Totals.isTotalWord(name)) {
      return usage.of(label) != Usage.AS_AN_ITEM
          && lines
              .figures(at)
              .noneMatch(cell -> cell.origin() == Origin.TYPED && Words.isMark(cell))
          && warnUnlessItAddsUp(at, label);
    } else if (isEmpty(at)) {
      return isEmptyTotal(at, label);
    } else if (sums.byFormulas(at)
        || (Totals.mayBeTotal(name) && sums.fitsTotal(at) && !sums.sumsOtherCells(at))) {
      return usage.of(label) != Usage.AS_AN_ITEM;
    }
    return lines.table().shape() != Shape.RECORDS && sums.byFigures(at) && isPastedTotal(at, label);
  }

  private boolean warnUnlessItAddsUp(int at, Cell label) {
    if (!lines.sums().fitsTotal(at)) {
      diagnostics.warn(
          label,
          "%s is taken as a %s of totals and left out, though its figures are not the totals of the others. If it is an item, give it another name.",
          Names.quoted(label),
          lines.word());
    }
    return true;
  }

  /** With no figure to go by, only its label and other tables can tell. */
  private boolean isEmptyTotal(int at, Cell label) {
    String name = Names.of(label);
    if (wholeRow(at).anyMatch(cell -> Totals.sumsUp(cell, true))) {
      return usage.of(label) == Usage.NOWHERE;
    }
    boolean labelled = Totals.speaksOfAll(name);
    Usage used = labelled || usage.mayBeSummedByFormulas() ? usage.of(label) : Usage.AS_AN_ITEM;
    return used == Usage.SUMMED_BY_FORMULAS
        || (used == Usage.EQUAL_TO_SUMS && labelled)
        || (used != Usage.AS_AN_ITEM
            && lines.table().shape() != Shape.NAMES
            && Totals.mayBeTotal(name));
  }

  /** Unless its label says so, it may be an item whose figures happen to add up. */
  private boolean isPastedTotal(int at, Cell label) {
    boolean labelled = Totals.speaksOfAll(Names.of(label));
    Usage used = lines.sums().hasEnoughParts(at, labelled) ? usage.of(label) : Usage.AS_AN_ITEM;
    boolean total = used != Usage.AS_AN_ITEM && (labelled || used != Usage.ONLY_NAMED);
    if (total && !labelled) {
      diagnostics.warn(
          label,
          "%s is taken as a %s of totals and left out, as its figures are the sums of the others. If it is one, name it Total.",
          Names.quoted(label),
          lines.word());
    }
    return total;
  }

  private boolean isNote(int at, Cell label) {
    String text = Names.of(label);
    SheetTable table = lines.table();
    if (!isEmpty(at)) {
      // In a key such as "Key:", "X", "covers the effect", the marks are only examples.
      return table.isMatrix()
          && lines.followsGap(at)
          && Annotations.isNote(Heading.of(text).stem().replace("*", ""));
    }
    // Where a name alone makes an item, a long one is not enough to make it a note.
    boolean sentence =
        table.shape() == Shape.NAMES ? text.endsWith(".") : Annotations.isSentence(text);
    boolean prose = sentence || Multiples.inRemark(Names.fold(text)).isPresent();
    return Annotations.isNote(text)
        || (table.isMatrix()
            ? prose
                || label.isDate()
                || lines.hasText(at)
                || lines.followsGap(at)
                || (lines.areRows() && text.contains("="))
            : (prose && lines.followsGap(at)) || isMergedAcross(at));
  }

  private boolean isMergedAcross(int row) {
    return lines
        .table()
        .merges()
        .over(row, lines.table().nameColumn())
        .filter(
            area ->
                IntStream.rangeClosed(area.firstColumn(), area.lastColumn())
                    .anyMatch(lines.crossing()::mayBeItem))
        .isPresent();
  }
}
