package org.drplanner.workbook.cells;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import org.drplanner.workbook.cells.Cell.Kind;
import org.jspecify.annotations.Nullable;

/** The filled cells of one sheet. Text that shows as nothing does not count as filled. */
public final class Grid {
  private final String name;
  private final boolean visible;
  private final Store store;
  final NavigableMap<Integer, PackedRow> rows = new TreeMap<>();
  final BitSet hiddenRows = new BitSet();
  final BitSet hiddenColumns = new BitSet();
  final List<Area> merges = new ArrayList<>();

  Grid(String name, boolean visible, Store store) {
    this.name = name;
    this.visible = visible;
    this.store = store;
  }

  /** The name on its tab. */
  public String name() {
    return name;
  }

  public boolean isVisible() {
    return visible;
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

  /** Whether the row is hidden or filtered out. */
  public boolean isRowHidden(int row) {
    return hiddenRows.get(row);
  }

  public boolean isColumnHidden(int column) {
    return hiddenColumns.get(column);
  }

  public List<Area> merges() {
    return Collections.unmodifiableList(merges);
  }

  void dropBlankText() {
    for (PackedRow row : rows.values()) {
      row.removeIf(at -> row.kind(at) == Kind.TEXT && isBlank(store.text((int) row.value(at))));
    }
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
          case NUMBER -> style.date() ? store.day(value) : "";
          case LOGICAL -> value == 0 ? "FALSE" : "TRUE";
          case TEXT, ERROR -> store.text((int) value);
          case UNCOMPUTED -> store.formula((int) value).text();
        };
    return new Cell(
        row,
        packed.column(position),
        kind,
        kind == Kind.NUMBER || kind == Kind.LOGICAL ? value : 0,
        text,
        packed.origin(position),
        style);
  }
}
