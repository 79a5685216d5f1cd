package org.drplanner.workbook.file;

/** The kinds of workbook that we read, told apart by content and never by the file's name. */
public enum FileKind {
  XLSX,
  XLSM,
  XLS
}
