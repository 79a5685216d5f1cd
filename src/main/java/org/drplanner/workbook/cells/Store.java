package org.drplanner.workbook.cells;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The texts, formulas and styles that cells refer to by id, and the count that keeps all the sheets
 * within the heap. Of the workbook's shared strings it holds only those that loaded cells use.
 */
final class Store {
  /** With 12 bytes for each cell, this leaves room for the problem in a heap of 512 MB. */
  private static final long MOST_BYTES = 150_000_000;

  /** About what an object and its place in a collection take. */
  private static final int OVERHEAD = 120;

  private final StyleTable styles = new StyleTable();
  private final List<String> texts = new ArrayList<>();
  private final Map<String, Integer> textIds = new HashMap<>();
  private final Map<Integer, Integer> awaitedTextIds = new HashMap<>();
  private final List<Formula> formulas = new ArrayList<>();
  private final int mostCells;
  private final LocalDate dayZero;
  private int cells;
  private long bytes;

  Store(int mostCells, LocalDate dayZero) {
    this.mostCells = mostCells;
    this.dayZero = dayZero;
  }

  /** A date as yyyy-mm-dd. */
  String day(double serial) {
    return dayZero.plusDays((int) serial).toString();
  }

  StyleTable styles() {
    return styles;
  }

  String text(int id) {
    return texts.get(id);
  }

  Formula formula(int id) {
    return formulas.get(id);
  }

  boolean hasFormulas() {
    return !formulas.isEmpty();
  }

  int add(String text) throws TooLargeException {
    Integer known = textIds.putIfAbsent(text, texts.size());
    return known == null ? append(text) : known;
  }

  int add(Formula formula) throws TooLargeException {
    if (formulas.isEmpty() || !formulas.get(formulas.size() - 1).equals(formula)) {
      // No collection indexes a formula, so it takes less than a text.
      charge(formula.text().length() - OVERHEAD / 4);
      formulas.add(formula);
    }
    return formulas.size() - 1;
  }

  /** The id of a shared string, whose text comes with {@link #readSharedStrings}. */
  int await(int sharedIndex) throws TooLargeException {
    Integer known = awaitedTextIds.putIfAbsent(sharedIndex, texts.size());
    return known == null ? append("") : known;
  }

  boolean awaitsSharedStrings() {
    return !awaitedTextIds.isEmpty();
  }

  void readSharedStrings(XMLStreamReader xml) throws XMLStreamException, TooLargeException {
    xml.nextTag();
    for (int index = 0; awaitsSharedStrings() && Markup.nextChild(xml); index++) {
      Integer id = awaitedTextIds.remove(index);
      if (id == null) {
        Markup.skip(xml);
      } else {
        StringBuilder text = new StringBuilder();
        Markup.appendRuns(xml, text);
        bytes += 2L * text.length();
        texts.set(id, Markup.unescape(text));
        checkBytes();
      }
    }
  }

  void countCell() throws TooLargeException {
    if (++cells > mostCells) {
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "The workbook is too large: the limit is %,d filled cells on the input sheets."
                  + " Clear the cells that hold 0, since a blank means the same.",
              mostCells));
    }
  }

  /** Counts a row, a merged area or the like. */
  void countObject() throws TooLargeException {
    charge(0);
  }

  private int append(String text) throws TooLargeException {
    charge(2L * text.length());
    texts.add(text);
    return texts.size() - 1;
  }

  private void charge(long size) throws TooLargeException {
    bytes += OVERHEAD + size;
    checkBytes();
  }

  private void checkBytes() throws TooLargeException {
    if (bytes > MOST_BYTES) {
      throw new TooLargeException(
          "The workbook is too large: the limit is about a million rows, different texts and"
              + " formulas without a saved value on the input sheets. Open it in Excel, move long"
              + " notes to a sheet of your own, and save it.");
    }
  }
}
