package org.drplanner.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What a file's name says about it. The reader itself goes by content. */
public final class WorkbookNames {
  /** The endings of the workbooks that we read. */
  public static final List<String> EXTENSIONS = List.of("xlsx", "xlsm", "xls");

  private static final List<String> OTHER_SPREADSHEETS = List.of("xlsb", "xltx", "xltm", "ods");

  private WorkbookNames() {}

  /** Whether it is named as a spreadsheet of any kind. */
  public static boolean isWorkbook(Path file) {
    return EXTENSIONS.contains(extension(file)) || OTHER_SPREADSHEETS.contains(extension(file));
  }

  /** Excel opens a new workbook only under this ending. */
  static Path withXlsx(Path file) {
    return extension(file).equals("xlsx") ? file : Path.of(file + ".xlsx");
  }

  static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
