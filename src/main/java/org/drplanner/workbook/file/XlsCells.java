package org.drplanner.workbook.file;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;

/** Writes the rows of an .xls sheet as .xlsx markup, without building an object for each cell. */
record XlsCells(XlsStyles styles, XlsFormulas formulas, Writer out) {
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
    if (computed
        && formula.isEmpty()
        && !cell.isPartOfArrayFormulaGroup()
        && holdsPlaceholder(cell)) {
      out.write(" t=\"e\"><v>#N/A</v></c>");
      return;
    }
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
                  : " t=\"inlineStr\"><is>" + runs(cell) + "</is></c>";
          default -> "/>";
        });
  }

  /** The text, with what its runs need to keep their meaning: a strike, a footnote mark. */
  private static String runs(HSSFCell cell) {
    HSSFRichTextString text = cell.getRichStringCellValue();
    StringBuilder runs = new StringBuilder();
    String look = "";
    int start = 0;
    for (int run = 0; run <= text.numFormattingRuns(); run++) {
      boolean last = run == text.numFormattingRuns();
      int end = last ? text.length() : text.getIndexOfFormattingRun(run);
      String piece = CellText.forXml(StringUtils.substring(text.getString(), start, end));
      String markup = "<t xml:space=\"preserve\">" + piece + "</t>";
      runs.append(last && run == 0 ? markup : "<r>" + look + markup + "</r>");
      if (!last) {
        look = lookOf(cell.getSheet().getWorkbook().getFontAt(text.getFontOfFormattingRun(run)));
      }
      start = end;
    }
    return runs.toString();
  }

  private static String lookOf(HSSFFont font) {
    return "<rPr>"
        + (font.getBold() ? "<b/>" : "")
        + (font.getStrikeout() ? "<strike/>" : "")
        + (font.getTypeOffset() == Font.SS_SUPER ? "<vertAlign val=\"superscript\"/>" : "")
        + (font.getTypeOffset() == Font.SS_SUB ? "<vertAlign val=\"subscript\"/>" : "")
        + ("<sz val=\"" + font.getFontHeightInPoints() + "\"/>")
        + ("<rFont val=\"" + CellText.forXml(font.getFontName()) + "\"/></rPr>");
  }

  /** A library saves 0 or an empty text for a formula, and leaves the computing to Excel. */
  private boolean holdsPlaceholder(HSSFCell cell) {
    return formulas.areUncomputed()
        && switch (cell.getCachedFormulaResultType()) {
          case NUMERIC -> cell.getNumericCellValue() == 0;
          case STRING -> cell.getStringCellValue().isEmpty();
          default -> false;
        };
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
