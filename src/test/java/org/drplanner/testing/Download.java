package org.drplanner.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.drplanner.workbook.template.Sample;
import org.drplanner.workbook.template.Template;

/** The zip that users get. */
public final class Download {
  private static final int OWNER_MAY_RUN = 0b001_000_000;

  private Download() {}

  /** Gives the product's folder. */
  public static Path unpackInto(Path folder) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath("target/drp-planner.zip").get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Path file = folder.resolve(entry.getName());
        if (!entry.isDirectory()) {
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
          file.toFile().setExecutable((entry.getUnixMode() & OWNER_MAY_RUN) != 0);
        }
      }
    }
    return folder.resolve("drp-planner");
  }

  /** All that both the zip and the bundle must hold beside the program. */
  public static void assertHasAllThatANewUserNeeds(Path home) {
    for (Template template : Template.values()) {
      assertThat(home.resolve("templates").resolve(template.fileName())).isNotEmptyFile();
    }
    for (Sample sample : Sample.values()) {
      assertThat(home.resolve("sample-workbooks").resolve(sample.fileName())).isNotEmptyFile();
    }
    assertThat(home.resolve("README.txt")).isNotEmptyFile();
    assertThat(home.resolve("manual/index.html")).isNotEmptyFile();
    assertThat(home.resolve("licences/LICENSE")).content().contains("MIT License");
    assertThat(home.resolve("licences/THIRD-PARTY-NOTICES.txt")).content().contains("Trove");
  }
}
