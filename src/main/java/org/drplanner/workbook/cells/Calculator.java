package org.drplanner.workbook.cells;

import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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
import org.drplanner.workbook.cells.Formula.State;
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

  private void settle(Formula wanted) {
    Deque<Formula> waiting = new ArrayDeque<>(List.of(wanted));
    Set<Formula> begun = new HashSet<>();
    while (!waiting.isEmpty()) {
      Formula formula = waiting.element();
      if (!formula.isOpen()) {
        begun.remove(waiting.pop());
        continue;
      }
      begun.add(formula);
      Cell saved = formula.cell();
      ValueEval result = evaluate(formula);
      if (read.awaited.stream().anyMatch(begun::contains) || waiting.size() > MOST_WAITING) {
        begun.forEach(this::keepSavedValue);
        return;
      } else if (!read.awaited.isEmpty()) {
        read.awaited.forEach(waiting::push);
      } else if (result != null && put(formula, result)) {
        boolean corrected =
            store.book().computesOnRequest()
                && saved.kind() != Kind.UNCOMPUTED
                && !saved.equals(formula.cell());
        formula.state = read.doubted ? State.DOUBTED : corrected ? State.CORRECTED : State.SETTLED;
      } else {
        keepSavedValue(formula);
      }
    }
  }

  /** Null if the result is not known. */
  private @Nullable ValueEval evaluate(Formula formula) {
    read.start();
    if (formula.spills || store.book().roundsAsShown()) {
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

  private ValueEval evaluate(Formula formula, List<Ptg> tokens) {
    read.count(tokens.size());
    int sheet = book.getSheetIndex(formula.grid.name());
    return evaluator.evaluateFormula(
        new OperationEvaluationContext(evaluator, book, sheet, formula.row, formula.column, null),
        tokens.toArray(Ptg[]::new));
  }

  private static boolean isSure(ValueEval result) {
    return !(result instanceof ErrorEval error) || SURE_ERRORS.contains(error);
  }

  private boolean put(Formula formula, ValueEval result) {
    if (result instanceof NumberEval number && Double.isFinite(number.getNumberValue())) {
      double value = number.getNumberValue();
      Cell saved = formula.cell();
      boolean same =
          saved.kind() == Kind.NUMBER
              && Math.abs(saved.number() - value) <= ROUNDING * Math.abs(value);
      replace(formula, Kind.NUMBER, same ? saved.number() : value);
    } else if (result instanceof BoolEval logical) {
      replace(formula, Kind.LOGICAL, logical.getNumberValue());
    } else if (result instanceof StringEval text
        && text.getStringValue().length() <= CellText.LONGEST) {
      replace(formula, Kind.TEXT, store.add(text.getStringValue()));
    } else if (result instanceof ErrorEval error) {
      replace(formula, Kind.ERROR, store.add(error.getErrorString()));
    } else {
      return false;
    }
    return true;
  }

  private void keepSavedValue(Formula formula) {
    boolean outOfDate = formula.state == State.OUT_OF_DATE;
    if (outOfDate && store.holdsOnlyPlaceholders()) {
      replace(formula, Kind.UNCOMPUTED, 0);
    }
    formula.state = outOfDate ? State.DOUBTED : State.SETTLED;
  }

  private static void replace(Formula formula, Kind kind, double value) {
    formula.grid.packedRow(formula.row).replace(formula.column, kind, value);
  }
}
