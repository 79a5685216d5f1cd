package org.drplanner.workbook.template;

import java.math.BigDecimal;
import org.drplanner.workbook.schema.ValueType;

/** A number that brings its own format, for a column that mixes money, rates and percentages. */
record TypedNumber(BigDecimal number, ValueType type) {}
