package org.drplanner.workbook.cells;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.cells.Cell.Origin;

/**
 * The filled cells of one row, by rising column, in 12 bytes each. A cell's value is its number, or
 * the id of its text.
 */
final class PackedRow {
  // From the top of an int: 14 bits of column, 3 of kind, 2 of origin and 13 of style.
  private static final int COLUMN_SHIFT = 18;
  private static final int KIND_SHIFT = 15;
  private static final int ORIGIN_SHIFT = 13;
  static final int MOST_STYLES = 1 << ORIGIN_SHIFT;
  private static final Kind[] KINDS = Kind.values();
  private static final Origin[] ORIGINS = Origin.values();

  private int[] tags = new int[4];
  private double[] values = new double[4];
  private int size;

  int size() {
    return size;
  }

  int column(int position) {
    return tags[position] >>> COLUMN_SHIFT;
  }

  Kind kind(int position) {
    return KINDS[(tags[position] >>> KIND_SHIFT) & 0b111];
  }

  Origin origin(int position) {
    return ORIGINS[(tags[position] >>> ORIGIN_SHIFT) & 0b11];
  }

  int style(int position) {
    return tags[position] & (MOST_STYLES - 1);
  }

  double value(int position) {
    return values[position];
  }

  /** The position of this column's cell; if it has none, the complement of where it would go. */
  int find(int column) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (column(middle) < column) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < size && column(low) == column ? low : ~low;
  }

  @SuppressWarnings("EnumOrdinal") // The ordinals never leave this class.
  void put(int column, Kind kind, Origin origin, int style, double value) {
    int position = size == 0 || column(size - 1) < column ? ~size : find(column);
    if (position < 0) {
      position = ~position;
      if (size == tags.length) {
        resize(2 * size + 1);
      }
      System.arraycopy(tags, position, tags, position + 1, size - position);
      System.arraycopy(values, position, values, position + 1, size - position);
      size++;
    }
    tags[position] =
        (column << COLUMN_SHIFT)
            | (kind.ordinal() << KIND_SHIFT)
            | (origin.ordinal() << ORIGIN_SHIFT)
            | style;
    values[position] = value;
  }

  /** Gives a filled cell another value. */
  void replace(int column, Kind kind, double value) {
    int position = find(column);
    put(column, kind, origin(position), style(position), value);
  }

  /** Removes the cells at the positions that pass the test. */
  void removeIf(IntPredicate test) {
    int kept = 0;
    for (int position = 0; position < size; position++) {
      if (!test.test(position)) {
        tags[kept] = tags[position];
        values[kept++] = values[position];
      }
    }
    size = kept;
  }

  void trim() {
    resize(size);
  }

  private void resize(int capacity) {
    tags = Arrays.copyOf(tags, capacity);
    values = Arrays.copyOf(values, capacity);
  }
}
