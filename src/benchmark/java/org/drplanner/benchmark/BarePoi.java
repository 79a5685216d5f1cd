package org.drplanner.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.util.IOUtils;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Opens a workbook with POI and saves it elsewhere: the yardstick for a whole run. */
public final class BarePoi {
  private BarePoi() {}

  public static void main(String[] arguments) throws IOException {
    ZipSecureFile.setMinInflateRatio(0);
    IOUtils.setByteArrayMaxOverride(Integer.MAX_VALUE - 8);
    try (InputStream in = Files.newInputStream(Path.of(arguments[0]));
        XSSFWorkbook workbook = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(Path.of(arguments[1]))) {
      workbook.write(out);
    }
  }
}
