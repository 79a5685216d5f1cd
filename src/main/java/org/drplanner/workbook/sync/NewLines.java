package org.drplanner.workbook.sync;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.drplanner.workbook.read.TablePlace.Label;

/**
 * A run of new rows, or of new columns, one for each name.
 *
 * @param model the row or column whose look and checks they take
 */
record NewLines(int first, List<String> names, int model) {

  /**
   * Places the names right after the matrix's own where there is room. Otherwise they go after
   * everything, totals and footnotes included, since nothing may be moved to make room.
   *
   * @param edge the header row, or the name column
   */
  static NewLines place(List<String> names, List<Label> present, int edge, BitSet taken) {
    int first = 1 + present.stream().mapToInt(Label::position).max().orElse(edge);
    if (!taken.get(first, first + names.size()).isEmpty()) {
      first = taken.length();
    }
    return new NewLines(first, names, modelAmong(present).orElse(first));
  }

  static OptionalInt modelAmong(List<Label> present) {
    return present.stream().filter(Label::listed).mapToInt(Label::position).max();
  }

  boolean isEmpty() {
    return names.isEmpty();
  }

  int last() {
    return first + names.size() - 1;
  }

  boolean holds(int position) {
    return first <= position && position <= last();
  }

  boolean follows(List<Integer> positions) {
    return !isEmpty() && positions.stream().anyMatch(position -> position < first);
  }

  String nameAt(int position) {
    return names.get(position - first);
  }

  /** The new end of a range: extended over these lines if it adjoins them. */
  int extend(int end) {
    return !isEmpty() && first <= end + 1 ? Math.max(end, last()) : end;
  }
}
