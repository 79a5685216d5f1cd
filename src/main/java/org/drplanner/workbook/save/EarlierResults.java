package org.drplanner.workbook.save;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.cells.SheetLoader;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.style.SheetMark;
import org.drplanner.workbook.style.Takes;
import org.jspecify.annotations.Nullable;

/**
 * Which of a workbook's sheets are results of ours, and which of those the user has changed. The
 * first are replaced. The others become the user's, and are renamed {@code Old Result Plan} if
 * nothing depends on their name.
 */
final class EarlierResults {
  private static final String START = "Result ";

  /**
   * A result sheet that the user has changed.
   *
   * @param name the name that it will have
   * @param bannerColumn where its first row has room for a banner; -1 if it cannot be read
   * @param movable false if it is one end of a range of sheets in a formula
   */
  record Kept(SheetEntry sheet, String name, int bannerColumn, boolean movable) {
    boolean isRenamed() {
      return !name.equals(sheet.name());
    }
  }

  private final List<SheetEntry> sheets = new ArrayList<>();
  private final List<Kept> kept = new ArrayList<>();
  private final List<Takes.Changed> changedTakes = new ArrayList<>();
  private final Map<String, Grid> grids = new HashMap<>();

  private final SourceFile source;
  private @Nullable References references;

  EarlierResults(SourceFile source) throws IOException {
    this.source = source;
    List<SheetEntry> named =
        source.sheets().stream().filter(s -> s.worksheet() && s.name().startsWith(START)).toList();
    SheetLoader.peek(source, named, Area.SHEET.height())
        .forEach(grid -> grids.put(grid.name(), grid));
    List<CellColours> formats = grids.isEmpty() ? List.of() : CellColours.of(source);
    LegacySheets legacy = new LegacySheets(source, grids.values());

    Map<SheetEntry, Integer> bannerColumns = new LinkedHashMap<>();
    for (SheetEntry sheet : source.sheets()) {
      Grid grid = grids.get(sheet.name());
      Authorship found =
          sheet.ours() && named.contains(sheet) ? Authorship.UNKNOWN : Authorship.THEIRS;
      // While our hidden names are there, a sheet without one was taken over by the user.
      if (grid != null && (sheet.ours() || !source.hiddenNames().hasSheetNames())) {
        SheetContent content = new SheetContent(source.parts(), sheet, grid, formats);
        found =
            SheetMark.on(grid)
                .map(mark -> Authorship.of(mark, content))
                .orElseGet(() -> legacy.judge(sheet, content));
        if (found.written() && sheet.name().startsWith(Takes.SHEET)) {
          changedTakes.addAll(new Takes(sheet.name(), content.cells()).changed());
        }
      }
      SheetEntry judged = entry(sheet, sheet.name(), found.unchanged());
      sheets.add(judged);
      if (found.written() && !found.unchanged()) {
        bannerColumns.put(judged, grid == null ? -1 : found.title() ? 0 : Banner.freeColumn(grid));
      }
    }
    for (var changed : bannerColumns.entrySet()) {
      keep(changed.getKey(), changed.getValue());
    }
  }

  /** To those that may be replaced. */
  References references() throws IOException {
    if (references == null) {
      references = References.to(ours(), List.of(), source);
    }
    return references;
  }

  private void keep(SheetEntry sheet, int bannerColumn) throws IOException {
    References readers = References.to(List.of(sheet), ours(), source);
    String name =
        readers.used().isEmpty() ? new SheetNames(sheets).old(sheet.name()) : sheet.name();
    kept.add(new Kept(sheet, name, bannerColumn, !readers.hasRangeOfSheets()));
    sheets.set(sheets.indexOf(sheet), entry(sheet, name, false));
  }

  /** All tabs, under the names that they will have. */
  List<SheetEntry> sheets() {
    return List.copyOf(sheets);
  }

  /** Those that may be replaced. */
  List<SheetEntry> ours() {
    return sheets.stream().filter(SheetEntry::ours).toList();
  }

  List<Takes.Changed> changedTakes() {
    return List.copyOf(changedTakes);
  }

  /** Of one of those that may be replaced. */
  Grid grid(String name) {
    return requireNonNull(grids.get(name));
  }

  List<Kept> kept() {
    return List.copyOf(kept);
  }

  private static SheetEntry entry(SheetEntry sheet, String name, boolean ours) {
    return new SheetEntry(name, sheet.part(), sheet.worksheet(), sheet.visible(), ours);
  }
}
