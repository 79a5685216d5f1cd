package org.drplanner.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** Second opinions on a workbook: Microsoft's Open XML validator, and LibreOffice. */
public final class OfficeTools {
  private OfficeTools() {}

  public static void assertValid(Path workbook) {
    ExternalTool.Result result = ExternalTool.VALIDATOR.run(workbook);
    assertThat(result.exit()).as(result.output()).isZero();
  }

  /** Opens the workbook in LibreOffice, and saves it in this format into the folder. */
  public static Path convert(Path workbook, String format, Path folder) {
    String profile = "-env:UserInstallation=" + folder.resolve("office-profile").toUri();
    ExternalTool.Result result =
        ExternalTool.LIBREOFFICE.run(
            profile, "--headless", "--convert-to", format, "--outdir", folder, workbook);
    Path saved = folder.resolve(workbook.getFileName().toString().replaceFirst("[^.]*$", format));
    assertThat(saved).as(result.output()).isNotEmptyFile();
    return saved;
  }
}
