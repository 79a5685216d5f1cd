package org.drplanner.workbook.style;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The cells under Take on Result What if. They are there to be changed, so a change to one is no
 * edit to the sheet. Each has its subplan to its left, and the recommended choice to its right.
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

  /**
   * A subplan whose cell the user has changed.
   *
   * @param moved whether they only gave it another start
   */
  public record Changed(String subplan, boolean taken, boolean moved) {}

  private final List<MarkedCell> cells;
  private final int column;
  private final Map<Integer, String> recommendedByRow = new LinkedHashMap<>();

  /** Takes a sheet's cells, row by row. */
  public Takes(String sheet, List<MarkedCell> cells) {
    this.cells = cells;
    MarkedCell header =
        cells.stream()
            .filter(cell -> sheet.startsWith(SHEET) && cell.content().equals("'" + HEADER))
            .findFirst()
            .orElse(null);
    column = header == null ? -1 : header.column();
    if (header != null) {
      Map<Integer, String> beside = textsIn(column + 1);
      for (int row = header.row() + 1; beside.containsKey(row); row++) {
        recommendedByRow.put(row, beside.get(row));
      }
    }
  }

  boolean has(MarkedCell cell) {
    return cell.column() == column && recommendedByRow.containsKey(cell.row());
  }

  public List<Changed> changed() {
    Map<Integer, String> names = textsIn(column - 1);
    Map<Integer, String> takes = textsIn(column);
    List<Changed> changed = new ArrayList<>();
    recommendedByRow.forEach(
        (row, recommended) -> {
          String take = takes.getOrDefault(row, NO);
          if (!take.equalsIgnoreCase(recommended)) {
            boolean taken = !take.equalsIgnoreCase(NO);
            changed.add(
                new Changed(names.getOrDefault(row, ""), taken, taken && !recommended.equals(NO)));
          }
        });
    return changed;
  }

  private Map<Integer, String> textsIn(int wanted) {
    return cells.stream()
        .filter(cell -> cell.column() == wanted)
        .collect(Collectors.toMap(MarkedCell::row, cell -> cell.content().substring(1)));
  }
}
