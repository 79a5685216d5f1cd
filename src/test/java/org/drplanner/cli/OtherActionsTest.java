package org.drplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.cli.CliRun.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.Launch.Ended;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.template.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherActionsTest {
  @TempDir Path folder;

  @Test
  void newWritesATemplateThatExcelWillOpenAndOverwritesNothing() throws IOException {
    Path taken = Files.writeString(folder.resolve("taken.xlsx"), "months of work");

    Ended refused = cli("--new", taken);

    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.err()).contains("already exists");
    assertThat(taken).hasContent("months of work");
    assertThat(cli("--new", folder.resolve("plan")).exit()).isZero();
    assertThat(Workbooks.sheetNames(folder.resolve("plan.xlsx"))).startsWith("Start");
  }

  @Test
  void samplesFillAFolderAndLeaveWhatIsThere() throws IOException {
    for (Sample sample : Sample.values()) {
      if (sample != Sample.SMALL_BUSINESS) {
        Files.writeString(folder.resolve(sample.fileName()), "changed");
      }
    }

    assertThat(cli("--samples", folder).out()).contains("left as it is");

    assertThat(folder.resolve(Sample.LARGE_CITY.fileName())).hasContent("changed");
    assertThat(cli("--check", folder.resolve(Sample.SMALL_BUSINESS.fileName())).exit()).isZero();
  }

  @Test
  void syncAddsANewNameOnce() throws IOException {
    Path clinic = Workbooks.clinic(folder.resolve("clinic.xlsx"));
    XSSFWorkbook workbook = Workbooks.load(clinic);
    Sheet effects = workbook.getSheet("Effects");
    effects.createRow(effects.getLastRowNum() + 1).createCell(0).setCellValue("Flooded ward");
    Workbooks.save(workbook, clinic);

    Ended first = cli("--sync", clinic);
    byte[] synced = Files.readAllBytes(clinic);
    Ended second = cli("--sync", clinic);

    assertThat(first.exit()).isZero();
    assertThat(first.out()).contains("D Subplan-Effect", "Flooded ward", "backup");
    assertThat(second.out()).contains("already");
    assertThat(clinic).hasBinaryContent(synced);
  }

  @Test
  void syncHasTheSameExitCodesAsSolving() throws IOException {
    assertThat(cli("--sync", folder.resolve("absent.xlsx")).exit()).isEqualTo(1);
    assertThat(cli("--sync", Files.createFile(folder.resolve("empty.xlsx"))).exit()).isEqualTo(3);
  }
}
