package org.drplanner.workbook.cells;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.xssf.usermodel.BaseXSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.Xml;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The workbook as POI's formula parser and evaluator see it. It cannot reach another file. */
final class FormulaBook extends BaseXSSFEvaluationWorkbook {
  /** Ends a name that is defined by itself. Excel's longest formula has fewer. */
  private static final int MOST_TOKENS = 10_000;

  /** In a name, POI takes one as if that name were always used in cell A1. */
  private static final Pattern RELATIVE_REFERENCE =
      Pattern.compile("[!:](?!\\$[A-Z]*+\\$?+(?<=\\$)\\d|\\$[A-Z]++(?!\\d))");

  private final SheetLoader loader;
  private final List<SheetEntry> tabs;
  private final List<Element> definedNames;
  private final Map<Integer, FormulaSheet> sheets = new HashMap<>();
  private final CellsRead cellsRead = new CellsRead();

  FormulaBook(SheetLoader loader) {
    super(new XSSFWorkbook());
    this.loader = loader;
    definedNames = Xml.items(loader.file().workbook(), "definedNames");
    tabs = loader.file().sheets();
  }

  CellsRead cellsRead() {
    return cellsRead;
  }

  /**
   * The formula's operands and operations in postfix order, with each defined name replaced by what
   * it stands for.
   *
   * @throws RuntimeException if POI cannot parse it, or it needs another file
   */
  List<Ptg> tokens(CellFormula formula) {
    FormulaType type = formula.array ? FormulaType.ARRAY : FormulaType.CELL;
    int sheet = getSheetIndex(formula.grid.name());
    Ptg[] parsed = FormulaParser.parse(formula.text, this, type, sheet, formula.row);
    for (Ptg token : parsed) {
      shift(token, formula.row - formula.written.row, formula.column - formula.written.column);
    }
    List<Ptg> tokens = new ArrayList<>();
    Deque<Ptg> waiting = new ArrayDeque<>(List.of(parsed));
    for (int seen = 0; !waiting.isEmpty(); seen++) {
      Ptg token = waiting.remove();
      if (seen > MOST_TOKENS || (token instanceof Pxg link && isExternal(link))) {
        throw new UnknownResultException();
      } else if (token instanceof NameXPxg name && name.getSheetName() != null) {
        EvaluationName found = getName(name.getNameName(), getSheetIndex(name.getSheetName()));
        waiting.push(Objects.requireNonNull(found).createPtg());
      } else if (token instanceof NamePtg name) {
        Ptg[] definition = getName(name).getNameDefinition();
        for (int at = definition.length - 1; at >= 0; at--) {
          waiting.push(definition[at]);
        }
      } else if (token instanceof AttrPtg attribute && attribute.isSum()) {
        tokens.add(FuncVarPtg.SUM);
      } else if (!(token instanceof ControlPtg)) {
        tokens.add(token);
      }
    }
    return tokens;
  }

  private static boolean isExternal(Pxg link) {
    return link.getExternalWorkbookNumber() >= 0 || StringUtils.contains(link.getSheetName(), '[');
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

  /** What the formula refers to, if all of that is on its own sheet. */
  List<Area> references(CellFormula formula) {
    List<Area> areas = new ArrayList<>();
    try {
      for (Ptg token : tokens(formula)) {
        String sheet = token instanceof Pxg link ? link.getSheetName() : null;
        if (sheet == null || sheet.equalsIgnoreCase(formula.grid.name())) {
          areaOf(token).ifPresent(areas::add);
        }
      }
      return areas;
    } catch (RuntimeException | StackOverflowError e) {
      return List.of();
    }
  }

  /** In lower case. Where POI cannot parse the formula, those whose names stand in its text. */
  List<String> sheetsNamedIn(CellFormula formula) {
    Stream<String> names;
    try {
      names =
          tokens(formula).stream()
              .map(token -> token instanceof Pxg link ? link.getSheetName() : null)
              .filter(Objects::nonNull);
    } catch (RuntimeException | StackOverflowError e) {
      names = tabs.stream().map(SheetEntry::name).filter(formula.text::contains);
    }
    return names.map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  static Optional<Area> areaOf(Ptg token) {
    if (token instanceof RefPtgBase cell) {
      return Optional.of(
          new Area(cell.getRow(), cell.getColumn(), cell.getRow(), cell.getColumn()));
    }
    return token instanceof AreaPtgBase a
        ? Optional.of(
            new Area(a.getFirstRow(), a.getFirstColumn(), a.getLastRow(), a.getLastColumn()))
        : Optional.empty();
  }

  @Override
  public FormulaSheet getSheet(int index) {
    return sheets.computeIfAbsent(
        index,
        any -> {
          Grid grid = Uncheck.apply(loader::grids, List.of(tabs.get(index))).get(0);
          return new FormulaSheet(index, grid, cellsRead);
        });
  }

  @Override
  public String getSheetName(int index) {
    return tabs.get(index).name();
  }

  @Override
  public int getSheetIndex(EvaluationSheet sheet) {
    return ((FormulaSheet) sheet).index();
  }

  @Override
  public int getSheetIndex(String name) {
    for (int index = 0; index < tabs.size(); index++) {
      if (getSheetName(index).equalsIgnoreCase(name)) {
        return index;
      }
    }
    throw new UnknownResultException();
  }

  @Override
  public XSSFTable getTable(String name) {
    return tabs.stream()
        .flatMap(tab -> loader.tables(tab).stream())
        .filter(table -> name.equalsIgnoreCase(table.getDisplayName()))
        .findFirst()
        .orElseThrow(UnknownResultException::new);
  }

  /** The sheet's own name of that spelling, or else the workbook's. */
  @Override
  public @Nullable EvaluationName getName(String name, int sheet) {
    EvaluationName global = null;
    for (int index = 0; index < definedNames.size(); index++) {
      if (definedNames.get(index).getAttribute("name").equalsIgnoreCase(name)) {
        DefinedName defined = new DefinedName(this, index, definedNames.get(index));
        if (defined.scope() == sheet) {
          return defined;
        }
        global = defined.scope() < 0 ? defined : global;
      }
    }
    return global;
  }

  @Override
  public EvaluationName getName(NamePtg name) {
    return new DefinedName(this, name.getIndex(), definedNames.get(name.getIndex()));
  }

  /** The parser asks for this when it meets a function that it does not know. */
  @Override
  public XSSFName createName() {
    throw new UnknownResultException();
  }

  /** POI is shown every cell as a plain value, so it never asks. */
  @Override
  public Ptg[] getFormulaTokens(EvaluationCell cell) {
    throw new UnknownResultException();
  }

  private record DefinedName(FormulaBook book, int index, Element element)
      implements EvaluationName {
    int scope() {
      return Xml.number(element, "localSheetId", -1);
    }

    @Override
    public String getNameText() {
      return element.getAttribute("name");
    }

    @Override
    public Ptg[] getNameDefinition() {
      String text = element.getTextContent();
      if (RELATIVE_REFERENCE.matcher(text).find()) {
        throw new UnknownResultException();
      }
      return FormulaParser.parse(text, book, FormulaType.NAMEDRANGE, scope());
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
