package org.drplanner.workbook.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The cells under Take on Result What if. They are there to be changed, so a word from their list
 * is no edit to the sheet. Each has its subplan to its left, and the recommended choice to its
 * right. Further down, each word of the list stands in the first column, with its start beside it.
 */
public final class Takes {
  public static final String SHEET = "Result What if";
  public static final String HEADER = "Take";
  public static final String RECOMMENDED = "Recommended";
  public static final String NO = "No";

  /** The condition on which the verdict on the rules turns red, given its row. */
  public static final String BROKEN = "LEFT($E$%s,5)<>\"Keeps\"";

  /** Titles the error of the cells' drop-down, which tells it from one that the user has added. */
  public static final String LIST_TITLE = "Choose what to take";

  private static final int COLUMN = 1;

  /**
   * A subplan whose cell the user has changed.
   *
   * @param moved whether they only gave it another start
   */
  public record Changed(String subplan, boolean taken, boolean moved) {}

  private final Map<List<Integer>, String> texts = new HashMap<>();
  private final Set<Integer> rows = new LinkedHashSet<>();
  private final Map<String, String> starts = new HashMap<>(Map.of("", "0"));

  /** Takes a sheet's cells, row by row. */
  public Takes(String sheet, List<MarkedCell> cells) {
    if (sheet.startsWith(SHEET)) {
      cells.forEach(cell -> texts.put(List.of(cell.row(), cell.column()), cell.text()));
      List<Integer> headers =
          cells.stream().filter(cell -> cell.text().equals(HEADER)).map(MarkedCell::row).toList();
      if (headers.size() > 1) {
        below(headers.get(0), COLUMN + 1).forEach(rows::add);
        headers.stream()
            .filter(row -> at(row, 0).equals(HEADER) && !rows.contains(row))
            .limit(1)
            .flatMap(row -> below(row, COLUMN))
            .forEach(row -> starts.putIfAbsent(word(row, 0), at(row, COLUMN)));
      }
    }
  }

  boolean has(MarkedCell cell) {
    return cell.column() == COLUMN
        && rows.contains(cell.row())
        && starts.containsKey(word(cell.row(), COLUMN));
  }

  public List<Changed> changed() {
    List<Changed> changed = new ArrayList<>();
    for (int row : rows) {
      String start = starts.get(word(row, COLUMN));
      String recommended = starts.get(word(row, COLUMN + 1));
      if (start != null && !start.equals(recommended)) {
        boolean taken = !start.equals("0");
        changed.add(new Changed(at(row, 0), taken, taken && !"0".equals(recommended)));
      }
    }
    return changed;
  }

  /** The rows under this one, for as long as the column is filled. */
  private Stream<Integer> below(int row, int column) {
    return Stream.iterate(row + 1, next -> !at(next, column).isEmpty(), next -> next + 1);
  }

  private String word(int row, int column) {
    return at(row, column).toLowerCase(Locale.ROOT);
  }

  private String at(int row, int column) {
    return texts.getOrDefault(List.of(row, column), "");
  }
}
