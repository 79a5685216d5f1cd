package org.drplanner.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.drplanner.analysis.Status;
import org.drplanner.model.Assessment;
import org.drplanner.model.Problem;
import org.jspecify.annotations.Nullable;

/** A JSON writer that knows the kinds of field that recur in the report. */
final class JsonOut extends JsonWriter {
  JsonOut(Writer out) {
    super(out);
  }

  static String word(Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }

  static List<String> names(Problem problem, Assessment plan) {
    return plan.plan().subplans().stream().map(s -> problem.subplans().get(s).name()).toList();
  }

  void valueAndCost(@Nullable Assessment plan) throws IOException {
    number("value", plan == null ? null : plan.value());
    number("cost", plan == null ? null : plan.cost());
  }

  void number(String name, @Nullable BigDecimal number) throws IOException {
    name(name).jsonValue(number == null ? null : number.stripTrailingZeros().toPlainString());
  }

  void strings(String name, List<String> strings) throws IOException {
    name(name).beginArray();
    for (String string : strings) {
      value(string);
    }
    endArray();
  }
}
