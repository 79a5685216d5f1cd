package org.drplanner.workbook.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.save.Runs.PLAN;
import static org.drplanner.workbook.save.Runs.SUMMARY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.Packages;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Xml;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The copies beside a workbook: what they show, and when they go. */
class ResultCopiesTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void createWorkbook() throws IOException {
    file = Packages.plain(folder.resolve("plan.xlsx"));
  }

  private static Path open(Path file) throws IOException {
    return Files.createFile(file.resolveSibling("~$" + file.getFileName()));
  }

  private static List<String> inView(Path file) throws IOException {
    try (SourceFile source = Runs.open(file)) {
      return source.sheets().stream().filter(SheetEntry::visible).map(SheetEntry::name).toList();
    }
  }

  private Path output(Path output, int value) throws IOException {
    try (SourceFile source = Runs.open(file)) {
      return Runs.plan(source, Optional.of(output), value).path();
    }
  }

  @Test
  @FullRun
  void theCopyOfAnOpenWorkbookShowsOnlyResultsAndNamesTheFileToEdit() throws IOException {
    open(file);
    Path copy = Runs.plan(file, 1).path();
    assertThat(inView(copy)).containsExactly(SUMMARY, PLAN);
    assertThat(Runs.title(copy, SUMMARY)).contains("COPY FOR READING", "plan.xlsx");
    OfficeTools.assertValid(copy);
    assertThat(Runs.plan(copy, 2).notices()).singleElement().asString().contains("Unhide");
  }

  @Test
  void theCopyOfAReadOnlyWorkbookShowsAll() throws IOException {
    assertThat(file.toFile().setReadOnly()).isTrue();
    assertThat(inView(Runs.plan(file, 1).path())).containsExactly("Inputs", "Notes", SUMMARY, PLAN);
  }

  @Test
  void onlyCopiesThatAreClosedAndUnchangedAreClearedAway() throws IOException {
    Path lock = open(file);
    Path edited = Runs.plan(file, 1).path();
    Workbooks.change(edited, book -> book.createSheet("Mine"));
    Path stillOpen = Runs.plan(file, 2).path();
    open(stillOpen);
    Path closed = Runs.plan(file, 3).path();
    Path theirs = Packages.plain(folder.resolve("plan (results 7).xlsx"));
    Path named = output(folder.resolve("plan (results 8).xlsx"), 4);
    Files.delete(lock);
    assertThat(Runs.plan(file, 5).leftovers())
        .isEqualTo(new Leftovers(List.of(stillOpen), List.of(edited)));
    assertThat(closed).doesNotExist();
    assertThat(List.of(edited, stillOpen, theirs, named)).allMatch(Files::exists);
  }

  @Test
  void theCopyOfANamesakeStays() throws IOException {
    Path namesake = Packages.plain(folder.resolve("plan.xlsm"));
    open(namesake);
    Path copy = Runs.plan(namesake, 1).path();
    assertThat(Runs.lastMemo(file)).isEmpty();
    Runs.plan(file, 2);
    assertThat(copy).exists();
  }

  @Test
  void theLastPlanIsFoundInWhicheverCopyItWent() throws IOException {
    Runs.plan(file, 1);
    open(file);
    Path firstLock = open(Runs.plan(file, 2).path());
    assertThat(Runs.lastMemo(file)).contains("value 2");
    Path second = Runs.plan(file, 3).path();
    Files.delete(firstLock);
    assertThat(Runs.lastMemo(file)).contains("value 3");
    Workbooks.change(second, book -> book.createSheet("Mine"));
    assertThat(Runs.lastMemo(file)).contains("value 3");
    Runs.plan(file, 4);
    assertThat(Runs.lastMemo(file)).contains("value 4");
  }

  @Test
  void whatSharePointAddsIsNoEdit() throws IOException {
    Path output = output(folder.resolve("board.xlsx"), 1);
    Packages.put(output, "customXml/item1.xml", "<properties/>".getBytes(UTF_8));
    Packages.put(output, "[trash]/0000.dat", new byte[9]);
    Packages.replace(output, "docProps/core.xml", "</cp:core", "<dc:title>New</dc:title>$0");
    Packages.replace(
        output,
        "xl/_rels/workbook.xml.rels",
        "</Relationships>",
        "<Relationship Id=\"sp\" Target=\"../customXml/item1.xml\" Type=\""
            + Xml.RELATIONSHIPS
            + "/customXml\"/>$0");
    assertThat(Runs.value(output(output, 2), PLAN)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"xl/workbook.xml, Notes, Remarks", "xl/worksheets/sheet4.xml, >1.0<, >2.0<"})
  void anyOtherChangeIsAnEdit(String part, String before, String after) throws IOException {
    open(file);
    Path copy = Runs.plan(file, 1).path();
    Packages.replace(copy, part, before, after);
    assertThat(Runs.plan(file, 2).leftovers().edited()).containsExactly(copy);
  }

  @ParameterizedTest
  @CsvSource({"plan (results).xlsx, false", "plan (results 2).xlsx, true"})
  void aFileThatTheUserNamedIsNeverTakenForOurCopy(String name, boolean firstIsOpen)
      throws IOException {
    Path named = output(folder.resolve(name), 1);
    Path lock = open(file);
    if (firstIsOpen) {
      open(Runs.plan(file, 2).path());
    }
    assertThat(Runs.plan(file, 3).path()).isNotEqualTo(named);
    Files.delete(lock);
    Runs.plan(file, 4);
    assertThat(Runs.value(named, PLAN)).isEqualTo(1);
  }

  @Test
  @FullRun
  void aCopyThatWasOnlySavedAgainIsStillOurs(@TempDir Path saved) throws IOException {
    Path lock = open(file);
    Path copy = Runs.plan(file, 1).path();
    Workbooks.change(copy, book -> {});
    assertThat(Runs.plan(file, 2).path()).isEqualTo(copy);
    Files.copy(OfficeTools.convert(copy, "xlsx", saved), copy, StandardCopyOption.REPLACE_EXISTING);
    Files.delete(lock);
    assertThat(Runs.plan(file, 3).leftovers().edited()).isEmpty();
    assertThat(copy).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Inputs", PLAN})
  void aCopyThatWasSavedWithANewValueIsTheUsers(String sheet) throws IOException {
    open(file);
    Path copy = Runs.plan(file, 1).path();
    Workbooks.change(copy, book -> Workbooks.blankCell(book, sheet, "F9").setCellValue(7));
    assertThat(Runs.plan(file, 2).leftovers().edited()).containsExactly(copy);
  }
}
