package org.drplanner.workbook.read.input;

import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.schema.Field;
import org.drplanner.workbook.schema.Matrix;
import org.drplanner.workbook.schema.ValueType;

/**
 * What the cells of one column, setting or matrix should hold.
 *
 * @param scope the column, setting or matrix
 * @param subject how a message speaks of a value here, at the start of a sentence
 */
public record ExpectedValue(Object scope, String subject, ValueType type, Dimension dimension) {
  public static ExpectedValue of(Field field) {
    return new ExpectedValue(field, field.title(), field.type(), Dimension.of(field));
  }

  public static ExpectedValue of(Matrix matrix, int version) {
    return new ExpectedValue(
        matrix, "This cell", matrix.type(version), Dimension.of(matrix, version));
  }

  /** Its name, as the Scales sheet gives it. */
  public String title() {
    return scope instanceof Matrix matrix ? matrix.sheet().title() : subject;
  }
}
