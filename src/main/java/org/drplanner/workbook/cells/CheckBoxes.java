package org.drplanner.workbook.cells;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.cells.Cell.Origin;
import org.drplanner.workbook.file.Parts;

/**
 * Finds the check boxes and option buttons that float over a sheet and put nothing into the cell
 * beneath. They are in its VML drawing, which Excel does not always write as well-formed XML.
 */
final class CheckBoxes {
  private static final Pattern SHAPE_END = Pattern.compile("</(?:\\w+:)?shape>");
  private static final Pattern FORM_CONTROL = Pattern.compile("ObjectType=.(?:Checkbox|Radio)");
  private static final Pattern TICKED = Pattern.compile("Checked(?:\\s*/>|>\\s*[12])");

  /** Whether one of these is ticked is hidden in a binary part. */
  private static final Pattern ACTIVE_X = Pattern.compile("\\sid=.(?:CheckBox|OptionButton)\\d");

  private static final Pattern LINK = Pattern.compile("FmlaLink>(?:[^<]*!)?([$A-Z]+\\d+)<");

  /** The first column and row, then the last, each with its offset in pixels. */
  private static final Pattern ANCHOR =
      Pattern.compile("Anchor>" + "\\s*(\\d{1,7})\\s*[,<]".repeat(8));

  private static final double ROW_PIXELS = 20;
  private static final double CHARACTER_PIXELS = 7;

  /** How far the tick lies from the left edge of its frame. */
  private static final int TICK_PIXELS = 10;

  private CheckBoxes() {}

  static void mark(Parts parts, Grid grid, Store store) throws IOException {
    for (String part : parts.allRelated(grid.sheet.part(), "vmlDrawing")) {
      try (Scanner shapes = new Scanner(parts.open(part), StandardCharsets.ISO_8859_1)) {
        shapes.useDelimiter(SHAPE_END).tokens().forEach(shape -> mark(shape, grid, store));
      }
    }
  }

  private static void mark(String shape, Grid grid, Store store) {
    boolean activeX = ACTIVE_X.matcher(shape).find();
    boolean ticked = TICKED.matcher(shape).find();
    Matcher anchor = ANCHOR.matcher(shape);
    if (!(activeX || FORM_CONTROL.matcher(shape).find()) || !anchor.find()) {
      return;
    }
    int[] at = IntStream.rangeClosed(1, 8).map(i -> Integer.parseInt(anchor.group(i))).toArray();
    Area frame = new Area(at[2], at[0], at[6], at[4]);
    Matcher link = LINK.matcher(shape);
    boolean linked = link.find();
    if (linked && (!ticked || !frame.overlap(Area.parseRange(link.group(1))).isEmpty())) {
      return;
    }
    double top = at[2] + Math.min(1, at[3] / ROW_PIXELS);
    double bottom = at[6] + Math.min(1, at[7] / ROW_PIXELS);
    int row = (int) ((top + bottom) / 2);
    boolean pastEdge = at[1] + TICK_PIXELS > grid.width(at[0]) * CHARACTER_PIXELS;
    int column = pastEdge && at[4] > at[0] ? at[0] + 1 : at[0];
    if (row >= Area.MOST_ROWS || column >= Area.MOST_COLUMNS) {
      return;
    }
    if (grid.cell(row, column) != null) {
      if (!linked) {
        grid.checkBoxes.putIfAbsent(Grid.key(row, column), Doubt.UNDER_A_CHECK_BOX);
      }
    } else if (ticked || activeX) {
      grid.packedRow(row).put(column, Kind.TEXT, Origin.TYPED, 0, store.add("(check box)"));
      grid.checkBoxes.put(Grid.key(row, column), Doubt.ONLY_A_CHECK_BOX);
    }
  }
}
