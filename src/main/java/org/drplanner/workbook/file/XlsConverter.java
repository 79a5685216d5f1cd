package org.drplanner.workbook.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.PaneInformation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Converts the sheets of an .xls: values, formulas with their saved values, styles, layout and
 * names. Charts, pictures, comments and macros stay behind in the original.
 */
final class XlsConverter {
  private static final int COLUMNS = 256;

  private final HSSFWorkbook old;
  private final XSSFWorkbook shell;
  private final XlsStyles styles;
  private final XlsFormulas formulas;

  private XlsConverter(HSSFWorkbook old, XSSFWorkbook shell) {
    this.old = old;
    this.shell = shell;
    styles = new XlsStyles(old, shell);
    formulas = new XlsFormulas(old);
  }

  static byte[] convert(HSSFWorkbook old) throws IOException {
    XmlBeansStart.await();
    try (XSSFWorkbook shell = new XSSFWorkbook()) {
      return new XlsConverter(old, shell).convert();
    }
  }

  /** POI writes everything but the cells, which are then streamed into its empty sheets. */
  private byte[] convert() throws IOException {
    shell.getCTWorkbook().getWorkbookPr().setDate1904(old.getWorkbook().isUsing1904DateWindowing());
    Map<String, HSSFSheet> sheetOfPart = new HashMap<>();
    for (int index = 0; index < old.getNumberOfSheets(); index++) {
      XSSFSheet sheet = shell.createSheet(old.getSheetName(index));
      copyLayout(old.getSheetAt(index), sheet);
      sheetOfPart.put(
          sheet.getPackagePart().getPartName().getName().substring(1), old.getSheetAt(index));
    }
    for (int index = 0; index < old.getNumberOfSheets(); index++) {
      shell.setSheetVisibility(index, old.getSheetVisibility(index));
    }
    formulas.copyNames(old, shell);
    shell.setForceFormulaRecalculation(formulas.areUncomputed());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    shell.write(bytes);
    Parts parts = new Parts(Snapshot.of(bytes.toByteArray()));
    bytes.reset();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        Writer out = new BufferedWriter(new OutputStreamWriter(zip, UTF_8))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (String part : parts.names()) {
        zip.putNextEntry(new ZipEntry(part));
        fill(new String(parts.read(part), UTF_8), Optional.ofNullable(sheetOfPart.get(part)), out);
      }
    }
    return bytes.toByteArray();
  }

  private void fill(String markup, Optional<HSSFSheet> sheet, Writer out) throws IOException {
    if (sheet.isPresent()) {
      String[] around = markup.replace("<dimension ref=\"A1\"/>", "").split("<sheetData/>", 2);
      out.write(around[0]);
      new XlsCells(styles, formulas, out).write(sheet.get());
      out.write(around[1]);
    } else {
      out.write(markup);
    }
    out.flush();
  }

  private void copyLayout(HSSFSheet from, XSSFSheet to) {
    int lastColumn = 0;
    for (Row row : from) {
      lastColumn = Math.max(lastColumn, row.getLastCellNum());
      for (Cell cell : row) {
        styles.of((HSSFCellStyle) cell.getCellStyle());
      }
    }
    for (int column = 0; column < Math.min(lastColumn, COLUMNS); column++) {
      to.setColumnWidth(column, from.getColumnWidth(column));
      to.setColumnHidden(column, from.isColumnHidden(column));
    }
    from.getMergedRegions().stream()
        .filter(region -> region.getNumberOfCells() > 1)
        .forEach(to::addMergedRegionUnsafe);
    PaneInformation pane = from.getPaneInformation();
    if (pane != null && pane.isFreezePane()) {
      to.createFreezePane(pane.getVerticalSplitPosition(), pane.getHorizontalSplitPosition());
    }
    to.setDisplayGridlines(from.isDisplayGridlines());
    to.setRightToLeft(from.isRightToLeft());
  }
}
