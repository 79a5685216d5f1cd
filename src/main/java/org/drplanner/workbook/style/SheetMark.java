package org.drplanner.workbook.style;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;

/**
 * What a result sheet held when it was written. It lies in a hidden cell of the sheet, which
 * outlasts hidden names, and shows a later run whether the user has typed anything there. Sorting,
 * formatting and saving in another program leave the checksums as they are.
 *
 * @param sheet the name that it was given; a copy or a renamed sheet no longer has it
 * @param drawn how many charts and labels it has
 * @param title the checksum of A1, which a banner may replace
 * @param body the sum of the checksums of all other cells
 */
public record SheetMark(String sheet, int drawn, long title, long body) {
  public static final String START = "Written by DRP Planner: ";

  private static final Pattern FORM =
      Pattern.compile(START + "(.+)/(\\d{1,6})/(\\d{1,18})/(\\d{1,18})");
  private static final int CHARACTERS_COUNTED = 4_000;

  /** A formula's value may change by itself, so only its presence counts. */
  private static final long FORMULA = 1;

  /** The last thing to do to a page. */
  public static void put(Page page) {
    XSSFDrawing drawing = page.sheet().getDrawingPatriarch();
    int drawn = drawing == null ? 0 : drawing.getShapes().size();
    long title = page.entries().limit(1).mapToLong(SheetMark::checksum).sum();
    long body = page.entries().skip(1).mapToLong(SheetMark::checksum).sum();
    page.addHiddenColumn(
        START + page.sheet().getSheetName() + "/" + drawn + "/" + title + "/" + body, List.of());
  }

  public static Optional<SheetMark> on(Grid grid) {
    return cells(grid)
        .filter(cell -> cell.text().startsWith(START))
        .map(cell -> FORM.matcher(cell.text()))
        .filter(Matcher::matches)
        .map(
            mark ->
                new SheetMark(
                    mark.group(1),
                    Integer.parseInt(mark.group(2)),
                    Long.parseLong(mark.group(3)),
                    Long.parseLong(mark.group(4))))
        .findFirst();
  }

  public boolean hasItsTitle(Grid grid) {
    return cells(grid).limit(1).mapToLong(SheetMark::checksum).sum() == title;
  }

  public boolean hasItsBody(Grid grid) {
    return cells(grid).skip(1).mapToLong(SheetMark::checksum).sum() == body;
  }

  private static Stream<Cell> cells(Grid grid) {
    return grid.filledRows().stream().flatMap(row -> grid.row(row).stream());
  }

  private static long checksum(Entry entry) {
    if (entry.formula() != null) {
      return FORMULA;
    }
    return entry.number() == null ? checksum(entry.text()) : checksum(entry.number());
  }

  private static long checksum(Cell cell) {
    if (cell.origin() != Cell.Origin.TYPED) {
      return FORMULA;
    }
    return cell.kind() == Cell.Kind.NUMBER ? checksum(cell.number()) : checksum(cell.text());
  }

  /** Programs keep different numbers of digits, so only the first seven count. */
  private static long checksum(double number) {
    return checksum(Integer.toHexString(Float.floatToIntBits((float) number + 0f)));
  }

  private static long checksum(String text) {
    CRC32 checksum = new CRC32();
    if (!FORM.matcher(text).matches()) {
      text.chars()
          .limit(CHARACTERS_COUNTED)
          .filter(character -> !Grid.isInvisible(character))
          .forEach(checksum::update);
    }
    return checksum.getValue();
  }
}
