package org.drplanner.workbook.cells;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.cells.CellFormula.State;

/** What POI has read for the formula in hand, and the limit on that work. */
final class CellsRead {
  private static final long MOST_FOR_A_FORMULA = 5_000_000;
  private static final long MOST_FOR_A_WORKBOOK = 50_000_000;

  /** Excel reads "5%", "$5" and "1,200" as numbers, by its language settings, and POI does not. */
  private static final Pattern DRESSED_FIGURE =
      Pattern.compile("(?![<>=]*+-?\\d++(?:\\.\\d++)?$)[^\\p{L}\\d]*+\\d\\P{L}*+");

  /** The formulas that have to be computed first. Until then, what they gave means nothing. */
  final Set<CellFormula> awaited = new LinkedHashSet<>();

  /** Whether it met a cell with no value, or one that POI may take otherwise than Excel. */
  boolean unknown;

  State leastTrusted = State.SETTLED;
  boolean wildcard;
  private long work;
  private long limit;

  void start() {
    awaited.clear();
    unknown = false;
    leastTrusted = State.SETTLED;
    wildcard = false;
    limit = Math.min(work + MOST_FOR_A_FORMULA, MOST_FOR_A_WORKBOOK);
  }

  void count(long steps) {
    if (work + steps > limit) {
      unknown = true;
      throw new UnknownResultException();
    }
    work += steps;
  }

  void note(Grid grid, Cell cell) {
    CellFormula formula = grid.formula(cell);
    if (formula != null && formula.isOpen()) {
      awaited.add(formula);
    } else if (cell.isText()) {
      note(cell.text());
    }
    unknown |= cell.kind() == Kind.UNCOMPUTED;
    if (formula != null) {
      leastTrusted = ObjectUtils.max(leastTrusted, formula.state);
    }
  }

  void note(String text) {
    count(text.length() / 100);
    unknown |= DRESSED_FIGURE.matcher(text).matches();
    wildcard |= StringUtils.containsAny(text, '*', '?', '~');
  }
}
