package org.drplanner.workbook.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drplanner.workbook.file.Packages.WORKBOOK;
import static org.drplanner.workbook.save.Runs.PLAN;
import static org.drplanner.workbook.save.Runs.SUMMARY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.Packages;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Stamp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which file the results go into. */
class DestinationTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void createWorkbook() throws IOException {
    file = Packages.plain(folder.resolve("plan.xlsx"));
  }

  @ParameterizedTest
  @CsvSource({"~$plan.xlsx, open in Excel", ".~lock.plan.xlsx#, open in LibreOffice"})
  void anOpenWorkbookIsLeftUntouched(String lock, String reason) throws IOException {
    Files.createFile(folder.resolve(lock));
    assertGoesBeside(reason, "plan (results).xlsx");
  }

  @Test
  void aReadOnlyWorkbookIsLeftUntouchedAndItsCopyIsWritable() throws IOException {
    assertThat(file.toFile().setReadOnly()).isTrue();
    assertGoesBeside("read-only", "plan (results).xlsx");
    assertGoesBeside("read-only", "plan (results).xlsx");
  }

  @Test
  void aProtectedWorkbookIsLeftUntouchedAndItsCopyKeepsMacros() throws IOException {
    Workbooks.change(file, XSSFWorkbook::lockStructure);
    Packages.withMacros(file);
    assertGoesBeside("structure protected", "plan (results).xlsm");
  }

  @Test
  void aWorkbookWithAPasswordToModifyIsLeftUntouched() throws IOException {
    Packages.replace(
        file, WORKBOOK, "<workbookPr", "<fileSharing reservationPassword=\"CC1A\"/>$0");
    assertGoesBeside("password to modify", "plan (results).xlsx");
  }

  @Test
  void aSignedWorkbookIsLeftUntouched() throws IOException {
    Packages.put(file, "_xmlsignatures/origin.xml", new byte[0]);
    Packages.replace(
        file,
        "_rels/.rels",
        "</Relationships>",
        "<Relationship Id=\"s\" Target=\"_xmlsignatures/origin.xml\" Type=\"http://schemas"
            + ".openxmlformats.org/package/2006/relationships/digital-signature/origin\"/>$0");
    assertGoesBeside("signed", "plan (results).xlsx");
  }

  @Test
  void anXlsIsConvertedIntoTheCopyAndNeverOverItsNamesake() throws IOException {
    HSSFWorkbook old = new HSSFWorkbook();
    old.createSheet("Old").createRow(0).createCell(0).setCellValue("Kept");
    file = Workbooks.save(old, folder.resolve("plan.xls"));
    assertGoesBeside(".xls format", "plan (results).xlsx");
    assertThat(Runs.title(folder.resolve("plan (results).xlsx"), "Old")).isEqualTo("Kept");
  }

  @Test
  void aCopyIsReplacedOnlyWhileNobodyHasUsedIt() throws IOException {
    Files.createFile(folder.resolve("~$plan.xlsx"));
    Files.writeString(folder.resolve("plan (results).xlsx"), "theirs");
    assertGoesBeside("open", "plan (results 2).xlsx");
    assertGoesBeside("open", "plan (results 2).xlsx");
    Workbooks.change(folder.resolve("plan (results 2).xlsx"), book -> book.createSheet("Mine"));
    assertGoesBeside("open", "plan (results 3).xlsx");
    Files.createFile(folder.resolve("~$plan (results 3).xlsx"));
    assertGoesBeside("open", "plan (results 4).xlsx");
    Runs.plan(folder.resolve("plan (results 4).xlsx"), 9);
    assertGoesBeside("open", "plan (results 5).xlsx");
    assertThat(folder.resolve("plan (results).xlsx")).hasContent("theirs");
  }

  @Test
  @FullRun
  void earlierResultsInACopyOutliveAFailedRun() throws IOException {
    Runs.plan(file, 1);
    Path lock = Files.createFile(folder.resolve("~$plan.xlsx"));
    Runs.plan(file, 2, SUMMARY, PLAN, "Result Years");
    Runs.fail(file);
    Path copy = Runs.fail(file).path();
    for (String sheet : List.of(PLAN, "Result Years")) {
      assertThat(Runs.value(copy, sheet)).isEqualTo(2);
      assertThat(Runs.title(copy, sheet)).startsWith("OUT OF DATE");
    }
    assertThat(Runs.lastMemo(file)).contains("value 2");
    OfficeTools.assertValid(copy);
    Files.delete(lock);
    Runs.plan(file, 3);
    Files.createFile(lock);
    assertThat(Runs.lastMemo(file)).contains("value 3");
  }

  @Test
  void anEditMadeWhileSolvingIsKept() throws IOException {
    try (SourceFile source = Runs.open(file)) {
      FileTime modified = Files.getLastModifiedTime(file);
      Workbooks.change(file, book -> book.createSheet("Mine"));
      Files.setLastModifiedTime(file, modified);
      SaveOutcome outcome = Runs.plan(source, Optional.empty(), 1);
      assertThat(outcome.obstacle()).isEqualTo(Obstacle.CHANGED);
      assertThat(Runs.value(outcome.path(), PLAN)).isEqualTo(1);
    }
    assertThat(Runs.sheets(file)).containsExactly("Inputs", "Notes", "Mine");
  }

  @Test
  void ofRunsThatMeetExactlyOneSavesInPlace() throws Exception {
    Runs.plan(file, 9);
    CyclicBarrier allOpened = new CyclicBarrier(2);
    ExecutorService threads = Executors.newFixedThreadPool(2);
    List<Future<SaveOutcome>> runs = new ArrayList<>();
    for (int value : new int[] {0, 1}) {
      runs.add(
          threads.submit(
              () -> {
                try (SourceFile source = Runs.open(file)) {
                  allOpened.await();
                  return Runs.plan(source, Optional.empty(), value);
                }
              }));
    }
    threads.shutdown();
    assertThat(runs.get(0).get().beside()).isNotEqualTo(runs.get(1).get().beside());
    assertThat(Runs.value(runs.get(0).get().path(), PLAN)).isZero();
    assertThat(Runs.value(runs.get(1).get().path(), PLAN)).isOne();
  }

  @Test
  void outputLeavesTheWorkbookAloneAndCanBeWrittenAgain() throws IOException {
    Path output = Files.createFile(folder.resolve("final results.xlsx"));
    try (SourceFile source = Runs.open(file)) {
      Runs.plan(source, Optional.of(output), 1);
      assertThat(ResultSaver.of(source, Optional.of(output)).lastMemo()).contains("value 1");
      assertThat(Runs.plan(source, Optional.of(output), 2))
          .isEqualTo(new SaveOutcome(output, null, List.of(), Stamp.of(output), Leftovers.NONE));
      assertThat(Stamp.of(file)).isEqualTo(source.stamp());
    }
    assertThat(Runs.value(output, PLAN)).isEqualTo(2);
  }

  @Test
  void outputNamingTheWorkbookItselfSavesInPlace() throws IOException {
    try (SourceFile source = Runs.open(file)) {
      Runs.plan(source, Optional.of(folder.resolve("./plan.xlsx")), 1);
    }
    assertThat(Runs.value(file, PLAN)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"other.xlsx, already exists", "out.xlsm, .xlsx", "absent/out.xlsx, does not exist"})
  void aBadOutputIsRefusedBeforeSolving(String name, String words) throws IOException {
    Runs.plan(Packages.plain(folder.resolve("other.xlsx")), 1);
    try (SourceFile source = Runs.open(file)) {
      assertThatThrownBy(() -> ResultSaver.of(source, Optional.of(folder.resolve(name))))
          .isInstanceOf(IOException.class)
          .hasMessageContaining(words);
    }
  }

  @Test
  @FullRun
  void anEncryptedWorkbookStaysEncrypted() throws Exception {
    Packages.encrypt(file, "secret");
    try (SourceFile source = SourceFile.open(file, (path, attempt) -> Optional.of("secret"))) {
      Runs.plan(source, Optional.empty(), 1);
    }
    assertThat(Packages.filesIn(folder)).containsExactly("plan.xlsx");
    try (POIFSFileSystem compound = new POIFSFileSystem(file.toFile())) {
      Decryptor decryptor = new EncryptionInfo(compound).getDecryptor();
      assertThat(decryptor.verifyPassword("secret")).isTrue();
      try (XSSFWorkbook book = new XSSFWorkbook(decryptor.getDataStream(compound))) {
        assertThat(book.getSheet(PLAN).getRow(1).getCell(1).getNumericCellValue()).isOne();
      }
    }
  }

  private void assertGoesBeside(String reason, String name) throws IOException {
    byte[] before = Files.readAllBytes(file);
    SaveOutcome outcome = Runs.plan(file, 5);
    assertThat(file).hasBinaryContent(before);
    assertThat(outcome.path()).isEqualTo(folder.resolve(name));
    assertThat(outcome.obstacle().describe(file)).contains(reason);
    assertThat(Runs.value(outcome.path(), PLAN)).isEqualTo(5);
  }
}
