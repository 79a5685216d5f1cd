package org.drplanner.workbook.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.jspecify.annotations.Nullable;

/** Finds the merged area that covers a cell. Only an area's first cell holds its value. */
public final class Merges {
  private final Grid grid;
  private final Map<Integer, NavigableMap<Integer, Area>> byColumn = new HashMap<>();

  public Merges(Grid grid) {
    this.grid = grid;
  }

  /** A row's cells, with those that are merged down into it from above, as headers often are. */
  public static List<Cell> shownInRow(Grid grid, int row) {
    List<Cell> cells = new ArrayList<>(grid.row(row));
    for (Area merge : grid.merges()) {
      boolean fromAbove = merge.firstRow() < row && merge.hasRow(row);
      Cell above = fromAbove ? grid.cell(merge.firstRow(), merge.firstColumn()) : null;
      if (above != null && grid.cell(row, above.column()) == null) {
        cells.add(above);
      }
    }
    cells.sort(Comparator.comparingInt(Cell::column));
    return cells;
  }

  Optional<Area> over(int row, int column) {
    if (grid.merges().isEmpty()) {
      return Optional.empty();
    }
    return Optional.ofNullable(byColumn.computeIfAbsent(column, this::inColumn).floorEntry(row))
        .map(Map.Entry::getValue)
        .filter(area -> area.hasRow(row));
  }

  /** The value that shows over this cell because of a merge. */
  public @Nullable Cell anchorOver(int row, int column) {
    return over(row, column)
        .map(area -> grid.cell(area.firstRow(), area.firstColumn()))
        .orElse(null);
  }

  private NavigableMap<Integer, Area> inColumn(int column) {
    NavigableMap<Integer, Area> areas = new TreeMap<>();
    for (Area area : grid.merges()) {
      if (area.hasColumn(column)) {
        areas.put(area.firstRow(), area);
      }
    }
    return areas;
  }
}
