package org.drplanner.workbook.save;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.cells.SheetLoader;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.style.SheetMark;

/**
 * Which of a workbook's sheets are results of ours, and which of those the user has added to. The
 * first are replaced. The others become the user's, and move aside to {@code Old Result Plan} if
 * nothing depends on their name.
 */
final class EarlierResults {
  private static final String START = "Result ";
  private static final int ALL_ROWS = Area.SHEET.lastRow() + 1;

  /** What we attach to a sheet, and what Excel or an add-in attaches unasked. */
  private static final Set<String> OUR_LINKS =
      Set.of("drawing", "hyperlink", "printerSettings", "customProperty");

  private enum Kind {
    OURS,
    ADDED_TO,
    THEIRS
  }

  private final SourceFile source;
  private final Map<String, Grid> grids = new HashMap<>();
  private final List<SheetEntry> sheets = new ArrayList<>();
  private final Map<SheetEntry, String> movedAside = new LinkedHashMap<>();

  EarlierResults(SourceFile source) throws IOException {
    this.source = source;
    List<SheetEntry> named =
        source.sheets().stream().filter(s -> s.worksheet() && s.name().startsWith(START)).toList();
    SheetLoader.peek(source, named, ALL_ROWS).forEach(grid -> grids.put(grid.name(), grid));
    List<SheetEntry> addedTo = new ArrayList<>();
    for (SheetEntry sheet : source.sheets()) {
      Kind kind = named.contains(sheet) ? kindOf(sheet) : Kind.THEIRS;
      sheets.add(entry(sheet, sheet.name(), kind == Kind.OURS));
      if (kind == Kind.ADDED_TO) {
        addedTo.add(entry(sheet, sheet.name(), false));
      }
    }
    List<SheetEntry> ours = sheets.stream().filter(SheetEntry::ours).toList();
    for (SheetEntry sheet : addedTo) {
      if (References.to(List.of(sheet), ours, source).used().isEmpty()) {
        String name = new SheetNames(sheets).old(sheet.name());
        movedAside.put(sheet, name);
        sheets.set(sheets.indexOf(sheet), entry(sheet, name, false));
      }
    }
    grids.clear();
  }

  /** All tabs, under the names that they will have. Ours are those that may be replaced. */
  List<SheetEntry> sheets() {
    return List.copyOf(sheets);
  }

  /** The sheets that get another name. */
  Map<SheetEntry, String> movedAside() {
    return Collections.unmodifiableMap(movedAside);
  }

  private Kind kindOf(SheetEntry sheet) throws IOException {
    Grid grid = grids.get(sheet.name());
    // While our hidden names are there, a sheet without one was taken over by the user.
    if (!sheet.ours() && (grid == null || source.hiddenNames().markSheets())) {
      return Kind.THEIRS;
    }
    if (grid == null) {
      return Kind.ADDED_TO;
    }
    SheetMark mark = SheetMark.on(grid).orElse(null);
    if (mark == null) {
      return kindOfUnmarked(sheet);
    }
    if (!mark.sheet().equals(sheet.name())) {
      return Kind.THEIRS;
    }
    Cell title = grid.cell(0, 0);
    boolean banner = title != null && Banner.isOne(title.text());
    boolean asWritten = (banner || mark.hasItsTitle(grid)) && mark.hasItsBody(grid);
    return asWritten && !hasTheirObjects(sheet, mark.drawn()) ? Kind.OURS : Kind.ADDED_TO;
  }

  /** The first release left no checksum, but it gave each cell one of our colours. */
  private Kind kindOfUnmarked(SheetEntry sheet) throws IOException {
    Inks inks = Inks.of(source, sheet);
    if (!sheet.ours() && !(inks.titleIsOurs() && !sheet.name().endsWith(")") && isSigned())) {
      return Kind.THEIRS;
    }
    // A later sheet that has lost its checksum has no such count, and so is kept.
    int drawn =
        sheet.ours()
            ? source.hiddenNames().drawnByFirstRelease(source.sheets().indexOf(sheet))
            : Integer.MAX_VALUE;
    return inks.allAreOurs() && !hasTheirObjects(sheet, drawn) ? Kind.OURS : Kind.ADDED_TO;
  }

  private boolean isSigned() {
    return grids.values().stream()
        .flatMap(grid -> grid.filledRows().stream().flatMap(row -> grid.row(row).stream()))
        .anyMatch(cell -> cell.text().matches("(?s).*Made on .* by DRP Planner \\d.*"));
  }

  /** Comments, tables, pivot tables, pictures and further charts. */
  private boolean hasTheirObjects(SheetEntry sheet, int drawn) throws IOException {
    Parts parts = source.parts();
    Optional<String> drawing = parts.related(sheet.part(), "drawing");
    return (drawing.isEmpty() ? 0 : Xml.children(parts.parse(drawing.get())).size()) > drawn
        || !parts.relationships(sheet.part()).stream().allMatch(l -> OUR_LINKS.contains(l.kind()));
  }

  private static SheetEntry entry(SheetEntry sheet, String name, boolean ours) {
    return new SheetEntry(name, sheet.part(), sheet.worksheet(), sheet.visible(), ours);
  }
}
