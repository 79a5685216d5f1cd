package org.drplanner.workbook.cells;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.cells.CellFormula.State;
import org.drplanner.workbook.cells.Runs.Look;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.file.SheetEntry;
import org.jspecify.annotations.Nullable;

/** The filled cells of one sheet. Text that shows as nothing does not count as filled. */
public final class Grid {
  /** Of a column, in characters. */
  static final double DEFAULT_WIDTH = 9.14;

  /** As in 2400¹, which Unicode's plain form would turn into 24001. */
  private static final Pattern RAISED_DIGIT =
      Pattern.compile("\\d\\P{L}{0,2}\\p{No}|\\p{No}\\P{L}{0,2}\\d");

  private static final int MOST_FORMULAS_TRACED = 20_000;

  private final Store store;
  private final SheetLoader loader;
  final SheetEntry sheet;
  final NavigableMap<Integer, PackedRow> rows = new TreeMap<>();
  final Map<Long, CellFormula> formulas = new TreeMap<>();
  final Map<Long, Doubt> checkBoxes = new HashMap<>();
  private final NavigableMap<Integer, BitSet> invisibleText = new TreeMap<>();
  final BitSet hiddenRows = new BitSet();
  final BitSet hiddenColumns = new BitSet();
  final List<Area> merges = new ArrayList<>();
  private final List<Cell> underMerges = new ArrayList<>();

  /** Each entry holds from its column up to the next entry. */
  final NavigableMap<Integer, Double> widths = new TreeMap<>(Map.of(0, DEFAULT_WIDTH));

  Grid(SheetEntry sheet, Store store, SheetLoader loader) {
    this.sheet = sheet;
    this.store = store;
    this.loader = loader;
  }

  static long key(int row, int column) {
    return (long) row * Area.MOST_COLUMNS + column;
  }

  /** The name on its tab. */
  public String name() {
    return sheet.name();
  }

  public boolean isVisible() {
    return sheet.visible();
  }

  /** The rows that have a filled cell. */
  public NavigableSet<Integer> filledRows() {
    return Collections.unmodifiableNavigableSet(rows.navigableKeySet());
  }

  /** A row's filled cells, from left to right. */
  public List<Cell> row(int row) {
    PackedRow packed = rows.get(row);
    if (packed == null) {
      return List.of();
    }
    return new AbstractList<>() {
      @Override
      public Cell get(int position) {
        return unpack(row, packed, position);
      }

      @Override
      public int size() {
        return packed.size();
      }
    };
  }

  /** The filled cells, row by row. */
  public Stream<Cell> cells() {
    return rows.keySet().stream().flatMap(row -> row(row).stream());
  }

  public @Nullable Cell cell(int row, int column) {
    PackedRow packed = rows.get(row);
    int position = packed == null ? -1 : packed.find(column);
    return packed == null || position < 0 ? null : unpack(row, packed, position);
  }

  /** -1 for an empty sheet. */
  public int lastRow() {
    return rows.isEmpty() ? -1 : rows.lastKey();
  }

  /** -1 for an empty sheet. */
  public int lastColumn() {
    return rows.values().stream().mapToInt(row -> row.column(row.size() - 1)).max().orElse(-1);
  }

  /** The columns that have a filled cell. */
  public BitSet filledColumns() {
    BitSet filled = new BitSet();
    for (PackedRow row : rows.values()) {
      for (int at = 0; at < row.size(); at++) {
        filled.set(row.column(at));
      }
    }
    return filled;
  }

  /** Whether the row is hidden or filtered out. */
  public boolean isRowHidden(int row) {
    return hiddenRows.get(row);
  }

  public boolean isColumnHidden(int column) {
    return hiddenColumns.get(column);
  }

  /** Whether any cell there holds text that shows as nothing, such as a space. */
  public boolean hasInvisibleText(Area area) {
    return invisibleText.subMap(area.firstRow(), area.lastRow() + 1).values().stream()
        .anyMatch(columns -> area.hasColumn(columns.nextSetBit(area.firstColumn())));
  }

  public List<Area> merges() {
    return Collections.unmodifiableList(merges);
  }

  /** The values that merges hide, and that {@link #dropValuesUnderMerges} has taken out. */
  public List<Cell> valuesUnderMerges() {
    return Collections.unmodifiableList(underMerges);
  }

  /** A merge shows its first cell alone, but the others may keep what they held before. */
  public void dropValuesUnderMerges() {
    for (Area merge : merges) {
      Cell shown = cell(merge.firstRow(), merge.firstColumn());
      for (int row :
          List.copyOf(
              rows.subMap(merge.firstRow(), true, Math.max(merge.firstRow(), merge.lastRow()), true)
                  .keySet())) {
        PackedRow packed = packedRow(row);
        packed.removeIf(
            at -> merge.hasColumn(packed.column(at)) && hide(unpack(row, packed, at), shown));
        if (packed.size() == 0) {
          rows.remove(row);
        }
      }
    }
  }

  /** A copy of the figure shown, further down its column, says that the figure is each row's. */
  private boolean hide(Cell cell, @Nullable Cell shown) {
    boolean same =
        shown != null
            && shown.column() == cell.column()
            && (shown.row() == cell.row()
                || (shown.isNumber() && cell.isNumber() && shown.number() == cell.number()));
    return !same && underMerges.add(cell);
  }

  /** Whether a cell is in the totals row of an Excel table. The file must still be open. */
  public boolean isInTotalsRow(int row, int column) {
    return loader.tables(sheet).stream()
        .anyMatch(
            table ->
                table.getTotalsRowCount() > 0
                    && table.getEndRowIndex() == row
                    && table.getStartColIndex() <= column
                    && column <= table.getEndColIndex());
  }

  public boolean hasFormulas() {
    return !formulas.isEmpty();
  }

  /** The names, in lower case, of the sheets that its formulas refer to. The file must be open. */
  public Set<String> sheetsReferredTo() {
    return formulas.values().stream()
        .filter(formula -> formula.written.equals(formula))
        .limit(MOST_FORMULAS_TRACED)
        .flatMap(formula -> loader.formulaBook().sheetsNamedIn(formula).stream())
        .collect(Collectors.toSet());
  }

  List<Area> references(Cell cell) {
    CellFormula formula = formula(cell);
    return formula == null ? List.of() : loader.formulaBook().references(formula);
  }

  @Nullable Doubt doubt(Cell cell) {
    Look look = cell.isText() ? look(cell) : Look.PLAIN;
    boolean struck = cell.style().struckOut();
    if (look == Look.JOINED
        || (look == Look.JOINED_IF_CELL_IS_STRUCK && struck)
        || (cell.isText() && RAISED_DIGIT.matcher(cell.text()).find())) {
      return Doubt.JOINED_DIGITS;
    }
    Doubt box = checkBoxes.isEmpty() ? null : checkBoxes.get(key(cell.row(), cell.column()));
    CellFormula formula = formula(cell);
    if (box != null) {
      return box;
    } else if (formula != null && formula.state == State.DOUBTED) {
      return cell.kind() == Kind.UNCOMPUTED ? null : Doubt.OUT_OF_DATE;
    }
    return struck || look == Look.PARTLY_STRUCK ? Doubt.STRUCK_OUT : null;
  }

  /** Where a computed value has taken the place of another that was saved. It may be a blank. */
  public List<CellAddress> corrected() {
    return formulas.values().stream()
        .filter(formula -> formula.state == State.CORRECTED)
        .map(formula -> new CellAddress(formula.row, formula.column))
        .toList();
  }

  private Look look(Cell cell) {
    PackedRow packed = rows.get(cell.row());
    int at = packed == null ? -1 : packed.find(cell.column());
    return packed != null && at >= 0 && packed.kind(at) == Kind.TEXT
        ? store.look((int) packed.value(at))
        : Look.PLAIN;
  }

  /** Without its equals sign. Cells that share a formula have the text of the first. */
  public Optional<String> formulaText(Cell cell) {
    return Optional.ofNullable(formula(cell)).map(formula -> formula.text);
  }

  @Nullable CellFormula formula(Cell cell) {
    return formulas.isEmpty() ? null : formulas.get(key(cell.row(), cell.column()));
  }

  boolean hasOpenFormulas() {
    return formulas.values().stream().anyMatch(CellFormula::isOpen);
  }

  /** In characters. */
  public double width(int column) {
    return widths.floorEntry(column).getValue();
  }

  /** The row, which is added if it has no cells yet. */
  PackedRow packedRow(int row) {
    return rows.computeIfAbsent(
        row,
        any -> {
          store.countObject();
          return new PackedRow();
        });
  }

  /** Other programs allow more than Excel does. */
  void refuseOverlongText() {
    rows.forEach(
        (row, packed) -> {
          for (int at = 0; at < packed.size(); at++) {
            if (packed.kind(at) == Kind.TEXT
                && store.text((int) packed.value(at)).length() > CellText.LONGEST) {
              throw TooLargeException.unchecked(
                  "The cell %s is too long: the limit is %,d characters, as in Excel. Shorten it.",
                  new CellReference(name(), row, packed.column(at), false, false).formatAsString(),
                  CellText.LONGEST);
            }
          }
        });
  }

  void dropBlankText() {
    rows.forEach(
        (row, packed) ->
            packed.removeIf(
                at -> {
                  String text =
                      packed.kind(at) == Kind.TEXT ? store.text((int) packed.value(at)) : null;
                  boolean blank = text != null && isBlank(text);
                  if (blank && !"".equals(text)) {
                    invisibleText.computeIfAbsent(row, any -> new BitSet()).set(packed.column(at));
                  }
                  return blank;
                }));
    rows.values().removeIf(row -> row.size() == 0);
  }

  /** Whether a character takes room or none, but shows nothing. */
  public static boolean isInvisible(int character) {
    return Character.isSpaceChar(character)
        || Character.isISOControl(character)
        || Character.getType(character) == Character.FORMAT;
  }

  private static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isInvisible(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private Cell unpack(int row, PackedRow packed, int position) {
    Kind kind = packed.kind(position);
    double value = packed.value(position);
    Style style = store.styles().get(packed.style(position));
    String text =
        switch (kind) {
          case NUMBER ->
              style.date() ? store.book().dayZero().plusDays((int) value).toString() : "";
          case LOGICAL -> value == 0 ? "FALSE" : "TRUE";
          case TEXT, ERROR -> store.text((int) value);
          case UNCOMPUTED ->
              Objects.requireNonNull(formulas.get(key(row, packed.column(position)))).text;
        };
    return new Cell(
        this,
        row,
        packed.column(position),
        kind,
        kind == Kind.NUMBER || kind == Kind.LOGICAL ? value : 0,
        text,
        packed.origin(position),
        style);
  }
}
