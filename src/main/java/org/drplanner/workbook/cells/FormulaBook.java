package org.drplanner.workbook.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.drplanner.workbook.cells.FormulaSheet.FormulaCell;
import org.drplanner.workbook.file.SourceFile;
import org.jspecify.annotations.Nullable;

/** The grids as POI's evaluator sees a workbook. It has no way to reach another file. */
final class FormulaBook implements EvaluationWorkbook {
  private final SourceFile file;
  private final SheetLoader loader;
  private final FormulaSyntax syntax;
  private final Map<Integer, FormulaSheet> sheets = new HashMap<>();

  FormulaBook(SourceFile file, SheetLoader loader, BookFacts facts) {
    this.file = file;
    this.loader = loader;
    syntax = new FormulaSyntax(file, facts.definedNames());
  }

  @Override
  public FormulaSheet getSheet(int index) {
    return sheets.computeIfAbsent(index, this::load);
  }

  private FormulaSheet load(int index) {
    try {
      Grid grid = loader.grids(List.of(file.sheets().get(index))).get(0);
      return new FormulaSheet(index, grid, loader.store());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String getSheetName(int index) {
    return file.sheets().get(index).name();
  }

  @Override
  public int getSheetIndex(EvaluationSheet sheet) {
    return ((FormulaSheet) sheet).index();
  }

  @Override
  public int getSheetIndex(String name) {
    for (int index = 0; index < file.sheets().size(); index++) {
      if (getSheetName(index).equalsIgnoreCase(name)) {
        return index;
      }
    }
    return -1;
  }

  @Override
  public Ptg[] getFormulaTokens(EvaluationCell cell) {
    FormulaCell own = (FormulaCell) cell;
    return syntax.parse(own.formula(), own.sheet().index(), own.cell());
  }

  @Override
  public ExternalSheet getExternalSheet(String first, @Nullable String last, int workbook) {
    if (workbook > 0) {
      throw FormulaSyntax.linkToAnotherFile();
    }
    return last == null || last.equals(first)
        ? new ExternalSheet(null, first)
        : new ExternalSheetRange(null, first, last);
  }

  @Override
  public EvaluationName getName(NamePtg name) {
    return syntax.name(name.getIndex());
  }

  @Override
  public @Nullable EvaluationName getName(String name, int sheetIndex) {
    return syntax.getName(name, sheetIndex);
  }

  @Override
  public UDFFinder getUDFFinder() {
    return AggregatingUDFFinder.DEFAULT;
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return SpreadsheetVersion.EXCEL2007;
  }

  @Override
  public int convertFromExternSheetIndex(int index) {
    return index;
  }

  @Override
  public ExternalSheet getExternalSheet(int index) {
    throw FormulaSyntax.linkToAnotherFile();
  }

  @Override
  public ExternalName getExternalName(int sheetIndex, int nameIndex) {
    throw FormulaSyntax.linkToAnotherFile();
  }

  @Override
  public ExternalName getExternalName(String name, String sheet, int workbook) {
    throw FormulaSyntax.linkToAnotherFile();
  }

  @Override
  public String resolveNameXText(NameXPtg name) {
    throw FormulaSyntax.linkToAnotherFile();
  }

  @Override
  public void clearAllCachedResultValues() {}
}
