package org.drplanner.workbook.read.table;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Cell.Origin;
import org.drplanner.workbook.read.table.Lines.Kind;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.NumberText;
import org.drplanner.workbook.read.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Compares a line with the sums of the others. In a matrix a blank is 0. In a list it says nothing,
 * and a column may be summed up by its mean.
 */
final class Sums {
  /** A typed figure may equal the sum of fewer others by chance. */
  private static final int FEWEST_PARTS = 3;

  private record Tally(double sum, int count) {
    static final Tally NONE = new Tally(0, 0);

    Tally plus(@Nullable Cell cell, int sign) {
      return cell == null ? this : new Tally(sum + sign * Annotations.amount(cell), count + sign);
    }
  }

  /** The parts before a position. */
  private record Running(int end, Tally all, Tally sinceLastTotal) {
    static final Running START = new Running(0, Tally.NONE, Tally.NONE);
  }

  private final Lines lines;
  private final Map<Integer, Boolean> totalWords = new HashMap<>();

  /** Of all the parts, by crossing line. Keeping them makes each comparison take constant time. */
  private final Map<Integer, Tally> tallies = new HashMap<>();

  private final Map<Integer, Running> running = new HashMap<>();

  Sums(Lines lines) {
    this.lines = lines;
  }

  /** Makes a change to a line, and keeps the tallies right. */
  void change(int at, Runnable change) {
    int before = !tallies.isEmpty() && isPart(at) ? 1 : 0;
    change.run();
    running.values().removeIf(walk -> walk.end() > at);
    int sign = (!tallies.isEmpty() && isPart(at) ? 1 : 0) - before;
    if (sign != 0) {
      tallies.replaceAll((across, tally) -> tally.plus(lines.cell(at, across), sign));
    }
  }

  /** Whether its formulas sum up the others. Where it meets a total, they may run either way. */
  boolean byFormulas(int at) {
    return lines
            .figures(at)
            .allMatch(
                cell ->
                    isMatrix()
                        ? Totals.sumsUp(cell, true) || Totals.sumsUp(cell, false)
                        : addsUp(at, cell))
        && lines.cells(at).anyMatch(cell -> Totals.sumsUp(cell, lines.areRows()));
  }

  /** Whether its figures, typed or not, equal the sums of the others. */
  boolean byFigures(int at) {
    return lines.figures(at).allMatch(cell -> equalsSum(at, cell)) && blanksAreZero(at);
  }

  /** Whether nothing in it speaks against a label that calls it a total. */
  boolean fitsTotal(int at) {
    return (isMatrix() ? lines.figures(at) : lines.cells(at)).allMatch(cell -> addsUp(at, cell))
        && (lines.figures(at).allMatch(cell -> cell.origin() != Origin.TYPED) || blanksAreZero(at));
  }

  /** Whether it sums cells elsewhere, as an item's figures may. */
  boolean sumsOtherCells(int at) {
    return lines
        .figures(at)
        .anyMatch(
            cell ->
                cell.origin() == Origin.AGGREGATE
                    && cell.references().isEmpty()
                    && !equalsSum(at, cell));
  }

  /** Whether it has so many parts that equal figures are hardly chance. */
  boolean hasEnoughParts(int at, boolean labelled) {
    int fewest = labelled ? 2 : FEWEST_PARTS;
    return isMatrix()
        ? parts().filter(part -> part != at && lines.hasFigures(part)).limit(fewest).count()
            == fewest
        : lines
            .figures(at)
            .anyMatch(
                cell -> {
                  Tally others = others(at, cell.column());
                  return others.count() >= fewest
                      && Totals.agree(Annotations.amount(cell), others.sum());
                });
  }

  private boolean addsUp(int at, Cell cell) {
    return cell.origin() != Origin.TYPED
        || Words.isDash(cell)
        || Words.saysNone(cell)
        || equalsSum(at, cell);
  }

  private boolean equalsSum(int at, Cell cell) {
    return (cell.isNumber() || NumberText.parse(cell.text()).isPresent())
        && matches(at, lines.crossing().position(cell), Annotations.amount(cell));
  }

  private boolean blanksAreZero(int at) {
    return !isMatrix()
        || lines
            .crossing()
            .sums()
            .parts()
            .allMatch(
                across -> {
                  Cell cell = lines.cell(at, across);
                  return (cell != null && Annotations.isData(cell)) || matches(at, across, 0);
                });
  }

  /**
   * A line that is called a total may also sum up only those before it, or since the last total.
   */
  private boolean matches(int at, int across, double figure) {
    if (isMatrix() && lines.crossing().sums().hasTotalWord(across)) {
      return true;
    }
    Cell label = lines.labels().get(at);
    if (agrees(others(at, across), figure)) {
      return true;
    } else if (label == null
        || lines.labels().lowerKey(at) == null
        || !Totals.speaksOfAll(Names.of(label))) {
      return false;
    }
    Running before = before(at, across);
    return agrees(before.sinceLastTotal(), figure) || agrees(before.all(), figure);
  }

  private boolean agrees(Tally tally, double figure) {
    return isMatrix()
        ? Totals.agree(figure, tally.sum())
        : tally.count() > 0
            && (Totals.agree(figure, tally.sum())
                || Totals.agree(figure, tally.sum() / tally.count()));
  }

  private Tally others(int at, int across) {
    Tally all =
        tallies.computeIfAbsent(
            across, any -> advance(Running.START, Integer.MAX_VALUE, across).all());
    return isPart(at) ? all.plus(lines.cell(at, across), -1) : all;
  }

  /** Lines are mostly asked about in order, so each walk goes on from the last. */
  private Running before(int at, int across) {
    return running.compute(
        across,
        (any, last) -> advance(last == null || last.end() > at ? Running.START : last, at, across));
  }

  private Running advance(Running from, int end, int across) {
    Tally all = from.all();
    Tally since = from.sinceLastTotal();
    for (int line : lines.labels().subMap(from.end(), end).keySet()) {
      Cell cell = isPart(line) ? lines.cell(line, across) : null;
      all = all.plus(cell, 1);
      since = isTotal(line) ? Tally.NONE : since.plus(cell, 1);
    }
    return new Running(end, all, since);
  }

  private Stream<Integer> parts() {
    return lines.labels().keySet().stream().filter(this::isPart);
  }

  private boolean isPart(int at) {
    return lines.mayBeItem(at) && !hasTotalWord(at);
  }

  private boolean isTotal(int at) {
    return lines.kind(at) == Kind.TOTAL || hasTotalWord(at);
  }

  private boolean hasTotalWord(int at) {
    Cell label = lines.labels().get(at);
    return label != null
        && totalWords.computeIfAbsent(at, any -> Totals.isTotalWord(Names.of(label)));
  }

  private boolean isMatrix() {
    return lines.table().isMatrix();
  }
}
