package org.drplanner.workbook.cells;

import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A grid as POI's evaluator sees a sheet. A formula with a saved value is just that value. */
record FormulaSheet(int index, Grid grid, Store store) implements EvaluationSheet {
  @Override
  public @Nullable EvaluationCell getCell(int row, int column) {
    Cell cell = grid.cell(row, column);
    return cell == null ? null : new FormulaCell(this, cell);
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

  /** One of its cells. */
  record FormulaCell(FormulaSheet sheet, Cell cell) implements EvaluationCell {
    Formula formula() {
      PackedRow row = sheet.grid.rows.getOrDefault(cell.row(), new PackedRow());
      return sheet.store.formula((int) row.value(row.find(cell.column())));
    }

    @Override
    public Object getIdentityKey() {
      return ((long) sheet.index * Area.MOST_ROWS + cell.row()) * Area.MOST_COLUMNS + cell.column();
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

    @Override
    public CellType getCellType() {
      return switch (cell.kind()) {
        case NUMBER -> CellType.NUMERIC;
        case TEXT -> CellType.STRING;
        case LOGICAL -> CellType.BOOLEAN;
        case ERROR -> CellType.ERROR;
        case UNCOMPUTED -> CellType.FORMULA;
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
      return cell.kind() == Cell.Kind.UNCOMPUTED && formula().array() != null;
    }

    @Override
    public CellRangeAddress getArrayFormulaRange() {
      return new CellRangeAddress(cell.row(), cell.row(), cell.column(), cell.column());
    }

    @Override
    public CellType getCachedFormulaResultType() {
      throw new UnsupportedOperationException("The formula has no saved value");
    }
  }
}
