package org.drplanner.workbook.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drplanner.workbook.cells.Runs.Look;

/**
 * The texts and styles that cells refer to by id, and the count that keeps all the sheets within
 * the heap. Past a limit it throws a {@link TooLargeException}, wrapped to pass through a parser.
 */
final class Store {
  /** With 12 bytes for each cell, this leaves room for the problem in a heap of 512 MB. */
  private static final long MOST_BYTES = 150_000_000;

  /** About what an object and its place in a collection take. */
  private static final int OVERHEAD = 120;

  private final StyleTable styles = new StyleTable();
  private final List<String> texts = new ArrayList<>();
  private final Map<String, Integer> textIds = new HashMap<>();
  private final Map<Integer, Look> looks = new HashMap<>();
  private final Map<Integer, Integer> awaitedTextIds = new HashMap<>();
  private final int mostCells;
  private final BookFacts book;
  private boolean anySavedValue;
  private int cells;
  private long bytes;

  Store(int mostCells, BookFacts book) {
    this.mostCells = mostCells;
    this.book = book;
  }

  BookFacts book() {
    return book;
  }

  StyleTable styles() {
    return styles;
  }

  String text(int id) {
    return texts.get(id);
  }

  Look look(int id) {
    return looks.getOrDefault(id, Look.PLAIN);
  }

  int add(String text) {
    Integer known = textIds.putIfAbsent(text, texts.size());
    return known == null ? append(text) : known;
  }

  int add(String text, Look look) {
    if (look == Look.PLAIN) {
      return add(text);
    }
    looks.put(texts.size(), look);
    return append(text);
  }

  /** The id of a shared string, whose text comes with {@link #supply}. */
  int await(int sharedIndex) {
    Integer known = awaitedTextIds.putIfAbsent(sharedIndex, texts.size());
    return known == null ? append("") : known;
  }

  boolean awaitsSharedStrings() {
    return !awaitedTextIds.isEmpty();
  }

  boolean awaits(int sharedIndex) {
    return awaitedTextIds.containsKey(sharedIndex);
  }

  void supply(int sharedIndex, String text, Look look) {
    int id = Objects.requireNonNull(awaitedTextIds.remove(sharedIndex));
    charge(2L * text.length());
    texts.set(id, text);
    if (look != Look.PLAIN) {
      looks.put(id, look);
    }
  }

  void noteSavedValue(boolean otherThanNothing) {
    anySavedValue |= otherThanNothing;
  }

  /** Whether every formula has 0 or an empty text, as a library saves in place of their values. */
  boolean holdsOnlyPlaceholders() {
    return !anySavedValue;
  }

  void countCell() {
    if (++cells > mostCells) {
      throw TooLargeException.unchecked(
          "The workbook is too large: the limit is %,d filled cells on the input sheets."
              + " Clear the cells that hold 0, since a blank means the same.",
          mostCells);
    }
  }

  /** Counts a row, a merged area or the like. */
  void countObject() {
    charge(OVERHEAD);
  }

  void countFormula(String text) {
    charge(OVERHEAD + (long) text.length());
  }

  boolean hasRoomToSpare() {
    return bytes < MOST_BYTES / 8;
  }

  private int append(String text) {
    charge(OVERHEAD + 2L * text.length());
    texts.add(text);
    return texts.size() - 1;
  }

  private void charge(long size) {
    bytes += size;
    if (bytes > MOST_BYTES) {
      throw TooLargeException.unchecked(
          "The workbook is too large: the limit is about a million rows, different texts and"
              + " formulas to be worked out on the input sheets. Open it in Excel, move long"
              + " notes to a sheet of your own, and save it.");
    }
  }
}
