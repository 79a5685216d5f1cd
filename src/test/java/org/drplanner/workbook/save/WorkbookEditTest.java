package org.drplanner.workbook.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drplanner.workbook.file.Packages.FIRST_SHEET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.Packages;
import org.drplanner.workbook.file.SourceFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changes to the user's own sheets. */
class WorkbookEditTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void createWorkbook() throws IOException {
    file = Packages.plain(folder.resolve("plan.xlsx"));
  }

  @Test
  void replacesAPartAndKeepsOneBackup() throws IOException {
    byte[] sheet = Packages.parts(file).get("xl/worksheets/sheet2.xml");
    for (int round = 0; round < 3; round++) {
      byte[] before = Files.readAllBytes(file);
      assertThat(replaceFirstSheet(sheet))
          .hasFileName("plan (backup).xlsx")
          .hasBinaryContent(before);
      assertThat(Packages.parts(file)).containsEntry(FIRST_SHEET, sheet);
      Workbooks.change(file, book -> book.createSheet());
    }
    assertThat(Packages.filesIn(folder)).containsExactly("plan (backup).xlsx", "plan.xlsx");
  }

  @Test
  void aBackupThatWasChangedOrIsNotOursStays() throws IOException {
    byte[] sheet = Packages.parts(file).get(FIRST_SHEET);
    Path theirs = Files.writeString(folder.resolve("plan (backup).xlsx"), "theirs");
    Path edited = replaceFirstSheet(sheet);
    Workbooks.change(edited, book -> book.createSheet("Mine"));

    assertThat(replaceFirstSheet(sheet)).hasFileName("plan (backup 3).xlsx");
    assertThat(theirs).hasContent("theirs");
    assertThat(Workbooks.sheetNames(edited)).contains("Mine");
  }

  @Test
  void refusesAnOpenWorkbook() throws IOException {
    Files.createFile(folder.resolve("~$plan.xlsx"));
    assertThatThrownBy(() -> replaceFirstSheet(new byte[0])).hasMessageContaining("open in Excel");
    assertThat(Packages.filesIn(folder)).containsExactly("plan.xlsx", "~$plan.xlsx");
  }

  @Test
  void refusesAWorkbookThatChangedMeanwhile() throws IOException {
    try (SourceFile source = Runs.open(file)) {
      Files.writeString(file, "theirs");
      assertThatThrownBy(new WorkbookEdit(source)::save).hasMessageContaining("was changed");
    }
    assertThat(file).hasContent("theirs");
    assertThat(Packages.filesIn(folder)).containsExactly("plan.xlsx");
  }

  private Path replaceFirstSheet(byte[] content) throws IOException {
    try (SourceFile source = Runs.open(file)) {
      WorkbookEdit edit = new WorkbookEdit(source);
      edit.replace(FIRST_SHEET, out -> out.write(content));
      return edit.save();
    }
  }
}
