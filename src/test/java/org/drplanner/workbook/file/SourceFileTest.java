package org.drplanner.workbook.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drplanner.workbook.file.Packages.FIRST_SHEET;
import static org.drplanner.workbook.file.Packages.WORKBOOK;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.RefusedFileException.Reason;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.xml.sax.helpers.DefaultHandler;

class SourceFileTest {
  private static final int CHECKSUM_FIELD = 16;
  private static final int SIZE_FIELD = 24;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void createWorkbook() throws IOException {
    file = Packages.plain(folder.resolve("plan.xlsx"));
  }

  @Test
  void listsSheetsWithTheirPartsAndVisibility() throws IOException {
    Workbooks.change(file, book -> book.setSheetVisibility(1, SheetVisibility.VERY_HIDDEN));
    try (SourceFile source = open()) {
      assertThat(source.kind()).isEqualTo(FileKind.XLSX);
      assertThat(source.sheets())
          .containsExactly(
              new SheetEntry("Inputs", FIRST_SHEET, true, true, false),
              new SheetEntry("Notes", "xl/worksheets/sheet2.xml", true, false, false));
      assertThat(source.hiddenNames().memo()).isEmpty();
    }
  }

  @Test
  void tellsTheKindByContentNotByName() throws IOException {
    Packages.withMacros(file);
    try (SourceFile source = open()) {
      assertThat(source.kind()).isEqualTo(FileKind.XLSM);
    }
  }

  @Test
  void findsPartsHoweverTheirLinksAreSpelt() throws IOException {
    Map<String, byte[]> parts = Packages.parts(file);
    parts.put("xl/My Sheet+1.xml", parts.remove(FIRST_SHEET));
    Packages.zip(file, parts);
    Packages.replace(
        file, "xl/_rels/workbook.xml.rels", "worksheets/sheet1.xml", "/XL/x/../my%20sheet+1.xml");
    try (SourceFile source = open()) {
      assertThat(source.parts().read(source.sheets().get(0).part()))
          .isEqualTo(parts.get("xl/My Sheet+1.xml"));
    }
  }

  @Test
  void keepsWhatItReadWhenTheFileChanges() throws IOException {
    byte[] sheet = Packages.parts(file).get(FIRST_SHEET);
    try (SourceFile source = open()) {
      assertThat(source.stamp()).isEqualTo(Stamp.of(file));
      Files.write(file, new byte[(int) Files.size(file)]);
      assertThat(source.parts().read(FIRST_SHEET)).isEqualTo(sheet);
      assertThat(source.stamp()).isNotEqualTo(Stamp.of(file));
    }
  }

  @Test
  @FullRun
  void opensAFileTooLargeToHoldInMemory() throws IOException {
    Map<String, byte[]> parts = Packages.parts(file);
    parts.put("xl/media/film.bin", new byte[65 << 20]);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(0);
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    }
    try (SourceFile source = open()) {
      assertThat(source.stamp()).isEqualTo(Stamp.of(file));
      Files.write(file, new byte[0]);
      assertThat(source.parts().read(FIRST_SHEET)).isEqualTo(parts.get(FIRST_SHEET));
    }
  }

  @Test
  void aMissingFileOrAFolderIsAFailureNotARefusal() {
    for (Path path : List.of(folder, folder.resolve("absent.xlsx"))) {
      assertThatThrownBy(() -> SourceFile.open(path, PasswordSource.NONE))
          .isInstanceOf(IOException.class)
          .isNotInstanceOf(RefusedFileException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', EMPTY, empty",
    "PK, CUT_SHORT, cut short",
    "'Subplan,Reliability', TEXT, CSV",
    "' <html><table>', MARKUP, web page",
    "%PDF-1.7, OTHER, not an Excel workbook"
  })
  void namesWhatElseAFileIs(String content, Reason reason, String word) throws IOException {
    Files.writeString(file, content);
    assertRefused(reason, word);
  }

  @Test
  void knowsUnicodeTextForText() throws IOException {
    Files.writeString(file, "Subplan\tReliability", UTF_16);
    assertRefused(Reason.TEXT, "CSV");
  }

  @ParameterizedTest
  @CsvSource({
    "application/vnd.ms-excel.sheet.binary.macroEnabled.main, BINARY, .xlsb",
    "application/vnd.ms-excel.template.macroEnabled.main+xml, EXCEL_TEMPLATE, Save As",
    "application/vnd.ms-word.document.macroEnabled.main+xml, OTHER, template"
  })
  void namesOtherOfficeFiles(String type, Reason reason, String word) throws IOException {
    Packages.withMainType(file, type);
    assertRefused(reason, word);
  }

  @Test
  void namesStrictAndOpenDocument() throws IOException {
    Packages.replace(file, WORKBOOK, Xml.MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main");
    assertRefused(Reason.STRICT, "Strict");
    Packages.zip(file, Map.of("mimetype", new byte[1], "content.xml", new byte[1]));
    assertRefused(Reason.OPEN_DOCUMENT, "xlsx");
  }

  @Test
  void refusesAFileCutShortAnywhere() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    for (int length = 1; length < whole.length - 2; length += 37) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertRefused(Reason.CUT_SHORT, "backup");
    }
  }

  @Test
  void damageGivesARefusalOrTheTrueContent() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    byte[] sheet = Packages.parts(file).get(FIRST_SHEET);
    Random random = new Random(1);
    int refusals = 0;
    for (int round = 0; round < 500; round++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] ^= (byte) (1 + random.nextInt(255));
      Files.write(file, damaged);
      try (SourceFile source = open()) {
        assertThat(source.parts().read(FIRST_SHEET)).isEqualTo(sheet);
      } catch (RefusedFileException e) {
        refusals++;
      }
    }
    assertThat(refusals).isPositive();
  }

  @Test
  void aVeryRepetitivePartIsNoZipBomb() throws IOException {
    Packages.put(file, "xl/zeros.bin", new byte[20 << 20]);
    try (SourceFile source = open()) {
      assertThat(source.parts().open("xl/zeros.bin").transferTo(OutputStream.nullOutputStream()))
          .isEqualTo(20 << 20)
          .isGreaterThan(500 * Files.size(file));
    }
  }

  @Test
  void refusesMoreThanAGigabyteUnpacked() throws IOException {
    declare(FIRST_SHEET, SIZE_FIELD, 1 << 30);
    assertRefused(Reason.TOO_LARGE, "1 GB");
  }

  @Test
  void refusesAPartThatIsNotAsDeclared() throws IOException {
    for (int field : new int[] {SIZE_FIELD, CHECKSUM_FIELD}) {
      Packages.plain(file);
      declare(WORKBOOK, field, 10);
      assertRefused(Reason.DAMAGED, "Repair");
    }
  }

  @Test
  void readsNoEntities() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "text");
    String doctype = "<!DOCTYPE workbook [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>";
    Packages.replace(file, WORKBOOK, "<workbook ", doctype + "$0");
    assertRefused(Reason.DAMAGED, "damaged");
    byte[] sheet = (doctype + "<workbook>&e;</workbook>").getBytes(UTF_8);
    assertThatThrownBy(() -> Xml.scan(new ByteArrayInputStream(sheet), new DefaultHandler()))
        .hasStackTraceContaining("DOCTYPE");
  }

  @Test
  void readsAnyNumberOfAmpersandsUnderTheLimitsOfNewerJdks() throws Exception {
    byte[] text = ("<t>" + "&amp;".repeat(200) + "</t>").getBytes(UTF_8);
    System.setProperty("jdk.xml.totalEntitySizeLimit", "100");
    try {
      Element root = SheetXml.read(new ByteArrayInputStream(text), row -> {});
      assertThat(root.getTextContent()).isEqualTo("&".repeat(200));
    } finally {
      System.clearProperty("jdk.xml.totalEntitySizeLimit");
    }
  }

  @Test
  @FullRun
  void asksAgainAfterAWrongPasswordUpToThreeTimes() throws IOException {
    Packages.encrypt(file, "sésame");
    assertRefused(Reason.PASSWORD_NEEDED, "password");
    List<Integer> attempts = new ArrayList<>();
    PasswordSource wrong = (path, attempt) -> Optional.of("no").filter(p -> attempts.add(attempt));
    assertThatThrownBy(() -> SourceFile.open(file, wrong)).hasMessageContaining("is wrong");
    assertThat(attempts).containsExactly(1, 2, 3);
    PasswordSource second = (path, attempt) -> Optional.of(attempt == 2 ? "sésame" : "");
    try (SourceFile source = SourceFile.open(file, second)) {
      assertThat(source.sheets()).hasSize(2);
    }
  }

  @Test
  void opensWithExcelsBuiltInPasswordUnasked() throws IOException {
    Packages.encrypt(file, Decryptor.DEFAULT_PASSWORD);
    try (SourceFile source = open()) {
      assertThat(source.encryption()).isPresent();
    }
  }

  /** Changes a field of the part's entry in the zip's directory, which ends with its name. */
  private void declare(String part, int field, int value) throws IOException {
    byte[] zip = Files.readAllBytes(file);
    int entry = new String(zip, ISO_8859_1).lastIndexOf(part) - 46;
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + field, value);
    Files.write(file, zip);
  }

  private SourceFile open() throws IOException {
    return SourceFile.open(file, PasswordSource.NONE);
  }

  private void assertRefused(Reason reason, String word) {
    assertThatThrownBy(this::open)
        .hasMessageContaining(word)
        .isInstanceOfSatisfying(
            RefusedFileException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }
}
