package org.drplanner.workbook.read.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * The planner's words for figures, such as Rare for 0.02, by the column or matrix that uses them.
 */
public final class WordScales {
  private final Map<String, Scale> byTitle = new HashMap<>();

  /** The words of one column or matrix, each with the cell that holds its number. */
  public static final class Scale {
    private final Map<String, Cell> numbers = new LinkedHashMap<>();
    private final List<String> words = new ArrayList<>();
    private boolean hasScores;

    /** The cell with the number that this cell's word stands for, if it holds one. */
    public @Nullable Cell numberFor(Cell cell) {
      // A cell that shows 100% is not the score 1, and names ignore a minus sign.
      boolean figure =
          cell.isNumber() && (!hasScores || cell.style().percent() || cell.number() < 0);
      return figure ? null : numbers.get(Names.key(cell));
    }

    /** Whether some of its words are numbers, so that no plain number can stand beside them. */
    boolean hasScores() {
      return hasScores;
    }

    List<String> words() {
      return words;
    }

    Collection<Cell> numbers() {
      return numbers.values();
    }
  }

  /** Gives the number that the word already had, if any. */
  public @Nullable Cell add(String title, Cell word, Cell number) {
    Scale scale = byTitle.computeIfAbsent(title, any -> new Scale());
    scale.words.add(Names.of(word));
    scale.hasScores |= Names.of(word).matches("\\d+(?:[.,]\\d+)?");
    return scale.numbers.putIfAbsent(Names.key(word), number);
  }

  /** Whether the cell holds a word of any scale. */
  public boolean hasWord(Cell cell) {
    return byTitle.values().stream().anyMatch(scale -> scale.numberFor(cell) != null);
  }

  public @Nullable Scale of(String title) {
    return byTitle.get(title);
  }
}
