package org.drplanner.workbook.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.ScalarConstantPtg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;

/**
 * Admits a formula only if it is made of what POI is known to compute as Excel does. Above all, POI
 * takes a range for one of its cells, without a word, in many places where Excel takes them all.
 */
final class KnownFormula {
  /** Each function, and which of its arguments, counted from 0, may be ranges. */
  private static final Map<String, IntPredicate> RANGES = new HashMap<>();

  static {
    admit(
        at -> false,
        "ABS SIGN INT TRUNC ROUND ROUNDUP ROUNDDOWN CEILING FLOOR MOD POWER SQRT EXP LN LOG LOG10"
            + " PI PMT PV FV IF IFS IFERROR IFNA NOT TRUE FALSE NA CHOOSE ISBLANK ISNUMBER ISTEXT"
            + " ISERROR ISNA LEN LEFT RIGHT MID UPPER LOWER TRIM CONCATENATE SUBSTITUTE EXACT"
            + " VALUE ROW COLUMN OFFSET MROUND QUOTIENT EVEN ODD NPER TIME"
            + " FIND REPLACE SWITCH");
    admit(
        at -> true,
        "SUM PRODUCT MIN MAX AVERAGE MEDIAN COUNT COUNTA COUNTBLANK AND OR SUMPRODUCT ROWS COLUMNS"
            + " CONCAT TEXTJOIN SUMSQ STDEV GEOMEAN");
    admit(at -> at == 0, "INDEX LARGE SMALL COUNTIF");
    admit(at -> at == 1, "VLOOKUP HLOOKUP MATCH");
    admit(at -> at == 1 || at == 2, "LOOKUP XLOOKUP");
    admit(at -> at > 0, "NPV");
    admit(at -> at % 2 == 0, "SUMIF AVERAGEIF COUNTIFS");
    admit(at -> at == 0 || at % 2 == 1, "SUMIFS AVERAGEIFS");
  }

  /** What a whole column is counted as, since POI ends it at the sheet's last row. */
  private static final int USUAL_HEIGHT = 10_000;

  private static final Set<String> ARRAY_TOTALS = Set.of("SUM", "MIN", "MAX", "AVERAGE");
  private static final Pattern SEARCHES = Pattern.compile(".*LOOKUP|MATCH|.{2,}IFS?");
  private static final Pattern HIDES_ERRORS = Pattern.compile("IFERROR|IS.*|COUNT.*|.+IFS?");

  /**
   * A part of the formula, which starts at this token.
   *
   * @param computed whether it is the result of an operator, and no plain reference
   */
  private record Operand(int start, int height, int width, boolean computed) {
    boolean isSingle() {
      return height == 1 && width == 1;
    }

    boolean fits(Operand other) {
      return height == other.height && width == other.width;
    }
  }

  private final List<Ptg> tokens;
  private final boolean array;
  private final CellsRead read;
  private final List<Operand> stack = new ArrayList<>();
  private final List<List<Ptg>> hiddenParts = new ArrayList<>();
  private boolean searches;

  /**
   * @throws UnknownResultException if the formula is not admitted
   */
  KnownFormula(List<Ptg> tokens, boolean array, CellsRead read) {
    this.tokens = tokens;
    this.array = array;
    this.read = read;
    for (int at = 0; at < tokens.size(); at++) {
      stack.add(tokens.get(at) instanceof OperationPtg ? operation(at) : operand(at));
    }
    // Outside an array formula, both take the cell of a range that is in line with the formula.
    require(stack.size() == 1 && (stack.get(0).isSingle() || !array));
  }

  private static void admit(IntPredicate ranges, String names) {
    Stream.of(names.split(" ", -1)).forEach(name -> RANGES.put(name, ranges));
  }

  /** The parts whose error would not show in the result, as inside IFERROR. */
  List<List<Ptg>> hiddenParts() {
    return hiddenParts;
  }

  /** Whether what POI read keeps it in step with Excel, whose wildcards match other texts. */
  boolean suitsWhatWasRead() {
    return !read.unknown && !(searches && read.wildcard);
  }

  private Operand operand(int at) {
    Ptg token = tokens.get(at);
    if (token instanceof ArrayPtg constants) {
      return new Operand(at, constants.getRowCount(), constants.getColumnCount(), false);
    } else if (token instanceof StringPtg text) {
      read.note(text.getValue());
    }
    Optional<Area> area = FormulaBook.areaOf(token);
    require(area.isPresent() || token instanceof ScalarConstantPtg || token instanceof NameXPxg);
    // Excel takes an argument that is left empty for 0 or FALSE, where POI may take its default.
    require(!(token instanceof MissingArgPtg));
    return area.map(a -> new Operand(at, a.height(), a.width(), false))
        .orElse(new Operand(at, 1, 1, false));
  }

  private Operand operation(int at) {
    OperationPtg token = (OperationPtg) tokens.get(at);
    List<Operand> top = stack.subList(stack.size() - token.getNumberOfOperands(), stack.size());
    List<Operand> operands = List.copyOf(top);
    top.clear();
    int start = operands.isEmpty() ? at : operands.get(0).start;
    if (!(token instanceof AbstractFunctionPtg function)) {
      require(token instanceof ValueOperatorPtg);
      return cellByCell(start, operands);
    } else if (function.isExternalFunction() && tokens.get(start) instanceof NameXPxg name) {
      String plain = name.getNameName().toUpperCase(Locale.ROOT).replace("_XLFN.", "");
      return call(plain, start, operands.subList(1, operands.size()), at);
    }
    return array && function.getName().equals("IF")
        ? cellByCell(start, operands)
        : call(function.getName(), start, operands, at);
  }

  private Operand cellByCell(int start, List<Operand> operands) {
    int height = operands.stream().mapToInt(Operand::height).max().orElse(1);
    int width = operands.stream().mapToInt(Operand::width).max().orElse(1);
    for (Operand operand : operands) {
      require(operand.isSingle() || (operand.height == height && operand.width == width));
    }
    read.count((long) (height == Area.MOST_ROWS ? USUAL_HEIGHT : height) * width);
    return new Operand(start, height, width, true);
  }

  private Operand call(String name, int start, List<Operand> arguments, int end) {
    searches |= SEARCHES.matcher(name).matches();
    IntPredicate ranges = RANGES.get(name);
    boolean takesArrays = name.equals("SUMPRODUCT") || (array && ARRAY_TOTALS.contains(name));
    List<List<Ptg>> parts = new ArrayList<>();
    for (int at = 0; ranges != null && at < arguments.size(); at++) {
      Operand argument = arguments.get(at);
      require(argument.isSingle() || (ranges.test(at) && (takesArrays || !argument.computed)));
      int next = at + 1 < arguments.size() ? arguments.get(at + 1).start : end;
      parts.add(tokens.subList(argument.start, next));
    }
    require(ranges != null && isPlainUse(name, arguments, parts));
    if (HIDES_ERRORS.matcher(name).matches()) {
      parts.stream()
          .filter(p -> p.stream().anyMatch(KnownFormula::isCall))
          .forEach(hiddenParts::add);
    }
    return new Operand(start, 1, 1, false);
  }

  /** False for the uses that give a range, and for those that POI computes otherwise. */
  private static boolean isPlainUse(String name, List<Operand> arguments, List<List<Ptg>> parts) {
    return switch (name) {
      case "OFFSET" -> arguments.size() == 3;
      case "INDEX" -> parts.size() < 4 && parts.stream().noneMatch(KnownFormula::isZero);
      case "XLOOKUP" -> arguments.size() < 5 && arguments.get(1).fits(arguments.get(2));
      case "SUMIF", "AVERAGEIF" -> arguments.size() < 3 || arguments.get(0).fits(arguments.get(2));
      case "ROWS", "COUNTBLANK" -> arguments.get(0).height < Area.MOST_ROWS;
      default -> true;
    };
  }

  private static boolean isCall(Ptg token) {
    return token instanceof AbstractFunctionPtg;
  }

  private static boolean isZero(List<Ptg> part) {
    return part.size() == 1 && part.get(0) instanceof IntPtg number && number.getValue() == 0;
  }

  private static void require(boolean known) {
    if (!known) {
      throw new UnknownResultException();
    }
  }
}
