package org.drplanner.workbook.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.util.LocaleUtil;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.file.SheetEntry;
import org.jspecify.annotations.Nullable;

/** Computes, in the grids alone, the formulas that have no saved value. */
final class Calculator {
  /** The other errors may come from a gap in POI, where Excel would give a value. */
  private static final Set<ErrorEval> SURE_ERRORS = Set.of(ErrorEval.DIV_ZERO, ErrorEval.NA);

  private static final int RESULTS_CACHED = 10_000;

  private final FormulaBook book;
  private final Store store;
  private final WorkbookEvaluator evaluator;
  private int computed;

  Calculator(FormulaBook book, Store store) {
    this.book = book;
    this.store = store;
    evaluator =
        new WorkbookEvaluator(book, IStabilityClassifier.TOTALLY_IMMUTABLE, book.getUDFFinder());
  }

  void compute(List<SheetEntry> sheets) throws IOException {
    LocaleUtil.setUserLocale(Locale.US);
    try {
      for (SheetEntry entry : sheets) {
        FormulaSheet sheet = book.getSheet(book.getSheetIndex(entry.name()));
        for (Map.Entry<Integer, PackedRow> row : sheet.grid().rows.entrySet()) {
          compute(sheet, row.getKey(), row.getValue());
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      LocaleUtil.resetUserLocale();
    }
  }

  private void compute(FormulaSheet sheet, int row, PackedRow cells) throws TooLargeException {
    for (int at = 0; at < cells.size(); at++) {
      ValueEval result =
          cells.kind(at) == Kind.UNCOMPUTED ? evaluate(sheet, row, cells.column(at)) : null;
      if (result instanceof NumberEval number && Double.isFinite(number.getNumberValue())) {
        replace(cells, at, Kind.NUMBER, number.getNumberValue());
      } else if (result instanceof BoolEval logical) {
        replace(cells, at, Kind.LOGICAL, logical.getNumberValue());
      } else if (result instanceof StringEval text) {
        replace(cells, at, Kind.TEXT, store.add(text.getStringValue()));
      } else if (result instanceof ErrorEval error && SURE_ERRORS.contains(error)) {
        replace(cells, at, Kind.ERROR, store.add(error.getErrorString()));
      }
    }
  }

  private @Nullable ValueEval evaluate(FormulaSheet sheet, int row, int column) {
    if (++computed % RESULTS_CACHED == 0) {
      evaluator.clearAllCachedResultValues();
    }
    try {
      return evaluator.evaluate(sheet.getCell(row, column));
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // POI has many ways to say that a formula is beyond it. The cell stays uncomputed.
      return null;
    }
  }

  private static void replace(PackedRow cells, int at, Kind kind, double value) {
    cells.put(cells.column(at), kind, cells.origin(at), cells.style(at), value);
  }
}
