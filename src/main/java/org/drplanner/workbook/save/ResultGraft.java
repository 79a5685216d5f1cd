package org.drplanner.workbook.save;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.file.FileKind;
import org.drplanner.workbook.file.HiddenNames;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.save.EarlierResults.Kept;
import org.drplanner.workbook.style.Book;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Page;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.SheetMark;
import org.jspecify.annotations.Nullable;

/** What one run does to a workbook: which result sheets come, stay and go. */
final class ResultGraft {
  private final SourceFile source;
  private final SourceFile scratch;
  private final List<String> fresh;
  private final PackageEdit edit;
  private final Graft graft;
  private final WorkbookXml workbook;
  private final EarlierResults earlier;
  private final References references;
  private final SheetNames names;
  private final List<String> emptied = new ArrayList<>();

  /** Where the next new sheet goes: among the earlier results, or else after the user's sheets. */
  private int nextPosition;

  ResultGraft(SourceFile source, EarlierResults earlier, byte[] sheets) throws IOException {
    this.source = source;
    this.earlier = earlier;
    scratch = SourceFile.inMemory(sheets);
    fresh = scratch.sheets().stream().map(SheetEntry::name).toList();
    edit = new PackageEdit(source.parts());
    graft = new Graft(source, edit);
    workbook = graft.workbook();
    names = new SheetNames(earlier.sheets());
    references = earlier.references();
    for (Kept kept : earlier.kept()) {
      markAsOld(kept);
    }
    workbook.removeNames(HiddenNames.SEAL);
    for (SheetEntry sheet : earlier.sheets()) {
      if (!sheet.ours()) {
        release(sheet);
      }
    }
  }

  private void markAsOld(Kept kept) throws IOException {
    if (kept.isRenamed()) {
      graft.rename(kept.sheet(), kept.name());
    }
    if (kept.bannerColumn() >= 0) {
      Banner.old(graft).putOn(edit, kept.sheet().part(), kept.bannerColumn());
    }
  }

  /** A sheet that the user has taken over stays theirs, whatever they name it later. */
  private void release(SheetEntry sheet) {
    workbook.names(sheet.name()).stream()
        .filter(name -> name.getAttribute("name").equals(HiddenNames.SHEET))
        .forEach(Xml::remove);
  }

  /** Replaces the earlier results. */
  void addPlan() throws IOException {
    for (SheetEntry sheet : notRewritten(earlier.sheets())) {
      if (isNeeded(sheet)) {
        empty(sheet);
      } else {
        graft.remove(sheet);
      }
    }
    placeAll();
  }

  /**
   * Keeps the earlier results, marked as out of date.
   *
   * @param earlierCopy the file that the last run wrote, if it did not write into the workbook
   */
  void addFailure(Optional<SourceFile> earlierCopy) throws IOException {
    placeAll();
    Banner banner = Banner.outOfDate(graft, fresh.get(0));
    if (earlierCopy.isPresent()) {
      carryOver(earlierCopy.get(), banner);
    }
    for (SheetEntry sheet : notRewritten(earlier.sheets())) {
      if (!edit.isChanged(sheet.part())) {
        banner.putOn(edit, sheet.part(), 0);
        if (!source.hiddenNames().hasSheetNames()) {
          claim(sheet.name());
        }
      }
    }
  }

  /**
   * Takes the sheets that the copy's own run wrote, whose strings are inline. A sheet with formulas
   * is left out, since the cells that they name may have moved in the workbook.
   */
  private void carryOver(SourceFile copy, Banner banner) throws IOException {
    Donor donor = graft.donor(copy);
    for (SheetEntry sheet : notRewritten(copy.sheets())) {
      if (!names.isTheirs(sheet.name())
          && !SheetSettings.mentions(copy.parts().read(sheet.part()), " t=\"s\"")) {
        byte[] marked = banner.mark(donor.fit(sheet, false), 0);
        if (!SheetSettings.mentions(marked, "</f>")) {
          place(donor, sheet, marked);
        }
      }
    }
  }

  private List<SheetEntry> notRewritten(List<SheetEntry> sheets) {
    return sheets.stream().filter(sheet -> sheet.ours() && !fresh.contains(sheet.name())).toList();
  }

  /** Macros cannot be searched, so a sheet that they can know by its code name counts as needed. */
  private boolean isNeeded(SheetEntry sheet) throws IOException {
    return references.referred().contains(sheet.name())
        || (source.kind() == FileKind.XLSM
            && SheetSettings.hasCodeName(source.parts().read(sheet.part())));
  }

  /** An error in each cell keeps a formula from reading a blank as 0. */
  private void empty(SheetEntry old) throws IOException {
    Book book = new Book();
    String note =
        "Nothing to show in this run. The sheet stays because your workbook refers to it.";
    Page page = book.addPage(old.name(), Palette.GREY);
    page.addColumn(note.length());
    if (references.used().stream().anyMatch(use -> use.result().equals(old.name()))) {
      Grid grid = earlier.grid(old.name());
      List<Cell> cells = grid.cells().filter(cell -> !grid.isColumnHidden(cell.column())).toList();
      int last = cells.stream().mapToInt(Cell::column).max().orElse(0);
      IntStream.range(0, last).forEach(column -> page.addColumn(Page.LINE));
      Entry error = Entry.formula("NA()", "#N/A", Look.PLAIN.ink(Palette.MUTED));
      cells.forEach(cell -> page.set(cell.row(), cell.column(), error));
      emptied.add(old.name());
    }
    page.set(0, 0, Entry.of(note, Look.PLAIN.italic()));
    SheetMark.put(page);
    Donor donor = graft.donor(book);
    SheetEntry sheet = donor.file().sheets().get(0);
    place(donor, sheet, donor.fit(sheet, false));
  }

  private void placeAll() throws IOException {
    Donor donor = graft.donor(scratch);
    nextPosition =
        earlier.ours().stream()
            .map(sheet -> workbook.position(sheet.name()))
            .filter(position -> position >= 0)
            .findFirst()
            .orElse(workbook.count());
    for (SheetEntry sheet : scratch.sheets()) {
      if (names.isTheirs(sheet.name())) {
        throw new IllegalArgumentException(sheet.name() + " is the name of a sheet of the user's");
      }
      place(donor, sheet, donor.fit(sheet, sheet.name().equals(fresh.get(0))));
    }
    String last = Collections.max(fresh, Comparator.comparingInt(workbook::position));
    for (Kept kept : earlier.kept()) {
      if (kept.movable() && workbook.position(kept.name()) < workbook.position(last)) {
        workbook.moveAfter(kept.name(), last);
        last = kept.name();
      }
    }
  }

  private void place(Donor donor, SheetEntry sheet, byte[] markup) throws IOException {
    graft.place(donor, sheet, markup, nextPosition);
    claim(sheet.name());
    nextPosition = workbook.position(sheet.name()) + 1;
  }

  private void claim(String sheetName) {
    workbook.define(HiddenNames.SHEET, sheetName, HiddenNames.forSheet(sheetName), true);
  }

  /** Leaves the memo of the last plan, and that plan's number, for the next run. */
  void remember(String memo, int number) throws IOException {
    workbook.removeNames(HiddenNames.MEMO);
    workbook.removeNames(HiddenNames.PLAN_NUMBER);
    HiddenNames.memoNames(memo).forEach(workbook::defineHidden);
    workbook.defineHidden(HiddenNames.PLAN_NUMBER, Integer.toString(number));
  }

  /** Records that no formula of the user's is left from an earlier layout of the results. */
  void confirmLayout() {
    workbook.removeNames(HiddenNames.LAYOUT);
    workbook.defineHidden(HiddenNames.LAYOUT, HiddenNames.THIS_LAYOUT);
  }

  /** What the user should know of the sheets. */
  List<String> notices() {
    List<String> notices = new ArrayList<>();
    for (Kept kept : earlier.kept()) {
      if (kept.isRenamed()) {
        notices.add(
            "The sheet \"%s\" holds changes of yours, so it is kept as \"%s\"."
                .formatted(kept.sheet().name(), kept.name()));
      } else if (fresh.stream().noneMatch(name -> name.startsWith(kept.name()))) {
        notices.add(
            "The sheet \"%s\" holds changes of yours, so it is kept. Its figures are old, and so is whatever reads them."
                .formatted(kept.name()));
      }
    }
    fresh.forEach(name -> names.notice(name).ifPresent(notices::add));
    for (String name : emptied) {
      notices.add(
          "Your workbook reads \"%s\", which this run did not write. Its cells now hold #N/A."
              .formatted(name));
    }
    if (!references.used().isEmpty() && source.wasSavedByLibreOffice()) {
      notices.add(
          "Your workbook refers to the result sheets. In LibreOffice, press Ctrl+Shift+F9 to bring"
              + " your own formulas up to date.");
    }
    if (source.kind() == FileKind.XLS) {
      notices.add(
          "The new file has the cells and formats of the .xls, but not its charts, pictures,"
              + " comments, drop-down lists or macros.");
    }
    if (Seal.isForReading(source)) {
      notices.add(
          "This file was a copy for reading, so the workbook that it came from has none of its"
              + " changes. To work on here instead, right-click a tab and choose Unhide.");
    }
    return notices;
  }

  /** Gives the finished change: to a copy with this purpose, or if null to the workbook itself. */
  PackageEdit finish(Seal.@Nullable Purpose copy) throws IOException {
    if (copy == Seal.Purpose.READING) {
      leaveOnlyResultsInView();
    }
    workbook.openOn(fresh.get(0));
    for (SheetEntry sheet : earlier.sheets()) {
      if (!sheet.ours() && edit.has(sheet.part()) && !edit.isChanged(sheet.part())) {
        SheetHead.deselect(source.parts(), sheet.part(), edit);
      }
    }
    graft.dropCalculationChain();
    if (!references.used().isEmpty()) {
      workbook.recalculateOnLoad();
    }
    if (copy != null) {
      Seal.put(copy, source, earlier, edit);
    }
    return edit;
  }

  /** Hides the input sheets, so that nobody edits this copy by mistake. */
  private void leaveOnlyResultsInView() throws IOException {
    earlier.sheets().stream()
        .filter(sheet -> sheet.visible() && !sheet.ours())
        .forEach(sheet -> workbook.hideSheet(sheet.name()));
    Banner.forReading(graft, source.path()).putOn(edit, graft.partOf(fresh.get(0)), 0);
  }
}
