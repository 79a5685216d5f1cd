package org.drplanner.workbook.save;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.SheetMark;

/**
 * Judges the result sheets of the first two releases, which have no {@link SheetMark}. The second
 * left a sum of the cells' checksums, which ignores their positions. The first left nothing, but
 * wrote each cell in one of our colours.
 *
 * @param grids all the sheets that have a result sheet's name
 */
record LegacySheets(SourceFile source, Collection<Grid> grids) {
  private static final Pattern MARK =
      Pattern.compile(SheetMark.START + "(.+)/(\\d{1,6})/(\\d{1,18})/(\\d{1,18})");
  private static final Pattern SIGNATURE = Pattern.compile("(?s).*Made on .* by DRP Planner \\d.*");
  private static final int CHARACTERS_COUNTED = 4_000;
  private static final long FORMULA = 1;

  Authorship judge(SheetEntry sheet, SheetContent content) {
    List<Cell> cells = content.grid().cells().toList();
    Matcher mark =
        cells.stream()
            .map(cell -> MARK.matcher(cell.text()))
            .filter(Matcher::matches)
            .findFirst()
            .orElse(null);
    if (mark == null) {
      return judgeUnmarked(sheet, content, cells);
    }
    long body = cells.stream().skip(1).mapToLong(LegacySheets::checksum).sum();
    return Authorship.of(
        mark.group(1),
        content,
        checksum(cells.get(0)) == Long.parseLong(mark.group(3)),
        body == Long.parseLong(mark.group(4))
            && looksUntouched(content, Integer.parseInt(mark.group(2))));
  }

  private Authorship judgeUnmarked(SheetEntry sheet, SheetContent content, List<Cell> cells) {
    Predicate<Cell> ours =
        cell -> cell.origin() == Cell.Origin.TYPED && content.coloursOf(cell).isInOurInk();
    boolean titled = !cells.isEmpty() && ours.test(cells.get(0));
    if (!sheet.ours() && !(titled && !sheet.name().endsWith(")") && isSigned())) {
      return Authorship.THEIRS;
    }
    // A later sheet that has lost its mark has no such count, and so is kept.
    int charts =
        sheet.ours()
            ? source.hiddenNames().firstReleaseChartCount(source.sheets().indexOf(sheet))
            : Integer.MAX_VALUE;
    boolean unchanged =
        cells.stream().allMatch(ours) && looksUntouched(content, charts) && !content.hasAdditions();
    return new Authorship(true, unchanged, unchanged);
  }

  private boolean isSigned() {
    return grids.stream()
        .flatMap(Grid::cells)
        .anyMatch(cell -> SIGNATURE.matcher(cell.text()).matches());
  }

  /** Our links were blue, our charts drew hidden columns, and our steps counted up from 1. */
  private static boolean looksUntouched(SheetContent content, int charts) {
    Grid grid = content.grid();
    return content.charts().size() <= charts
        && content.charts().stream()
            .flatMap(SheetMark::rangesOf)
            .allMatch(range -> isHidden(grid, range))
        && grid.cells()
            .filter(cell -> !content.linkOf(cell).isEmpty())
            .allMatch(cell -> content.coloursOf(cell).ink().equals(Palette.BLUE.hex()))
        && grid.cells()
            .filter(cell -> cell.text().equals("Step"))
            .allMatch(header -> countsUp(grid, header));
  }

  private static boolean isHidden(Grid grid, String range) {
    String column = StringUtils.substringBetween(range, "'" + grid.name() + "'!$", "$");
    return StringUtils.isAlpha(column)
        && grid.isColumnHidden(CellReference.convertColStringToIndex(column));
  }

  private static boolean countsUp(Grid grid, Cell header) {
    return grid.cells()
        .filter(cell -> cell.column() == header.column() && cell.row() > header.row())
        .allMatch(cell -> !cell.isNumber() || cell.number() == cell.row() - header.row());
  }

  private static long checksum(Cell cell) {
    if (cell.origin() != Cell.Origin.TYPED) {
      return FORMULA;
    }
    String text =
        cell.kind() == Cell.Kind.NUMBER
            ? Integer.toHexString(Float.floatToIntBits((float) cell.number() + 0f))
            : cell.text();
    CRC32 checksum = new CRC32();
    if (!MARK.matcher(text).matches()) {
      text.chars()
          .limit(CHARACTERS_COUNTED)
          .filter(character -> !Grid.isInvisible(character))
          .forEach(checksum::update);
    }
    return checksum.getValue();
  }
}
