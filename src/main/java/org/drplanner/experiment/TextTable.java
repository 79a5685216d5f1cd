package org.drplanner.experiment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table of right-aligned columns that reads well both on a terminal and as Markdown. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  TextTable(String... headers) {
    rows.add(List.of(headers));
  }

  void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(String::valueOf).toList());
  }

  void print(Appendable out) throws IOException {
    int[] widths = IntStream.range(0, rows.get(0).size()).map(this::widthOf).toArray();
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(1, Arrays.stream(widths).mapToObj(width -> "-".repeat(width - 1) + ":").toList());
    for (List<String> line : lines) {
      for (int column = 0; column < widths.length; column++) {
        String cell = line.get(column);
        out.append("| ").append(" ".repeat(widths[column] - cell.length())).append(cell + " ");
      }
      out.append("|\n");
    }
  }

  private int widthOf(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
  }
}
