package org.drplanner.workbook.read.text;

import java.util.Optional;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Field;
import org.drplanner.workbook.schema.Matrix;
import org.drplanner.workbook.schema.Setting;
import org.drplanner.workbook.schema.ValueType;

/** What a number counts, which decides the units that it may come in. */
public enum Dimension {
  MONEY("money"),
  YEARLY_MONEY("money a year"),
  LOSS("money or a score"),
  COUNT("units"),
  HOURS("hours"),
  DAYS("days"),
  SECONDS("seconds"),
  FREQUENCY("times a year"),
  SHARE("a share"),
  RATE("a share a year"),
  NO_NUMBER("");

  private final String unit;

  Dimension(String unit) {
    this.unit = unit;
  }

  public static Dimension of(Field field) {
    return field == Column.YEARLY_COST || field == Setting.YEARLY_BUDGET
        ? YEARLY_MONEY
        : of(field.type());
  }

  public static Dimension of(Matrix matrix, int version) {
    return matrix == Matrix.F ? YEARLY_MONEY : of(matrix.type(version));
  }

  private static Dimension of(ValueType type) {
    return switch (type) {
      case MONEY -> MONEY;
      case LOSS -> LOSS;
      case NUMBER, WHOLE_NUMBER -> COUNT;
      case HOURS -> HOURS;
      case DAYS -> DAYS;
      case SECONDS -> SECONDS;
      case FREQUENCY -> FREQUENCY;
      case FRACTION, MARK_OR_SHARE -> SHARE;
      case RATE -> RATE;
      default -> NO_NUMBER;
    };
  }

  /** The unit that the model works in. */
  public String unit() {
    return unit;
  }

  public boolean isShare() {
    return this == SHARE || this == RATE;
  }

  public boolean isCost() {
    return this == MONEY || this == YEARLY_MONEY;
  }

  public boolean mayBeMoney() {
    return isCost() || this == LOSS;
  }

  /** The unit of a length of time. */
  public Optional<TimeUnit> timeUnit() {
    return switch (this) {
      case HOURS -> Optional.of(TimeUnit.HOUR);
      case DAYS -> Optional.of(TimeUnit.DAY);
      case SECONDS -> Optional.of(TimeUnit.SECOND);
      default -> Optional.empty();
    };
  }
}
