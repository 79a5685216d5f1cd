package org.drplanner.workbook.read.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.table.StatedUnit;
import org.drplanner.workbook.read.text.NumberText;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.read.text.Words.Answer;
import org.drplanner.workbook.schema.Matrix;
import org.drplanner.workbook.schema.ValueType;

/** Reads single cells of one matrix: marks, figures or, in a layered matrix D, either. */
public final class MatrixCells {
  private static final double ONE_PERCENT = 0.01;
  private static final int MOST_TINY_SHARES_KEPT = 1_000;

  private final Matrix matrix;
  private final ValueType type;
  private final Context context;
  private final ChoiceReader marks;
  private final NumberReader numbers;
  private final List<Cell> tinyShares = new ArrayList<>();
  private boolean hasLargerShare;

  public MatrixCells(Matrix matrix, BooleanSupplier surelyHundredths, Context context) {
    this.matrix = matrix;
    this.context = context;
    ExpectedValue expected = ExpectedValue.of(matrix, context.version());
    type = expected.type();
    marks = new ChoiceReader(expected, context);
    numbers = new NumberReader(expected, surelyHundredths, context);
  }

  /** A mark is 1. */
  public double amount(Cell cell, List<StatedUnit> stated) {
    if (type == ValueType.MARK || (type == ValueType.MARK_OR_SHARE && isAnswer(cell))) {
      return marks.isYes(cell) ? 1 : 0;
    } else if (Words.isDash(cell)) {
      return 0;
    }
    double amount = numbers.read(cell, stated);
    if (amount > 0
        && amount < ONE_PERCENT
        && cell.isNumber()
        && cell.style().percent()
        && type.maximum() == 1) {
      if (tinyShares.size() < MOST_TINY_SHARES_KEPT) {
        tinyShares.add(cell);
      }
    } else if (amount > 0) {
      hasLargerShare = true;
    }
    return amount;
  }

  private boolean isAnswer(Cell cell) {
    return !cell.isNumber()
        && Words.answer(cell) != Answer.UNCLEAR
        && !numbers.isOnScale(cell)
        && !(numbers.hasScores() && NumberText.parse(cell.text()).isPresent());
  }

  /** Warns of a share that was surely meant to be a hundred times as large. */
  public void checkShares() {
    // Among larger chances, a disaster may well cause one effect only rarely.
    if (!tinyShares.isEmpty() && (matrix != Matrix.B || !hasLargerShare)) {
      FieldReader.warnOfPercentSlip(tinyShares, tinyShares.get(0).number(), context.diagnostics());
    }
  }

  /** The units that figures were converted from. */
  Set<String> conversions() {
    return numbers.conversions();
  }
}
