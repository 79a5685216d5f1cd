package org.drplanner.workbook.file;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.drplanner.workbook.style.CellText;

/** Writes the rows of an .xls sheet as .xlsx markup, without building an object for each cell. */
final class XlsCells {
  private final XlsStyles styles;
  private final XlsFormulas formulas;
  private final Writer out;

  XlsCells(XlsStyles styles, XlsFormulas formulas, Writer out) {
    this.formulas = formulas;
    this.styles = styles;
    this.out = out;
  }

  void write(HSSFSheet sheet) throws IOException {
    out.write("<sheetData>");
    for (Row row : sheet) {
      write((HSSFRow) row);
    }
    out.write("</sheetData>");
  }

  private void write(HSSFRow row) throws IOException {
    out.write("<row r=\"" + (row.getRowNum() + 1) + '"');
    if (row.getHeight() != row.getSheet().getDefaultRowHeight()) {
      out.write(" ht=\"" + row.getHeightInPoints() + "\" customHeight=\"1\"");
    }
    out.write(row.getZeroHeight() ? " hidden=\"1\">" : ">");
    for (Cell cell : row) {
      write((HSSFCell) cell);
    }
    out.write("</row>");
  }

  private void write(HSSFCell cell) throws IOException {
    Optional<String> formula = formula(cell);
    boolean computed = cell.getCellType() == CellType.FORMULA;
    out.write("<c r=\"" + cell.getAddress().formatAsString());
    out.write("\" s=\"" + styles.of(cell.getCellStyle()).getIndex() + '"');
    String start = ">" + formula.orElse("") + "<v>";
    out.write(
        switch (computed ? cell.getCachedFormulaResultType() : cell.getCellType()) {
          case NUMERIC -> start + cell.getNumericCellValue() + "</v></c>";
          case BOOLEAN -> " t=\"b\"" + start + (cell.getBooleanCellValue() ? 1 : 0) + "</v></c>";
          case ERROR ->
              " t=\"e\""
                  + start
                  + FormulaError.forInt(cell.getErrorCellValue()).getString()
                  + "</v></c>";
          case STRING ->
              formula.isPresent()
                  ? " t=\"str\"" + start + CellText.forXml(cell.getStringCellValue()) + "</v></c>"
                  : " t=\"inlineStr\"><is><t xml:space=\"preserve\">"
                      + CellText.forXml(cell.getStringCellValue())
                      + "</t></is></c>";
          default -> "/>";
        });
  }

  private Optional<String> formula(HSSFCell cell) {
    if (cell.getCellType() != CellType.FORMULA) {
      return Optional.empty();
    }
    String start = "<f>";
    if (cell.isPartOfArrayFormulaGroup()) {
      var range = cell.getArrayFormulaRange();
      if (range.getFirstRow() != cell.getRowIndex()
          || range.getFirstColumn() != cell.getColumnIndex()) {
        return Optional.empty();
      }
      start = "<f t=\"array\" ref=\"" + range.formatAsString() + "\">";
    }
    String tag = start;
    return formulas.portable(cell::getCellFormula).map(f -> tag + CellText.forXml(f) + "</f>");
  }
}
