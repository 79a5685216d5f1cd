package org.drplanner.workbook.write;

import java.util.List;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.TextSize;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table, with the room that it needs.
 *
 * @param least the width under which its text would wrap too often, or a number would not show
 * @param natural the width that it would like
 * @param bar what its cells' bars are drawn to; null without bars
 */
record TableColumn(
    Entry header, List<Entry> cells, double least, double natural, @Nullable Bar bar) {
  static final Look HEADER = Look.HEADER.lines(Look.Lines.PARTED).left().indented(1);
  static final Look NUMBER_HEADER = Look.HEADER.lines(Look.Lines.PARTED).right();
  static final Look GRID_HEADER = Look.HEADER.lines(Look.Lines.PARTED).centred().size(10);

  private static final double NARROWEST = 6;
  private static final double BAR_WIDTH = 17;
  private static final double LONGEST_WORD = 24;

  /** The share of its widest to which a column of text may be squeezed. */
  private static final double SQUEEZE = 0.45;

  /** Bars behind the numbers, of which this amount fills the cell. */
  record Bar(double full, Palette colour) {}

  /** Text wraps once the column is as wide as it may be. */
  static TableColumn of(Entry header, List<Entry> cells, double widest) {
    double least = Math.max(NARROWEST, longestWord(header));
    double natural = 0;
    for (Entry cell : cells) {
      double whole = TextSize.width(cell.text(), cell.look());
      // A number cannot wrap, and some formats pad it on both sides.
      double wanted = cell.number() == null ? Math.min(widest, whole) : whole + 1.5;
      natural = Math.max(natural, wanted);
      least =
          Math.max(
              least,
              cell.number() == null
                  ? Math.max(longestWord(cell), Math.min(wanted, widest * SQUEEZE))
                  : wanted);
    }
    natural = Math.max(natural, least);
    while (natural < widest && TextSize.lines(header.text(), header.look(), natural) > 2) {
      natural++;
    }
    return new TableColumn(header, cells, least, natural, null);
  }

  /** Columns of bars are as wide as each other, so that their bars can be compared. */
  TableColumn with(Bar drawn) {
    double width = Math.max(least, BAR_WIDTH);
    return new TableColumn(header, cells, width, width, drawn);
  }

  boolean isNumeric() {
    return header.look().equals(NUMBER_HEADER);
  }

  static double longestWord(Entry entry) {
    return Math.min(LONGEST_WORD, TextSize.width(entry.text().replace(' ', '\n'), entry.look()));
  }
}
