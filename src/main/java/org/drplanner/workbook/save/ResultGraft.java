package org.drplanner.workbook.save;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.workbook.file.FileKind;
import org.drplanner.workbook.file.Marks;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.save.Graft.Donor;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.SheetSetup;
import org.drplanner.workbook.style.Styles;

/** What one run does to a workbook: which result sheets come, stay and go. */
final class ResultGraft {
  private final SourceFile source;
  private final XSSFWorkbook scratch;
  private final PackageEdit edit;
  private final Graft graft;
  private final WorkbookXml workbook;
  private final Set<String> referred;
  private final SheetNames names;

  /** Where the next new sheet goes: among the earlier results, or else after the user's sheets. */
  private int nextPosition;

  ResultGraft(SourceFile source, XSSFWorkbook scratch) throws IOException {
    this.source = source;
    this.scratch = scratch;
    edit = new PackageEdit(source.parts());
    graft = new Graft(source, edit);
    workbook = graft.workbook();
    names = new SheetNames(source.sheets());
    referred = References.toOurSheets(source);
    for (SheetEntry sheet : source.sheets()) {
      if (!sheet.ours()) {
        release(sheet);
      }
    }
  }

  /** A sheet that the user has taken over stays theirs, whatever they name it later. */
  private void release(SheetEntry sheet) {
    workbook.names(sheet.name()).stream()
        .filter(name -> name.getAttribute("name").equals(Marks.SHEET))
        .forEach(Elements::remove);
  }

  PackageEdit withPlan(String memo) throws IOException {
    for (SheetEntry sheet : notRewritten(source)) {
      if (isNeeded(sheet)) {
        addEmptySheet(sheet.name());
      } else {
        graft.remove(sheet);
      }
    }
    placeAll(graft.donor(scratch));
    remember(memo);
    return finish();
  }

  /**
   * Keeps the earlier results, marked as out of date.
   *
   * @param earlierCopy the file that the last run wrote, if it did not write into the workbook
   */
  PackageEdit withFailure(Optional<SourceFile> earlierCopy) throws IOException {
    int look = new Styles(scratch).of(OutOfDateBanner.LOOK).getIndex();
    Donor fresh = graft.donor(scratch);
    placeAll(fresh);
    var banner = new OutOfDateBanner(fresh.styles().cellStyle(look), scratch.getSheetName(0));
    if (earlierCopy.isPresent()) {
      carryOver(earlierCopy.get(), banner);
    }
    for (SheetEntry sheet : notRewritten(source)) {
      if (!edit.isChanged(sheet.part())) {
        byte[] marked = banner.mark(source.parts().read(sheet.part()));
        edit.put(sheet.part(), out -> out.write(marked));
      }
    }
    return finish();
  }

  private void carryOver(SourceFile copy, OutOfDateBanner banner) throws IOException {
    Donor earlier = graft.donor(copy);
    for (SheetEntry sheet : notRewritten(copy)) {
      if (!names.isTheirs(sheet.name()) && isPortable(copy, sheet)) {
        place(earlier, sheet, banner.mark(earlier.fit(sheet, false)));
      }
    }
    Optional<String> memo = copy.memo();
    if (memo.isPresent()) {
      remember(memo.get());
    }
  }

  /** Not so a sheet that Excel has saved, whose text is in its workbook's table of strings. */
  private static boolean isPortable(SourceFile file, SheetEntry sheet) throws IOException {
    return !SheetFixtures.mentions(file.parts().read(sheet.part()), " t=\"s\"");
  }

  private List<SheetEntry> notRewritten(SourceFile file) {
    return file.sheets().stream()
        .filter(sheet -> sheet.ours() && scratch.getSheet(sheet.name()) == null)
        .toList();
  }

  /** Macros cannot be searched, so a sheet that they can know by its code name counts as needed. */
  private boolean isNeeded(SheetEntry sheet) throws IOException {
    return referred.contains(sheet.name())
        || (source.kind() == FileKind.XLSM
            && SheetFixtures.hasCodeName(source.parts().read(sheet.part())));
  }

  private void addEmptySheet(String name) {
    XSSFSheet sheet = scratch.createSheet(name);
    SheetSetup.colourTab(sheet, Palette.GREY);
    String note =
        "Nothing to show in this run. The sheet stays because your workbook refers to it.";
    new Styles(scratch).write(sheet.createRow(0).createCell(0), note, Look.PLAIN.italic());
  }

  private void placeAll(Donor fresh) throws IOException {
    nextPosition =
        source.sheets().stream()
            .filter(SheetEntry::ours)
            .map(sheet -> workbook.position(sheet.name()))
            .filter(position -> position >= 0)
            .findFirst()
            .orElse(workbook.count());
    for (SheetEntry sheet : fresh.file().sheets()) {
      if (names.isTheirs(sheet.name())) {
        throw new IllegalArgumentException(sheet.name() + " is the name of a sheet of the user's");
      }
      place(fresh, sheet, fresh.fit(sheet, sheet.name().equals(scratch.getSheetName(0))));
    }
  }

  private void place(Donor donor, SheetEntry sheet, byte[] markup) throws IOException {
    graft.place(donor, sheet, markup, nextPosition);
    workbook.define(Marks.SHEET, sheet.name(), Marks.sheetMark(donor.file().parts(), sheet), true);
    nextPosition = workbook.position(sheet.name()) + 1;
  }

  private void remember(String memo) throws IOException {
    workbook.names().stream()
        .filter(name -> Marks.isMemo(name.getAttribute("name")))
        .forEach(Elements::remove);
    Marks.memoNames(memo).forEach((name, formula) -> workbook.define(name, null, formula, true));
  }

  /** What the user should know of the sheets. */
  List<String> notices() {
    List<String> notices = new ArrayList<>();
    scratch.forEach(sheet -> names.notice(sheet.getSheetName()).ifPresent(notices::add));
    if (!referred.isEmpty() && source.wasSavedByLibreOffice()) {
      notices.add(
          "Your workbook refers to the result sheets. In LibreOffice, press Ctrl+Shift+F9 to bring"
              + " your own formulas up to date.");
    }
    return notices;
  }

  private PackageEdit finish() throws IOException {
    workbook.openOn(scratch.getSheetName(0));
    for (SheetEntry sheet : source.sheets()) {
      if (!sheet.ours() && edit.has(sheet.part())) {
        SheetHead head = new SheetHead(source.parts(), sheet.part());
        if (head.isSelected()) {
          edit.put(sheet.part(), head::writeDeselected);
        }
      }
    }
    if (source.sheets().stream().anyMatch(SheetEntry::ours)) {
      graft.dropCalculationChain();
    }
    if (!referred.isEmpty()) {
      workbook.recalculateOnLoad();
    }
    return edit;
  }
}
