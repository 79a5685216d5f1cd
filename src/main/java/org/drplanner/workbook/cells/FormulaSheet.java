package org.drplanner.workbook.cells;

import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A grid as POI's evaluator sees a sheet. Every cell is a plain value to it. */
record FormulaSheet(int index, Grid grid, CellsRead read) implements EvaluationSheet {
  @Override
  public @Nullable EvaluationCell getCell(int row, int column) {
    read.count(1);
    Cell cell = grid.cell(row, column);
    return cell == null ? null : new ValueCell(this, cell);
  }

  @Override
  public int getLastRowNum() {
    return grid.lastRow();
  }

  @Override
  public boolean isRowHidden(int row) {
    return grid.isRowHidden(row);
  }

  @Override
  public void clearAllCachedResultValues() {}

  private record ValueCell(FormulaSheet sheet, Cell cell) implements EvaluationCell {
    @Override
    public Object getIdentityKey() {
      return this;
    }

    @Override
    public EvaluationSheet getSheet() {
      return sheet;
    }

    @Override
    public int getRowIndex() {
      return cell.row();
    }

    @Override
    public int getColumnIndex() {
      return cell.column();
    }

    /** POI asks this of every cell whose value it needs. */
    @Override
    public CellType getCellType() {
      sheet.read.note(sheet.grid, cell);
      return switch (cell.kind()) {
        case NUMBER -> CellType.NUMERIC;
        case TEXT -> CellType.STRING;
        case LOGICAL -> CellType.BOOLEAN;
        case ERROR -> CellType.ERROR;
        case UNCOMPUTED -> CellType.BLANK;
      };
    }

    @Override
    public double getNumericCellValue() {
      return cell.number();
    }

    @Override
    public String getStringCellValue() {
      return cell.text();
    }

    @Override
    public boolean getBooleanCellValue() {
      return cell.number() != 0;
    }

    @Override
    public int getErrorCellValue() {
      return FormulaError.forString(cell.text()).getCode();
    }

    @Override
    public boolean isPartOfArrayFormulaGroup() {
      CellFormula formula = sheet.grid.formula(cell);
      return formula != null && formula.array;
    }

    @Override
    public CellRangeAddress getArrayFormulaRange() {
      return new CellRangeAddress(cell.row(), cell.row(), cell.column(), cell.column());
    }

    @Override
    public CellType getCachedFormulaResultType() {
      return getCellType();
    }
  }
}
