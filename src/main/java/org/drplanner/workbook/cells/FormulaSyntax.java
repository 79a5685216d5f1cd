package org.drplanner.workbook.cells;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.file.SourceFile;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Parses formulas with POI, against the workbook's defined names and tables. */
final class FormulaSyntax implements FormulaParsingWorkbook {
  private static final Pattern INDIRECT_LINK =
      Pattern.compile("INDIRECT\\(.*\\[", Pattern.CASE_INSENSITIVE);

  private final List<Element> definedNames;
  private final ExcelTables tables;

  FormulaSyntax(SourceFile file, List<Element> definedNames) {
    this.definedNames = definedNames;
    tables = new ExcelTables(file);
  }

  static UnsupportedOperationException linkToAnotherFile() {
    return new UnsupportedOperationException("A link to another file is never followed");
  }

  Ptg[] parse(Formula formula, int sheet, Cell cell) {
    Area array = formula.array();
    if (array != null && (array.lastRow() > cell.row() || array.lastColumn() > cell.column())) {
      throw new UnsupportedOperationException("The formula fills other cells too");
    }
    // POI gives #REF! here, which an IFERROR would turn into a wrong value.
    if (INDIRECT_LINK.matcher(formula.text()).find()) {
      throw linkToAnotherFile();
    }
    FormulaType type = array == null ? FormulaType.CELL : FormulaType.ARRAY;
    Ptg[] tokens = FormulaParser.parse(formula.text(), this, type, sheet, cell.row());
    for (Ptg token : tokens) {
      shift(token, cell.row() - formula.row(), cell.column() - formula.column());
    }
    return tokens;
  }

  private static void shift(Ptg token, int rows, int columns) {
    if (token instanceof RefPtgBase cell) {
      cell.setRow(cell.getRow() + (cell.isRowRelative() ? rows : 0));
      cell.setColumn(cell.getColumn() + (cell.isColRelative() ? columns : 0));
    } else if (token instanceof AreaPtgBase area) {
      area.setFirstRow(area.getFirstRow() + (area.isFirstRowRelative() ? rows : 0));
      area.setLastRow(area.getLastRow() + (area.isLastRowRelative() ? rows : 0));
      area.setFirstColumn(area.getFirstColumn() + (area.isFirstColRelative() ? columns : 0));
      area.setLastColumn(area.getLastColumn() + (area.isLastColRelative() ? columns : 0));
      area.sortTopLeftToBottomRight();
    }
  }

  EvaluationName name(int index) {
    return new DefinedName(this, index, definedNames.get(index));
  }

  /** The sheet's own name of that spelling, or else the workbook's. */
  @Override
  public @Nullable EvaluationName getName(String name, int sheet) {
    EvaluationName global = null;
    for (int index = 0; index < definedNames.size(); index++) {
      Element defined = definedNames.get(index);
      if (defined.getAttribute("name").equalsIgnoreCase(name)) {
        if (scope(defined) == sheet) {
          return name(index);
        }
        global = scope(defined) < 0 ? name(index) : global;
      }
    }
    return global;
  }

  private static int scope(Element defined) {
    String sheet = defined.getAttribute("localSheetId");
    return sheet.isEmpty() ? -1 : Integer.parseInt(sheet);
  }

  @Override
  public @Nullable Ptg getNameXPtg(String name, @Nullable SheetIdentifier sheet) {
    if (sheet == null) {
      return AggregatingUDFFinder.DEFAULT.findFunction(name) == null ? null : new NameXPxg(name);
    }
    return new NameXPxg(local(sheet).getSheetIdentifier().getName(), name);
  }

  @Override
  public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
    return new Ref3DPxg(local(sheet), cell);
  }

  @Override
  public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
    return new Area3DPxg(local(sheet), area);
  }

  private static SheetIdentifier local(SheetIdentifier sheet) {
    if (sheet.getBookName() != null || sheet.getSheetIdentifier().getName().contains("[")) {
      throw linkToAnotherFile();
    }
    return sheet;
  }

  @Override
  public @Nullable Table getTable(String name) {
    return tables.find(name);
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return SpreadsheetVersion.EXCEL2007;
  }

  @Override
  public Name createName() {
    throw new UnsupportedOperationException("The function is unknown");
  }

  @Override
  public int getExternalSheetIndex(String sheet) {
    throw linkToAnotherFile();
  }

  @Override
  public int getExternalSheetIndex(String workbook, String sheet) {
    throw linkToAnotherFile();
  }

  private record DefinedName(FormulaSyntax syntax, int index, Element element)
      implements EvaluationName {
    @Override
    public String getNameText() {
      return element.getAttribute("name");
    }

    @Override
    public Ptg[] getNameDefinition() {
      return FormulaParser.parse(
          element.getTextContent(), syntax, FormulaType.NAMEDRANGE, scope(element));
    }

    @Override
    public NamePtg createPtg() {
      return new NamePtg(index);
    }

    @Override
    public boolean isFunctionName() {
      return false;
    }

    @Override
    public boolean hasFormula() {
      return true;
    }

    @Override
    public boolean isRange() {
      return true;
    }
  }
}
