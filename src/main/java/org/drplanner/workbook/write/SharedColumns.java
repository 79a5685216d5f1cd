package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.drplanner.workbook.style.Page;

/**
 * Lets tables of different shapes stand one under another, within one width. Each uses the column
 * edges of those before it where it can, and its cells are merged across the rest.
 */
final class SharedColumns {
  /** A column may grow this much to meet an edge that is there already. */
  private static final double SNAP = 9;

  private static final double MOST_STRETCH = 2;

  private final double width;
  private final NavigableSet<Double> edges = new TreeSet<>();

  SharedColumns(double width) {
    this.width = width;
    edges.addAll(List.of(0.0, width));
  }

  /** Where each column begins, and then where the last ends. */
  List<Double> place(List<TableColumn> columns) {
    List<Double> own = new ArrayList<>(List.of(0.0));
    double stretch = Math.min(MOST_STRETCH, width / sum(columns, TableColumn::natural));
    for (int c = 0; c < columns.size(); c++) {
      TableColumn column = columns.get(c);
      List<TableColumn> rest = columns.subList(c, columns.size());
      double start = own.get(c);
      double least = sum(rest, TableColumn::least);
      double natural = sum(rest, TableColumn::natural);
      double spare = Math.max(0, width - start - least);
      double wanted =
          start
              + (least + spare >= natural
                  ? column.natural() * Math.min(Math.max(1, stretch), (least + spare) / natural)
                  : column.least()
                      + (column.natural() - column.least()) * spare / (natural - least));
      double snap = column.bar() == null ? SNAP : 0;
      double from = Math.max(start + column.least(), wanted - snap);
      double to = Math.min(start + column.least() + spare, wanted + snap);
      own.add(
          edges.stream()
              .filter(edge -> edge > from - 0.01 && edge < to + 0.01)
              .min(Comparator.comparing(edge -> Math.abs(edge - wanted)))
              .orElse(Math.ceil(wanted * Page.WIDTH_STEPS) / Page.WIDTH_STEPS));
    }
    edges.addAll(own);
    return own;
  }

  /** Call this once every table has its place. */
  void addTo(Page page) {
    List<Double> all = List.copyOf(edges);
    IntStream.range(1, all.size())
        .forEach(edge -> page.addColumn(all.get(edge) - all.get(edge - 1)));
  }

  /** The page's columns that begin at these edges. */
  List<Integer> columnsAt(List<Double> own) {
    return own.stream().map(edge -> edges.headSet(edge).size()).toList();
  }

  private static double sum(List<TableColumn> columns, ToDoubleFunction<TableColumn> width) {
    return columns.stream().mapToDouble(width).sum();
  }
}
