package org.drplanner.workbook.read.table;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of a table, or its columns. Each is known by its position on the sheet. */
public final class Lines {
  /** What a line is. */
  public enum Kind {
    ITEM,
    TOTAL,
    /** A footnote, a heading, a row of units, or a line of the planner's own. */
    NOTE,
    /** It holds figures, but has no label. */
    UNNAMED,
    /** It is dealt with elsewhere, as a repeated header or a label with an error is. */
    SKIPPED
  }

  private final SheetTable table;
  private final boolean areRows;
  private final BitSet positions = new BitSet();
  private final NavigableMap<Integer, Cell> labels = new TreeMap<>();
  private final Map<Integer, Kind> kinds = new HashMap<>();
  private final Map<String, Cell> labelsByKey = new HashMap<>();
  private final Sums sums = new Sums(this);

  Lines(SheetTable table, boolean areRows) {
    this.table = table;
    this.areRows = areRows;
  }

  void add(int at, @Nullable Cell label) {
    positions.set(at);
    if (label != null && !Words.isNoName(label)) {
      labels.put(at, label);
    }
  }

  SheetTable table() {
    return table;
  }

  Sums sums() {
    return sums;
  }

  /** The table's other lines, which run across these. */
  Lines crossing() {
    return areRows ? table.columns() : table.rows();
  }

  public boolean areRows() {
    return areRows;
  }

  /** "row" or "column". */
  public String word() {
    return areRows ? "row" : "column";
  }

  /** As in "row 4" or "column C". */
  public String describe(int at) {
    return word()
        + " "
        + (areRows ? String.valueOf(at + 1) : CellReference.convertNumToColString(at));
  }

  /** The one of these lines that a cell is in. */
  public int position(Cell cell) {
    return areRows ? cell.row() : cell.column();
  }

  public NavigableMap<Integer, Cell> labels() {
    return Collections.unmodifiableNavigableMap(labels);
  }

  /** The label of this name, which a unit may follow. */
  public @Nullable Cell labelled(String name) {
    if (labelsByKey.isEmpty()) {
      labels.values().forEach(label -> labelsByKey.putIfAbsent(Names.key(label), label));
      labels
          .values()
          .forEach(label -> labelsByKey.putIfAbsent(Names.key(Heading.of(label).stem()), label));
    }
    return labelsByKey.get(Names.key(name));
  }

  /** Null until it is marked. */
  public @Nullable Kind kind(int at) {
    return kinds.get(at);
  }

  public void mark(int at, Kind kind) {
    sums.change(at, () -> kinds.put(at, kind));
  }

  /** The lines of a kind, in order; for null, those not yet marked. */
  public List<Integer> of(@Nullable Kind kind) {
    return positions.stream().filter(at -> kinds.get(at) == kind).boxed().toList();
  }

  /**
   * Whether it is an item, or may yet be one. Columns before the names hold such things as row
   * numbers.
   */
  public boolean mayBeItem(int at) {
    Kind kind = kinds.get(at);
    return kind == Kind.ITEM
        || (kind == null && labels.containsKey(at) && (areRows || at > table.nameColumn()));
  }

  @Nullable Cell cell(int at, int across) {
    return areRows ? table.grid().cell(at, across) : table.grid().cell(across, at);
  }

  /** A line's filled cells, where it meets lines that may be items. */
  public Stream<Cell> cells(int at) {
    Lines across = crossing();
    return areRows
        ? table.grid().row(at).stream().filter(cell -> across.mayBeItem(cell.column()))
        : across.labels.keySet().stream()
            .map(row -> cell(at, row))
            .filter(cell -> cell != null && across.mayBeItem(cell.row()));
  }

  /** Those of them that could change an answer. */
  public Stream<Cell> figures(int at) {
    return cells(at).filter(table::isData);
  }

  public boolean hasFigures(int at) {
    return figures(at).findAny().isPresent();
  }

  /** Whether it has text that is no figure, no yes and no no. */
  public boolean hasText(int at) {
    return cells(at)
        .anyMatch(cell -> Words.answer(cell) == Words.Answer.UNCLEAR && !table.isData(cell));
  }

  /** Whether it is a row with an empty one above it. */
  public boolean followsGap(int at) {
    return areRows && table.grid().row(at - 1).isEmpty();
  }

  /** Whether it is the totals row of an Excel table. */
  public boolean isTotalsRow(int at) {
    return areRows && table.grid().isInTotalsRow(at, table.nameColumn());
  }

  /** What the table makes of a name. */
  public Usage usage(String name) {
    Cell label = labelled(name);
    if (label == null) {
      return Usage.NOWHERE;
    }
    int at = position(label);
    if (!hasFigures(at)) {
      return Usage.ONLY_NAMED;
    } else if (isTotalsRow(at) || sums.byFormulas(at)) {
      return Usage.SUMMED_BY_FORMULAS;
    }
    return sums.byFigures(at) ? Usage.EQUAL_TO_SUMS : Usage.AS_AN_ITEM;
  }
}
