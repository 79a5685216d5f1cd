package org.drplanner.workbook.cells;

import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.util.LocaleUtil;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.cells.CellFormula.State;
import org.drplanner.workbook.file.CellText;
import org.jspecify.annotations.Nullable;

/**
 * Computes, in the grids alone, the formulas whose value is missing or not to be trusted. POI
 * computes one formula at a time from plain values. The order is found here, so that a long chain
 * needs no deep stack, a circle ends at once, and no IFERROR can hide another cell's failure.
 */
final class Calculator {
  /** The other errors may come from a gap in POI, where Excel would give a value. */
  private static final Set<ErrorEval> SURE_ERRORS = Set.of(ErrorEval.DIV_ZERO, ErrorEval.NA);

  /** For a table that lacks these rows POI takes others, where Excel gives an error. */
  private static final Pattern OPTIONAL_ROWS = Pattern.compile("(?i)\\[#(?:Totals|Headers)]");

  private static final int MOST_WAITING = 2_000_000;

  /** A saved value that differs by no more than this share stays, since it is Excel's own. */
  private static final double ROUNDING = 1e-12;

  private final FormulaBook book;
  private final Store store;
  private final CellsRead read;
  private final WorkbookEvaluator evaluator;

  Calculator(FormulaBook book, Store store) {
    this.book = book;
    this.store = store;
    read = book.cellsRead();
    evaluator = new WorkbookEvaluator(book, IStabilityClassifier.TOTALLY_IMMUTABLE, null);
  }

  void settle(List<Grid> grids) {
    LocaleUtil.setUserLocale(Locale.US);
    try {
      grids.forEach(grid -> grid.formulas.values().forEach(this::settle));
    } finally {
      LocaleUtil.resetUserLocale();
    }
  }

  private void settle(CellFormula wanted) {
    Deque<CellFormula> waiting = new ArrayDeque<>(List.of(wanted));
    Set<CellFormula> begun = new HashSet<>();
    while (!waiting.isEmpty()) {
      CellFormula formula = waiting.element();
      if (!formula.isOpen()) {
        begun.remove(waiting.pop());
        continue;
      }
      begun.add(formula);
      ValueEval result = evaluate(formula);
      if (read.awaited.stream().anyMatch(begun::contains) || waiting.size() > MOST_WAITING) {
        begun.forEach(this::keepSavedValue);
        return;
      } else if (!read.awaited.isEmpty()) {
        read.awaited.forEach(waiting::push);
      } else if (result == null || !accept(formula, result)) {
        keepSavedValue(formula);
      }
    }
  }

  /** Null if the result is not known. */
  private @Nullable ValueEval evaluate(CellFormula formula) {
    read.start();
    if (formula.spills
        || store.book().roundsAsShown()
        || OPTIONAL_ROWS.matcher(formula.text).find()) {
      return null;
    }
    try {
      List<Ptg> tokens = book.tokens(formula);
      KnownFormula known = new KnownFormula(tokens, formula.array, read);
      ValueEval result = evaluate(formula, tokens);
      boolean sure =
          known.hiddenParts().stream().allMatch(part -> isSure(evaluate(formula, part)))
              && isSure(result);
      return sure && known.suitsWhatWasRead() ? result : null;
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // POI has many ways to say that a formula is beyond it.
      return null;
    }
  }

  private ValueEval evaluate(CellFormula formula, List<Ptg> tokens) {
    read.count(tokens.size());
    int sheet = book.getSheetIndex(formula.grid.name());
    return evaluator.evaluateFormula(
        new OperationEvaluationContext(evaluator, book, sheet, formula.row, formula.column, null),
        tokens.toArray(Ptg[]::new));
  }

  private static boolean isSure(ValueEval result) {
    return !(result instanceof ErrorEval error) || SURE_ERRORS.contains(error);
  }

  /** False if the result is nothing that a cell can hold. */
  private boolean accept(CellFormula formula, ValueEval result) {
    Cell saved = formula.cell();
    if (result instanceof NumberEval number && Double.isFinite(number.getNumberValue())) {
      double value = number.getNumberValue();
      boolean same = Math.abs(saved.number() - value) <= ROUNDING * Math.abs(value);
      accept(formula, Kind.NUMBER, value, same);
    } else if (result instanceof BoolEval logical) {
      double value = logical.getNumberValue();
      accept(formula, Kind.LOGICAL, value, saved.number() == value);
    } else if (result instanceof StringEval text
        && text.getStringValue().length() <= CellText.LONGEST) {
      String value = text.getStringValue();
      accept(formula, Kind.TEXT, store.add(value), saved.text().equals(value));
    } else if (result instanceof ErrorEval error) {
      String value = error.getErrorString();
      accept(formula, Kind.ERROR, store.add(value), saved.text().equals(value));
    } else {
      return false;
    }
    return true;
  }

  /**
   * A saved value gives way only where the file gives a reason to distrust it. Whichever value
   * stands, a difference is marked, so that the user hears of it.
   */
  private void accept(CellFormula formula, Kind kind, double value, boolean sameValue) {
    Cell saved = formula.cell();
    boolean placeholders = store.holdsOnlyPlaceholders();
    State state;
    if (sameValue && saved.kind() == kind) {
      state = State.SETTLED;
    } else if (saved.kind() == Kind.UNCOMPUTED || (placeholders && saved.isText())) {
      state = State.SETTLED;
      replace(formula, kind, value);
    } else if (placeholders
        || formula.state == State.OUT_OF_DATE
        || store.book().computesOnRequest()) {
      state = State.CORRECTED;
      replace(formula, kind, value);
    } else {
      state = State.DOUBTED;
    }
    formula.state = ObjectUtils.max(state, read.leastTrusted);
  }

  private void keepSavedValue(CellFormula formula) {
    boolean outOfDate = formula.state == State.OUT_OF_DATE;
    if (outOfDate && store.holdsOnlyPlaceholders()) {
      replace(formula, Kind.UNCOMPUTED, 0);
    }
    formula.state = outOfDate ? State.DOUBTED : State.SETTLED;
  }

  private static void replace(CellFormula formula, Kind kind, double value) {
    formula.grid.packedRow(formula.row).replace(formula.column, kind, value);
  }
}
