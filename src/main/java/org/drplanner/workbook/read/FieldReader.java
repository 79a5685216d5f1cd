package org.drplanner.workbook.read;

import java.math.BigDecimal;
import java.util.Objects;
import org.drplanner.model.Numbers;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.Slot.Percent;
import org.drplanner.workbook.schema.Field;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.ValueType;
import org.jspecify.annotations.Nullable;

/** Reads the values of one column or setting, with what its heading and its blanks mean. */
final class FieldReader {
  private final Field field;
  private final Grid grid;
  private final Diagnostics diagnostics;
  private final NumberReader numbers;
  private final ChoiceReader choices;

  /** Reports a unit in the heading's text that cannot be honoured. */
  FieldReader(Field field, Grid grid, Cell label, String text, Context context) {
    this.field = field;
    this.grid = grid;
    diagnostics = context.diagnostics();
    Heading heading = Heading.of(text);
    heading
        .unitFault(field.type())
        .ifPresent(fault -> diagnostics.error(grid, label, "%s %s", Names.quoted(text), fault));
    if (field.type() == ValueType.MONEY) {
      CurrencySign.named(heading.unit(), true)
          .ifPresent(sign -> context.currencies().noticeSign(grid, label, sign));
    }
    Percent percent = heading.isPercent() ? Percent.DOUBTED : Percent.NO;
    Slot slot = new Slot(grid, field, field.title(), field.type(), percent);
    numbers = new NumberReader(slot, context);
    choices = new ChoiceReader(slot, context);
  }

  /** What a blank number stands for; null for none. */
  static @Nullable BigDecimal defaultNumber(Field field) {
    return field.defaultText().isEmpty() ? null : new BigDecimal(field.defaultText());
  }

  /** For a field that always has a number: after a fault, which stops the run, any will do. */
  static BigDecimal orZero(@Nullable BigDecimal number) {
    return Objects.requireNonNullElse(number, BigDecimal.ZERO);
  }

  /** Null for none, and after a fault. */
  @Nullable BigDecimal number(@Nullable Cell cell, int row, int column) {
    if (cell == null || Words.isDash(cell)) {
      if (field.required(Format.PAPER)) {
        diagnostics.error(
            grid,
            row,
            column,
            "%s is %s. Write a number here, even if it is 0.",
            field.title(),
            cell == null ? "blank" : "only a dash");
      }
      return defaultNumber(field);
    }
    if (!field.required(Format.PAPER) && field.defaultText().isEmpty() && Words.saysNone(cell)) {
      return null;
    }
    double number = numbers.read(cell);
    return Double.isNaN(number) ? null : Numbers.of(number);
  }

  boolean isYes(@Nullable Cell cell) {
    return cell != null && choices.isYes(cell);
  }

  int choice(@Nullable Cell cell) {
    return cell == null ? ChoiceReader.NONE : choices.choice(cell);
  }
}
