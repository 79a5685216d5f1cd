package org.drplanner.app;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drplanner.analysis.EarlierPlan;
import org.drplanner.analysis.Report;
import org.jspecify.annotations.Nullable;

/** The plan that a run leaves in the workbook for the next: {@code [value, cost, name, ...]}. */
final class Memo {
  /** Far beyond any figure of ours, and small enough to calculate with. */
  private static final int LARGEST_SCALE = 2_000;

  private Memo() {}

  /** Null if there is no plan to remember. */
  static @Nullable String of(@Nullable Report report) throws IOException {
    if (report == null || report.plan() == null) {
      return null;
    }
    EarlierPlan plan = EarlierPlan.of(report.problem(), report.plan());
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.beginArray().value(plan.value().toString()).value(plan.cost().toString());
      for (String subplan : plan.subplans()) {
        json.value(subplan);
      }
      json.endArray();
    }
    return text.toString();
  }

  /** Empty if the text is not such a plan: the comparison is then left out, and nothing else. */
  static Optional<EarlierPlan> read(String text) {
    try (JsonReader json = new JsonReader(new StringReader(text))) {
      json.beginArray();
      BigDecimal value = new BigDecimal(json.nextString());
      BigDecimal cost = new BigDecimal(json.nextString());
      List<String> subplans = new ArrayList<>();
      while (json.hasNext()) {
        subplans.add(json.nextString());
      }
      return isFigure(value) && isFigure(cost)
          ? Optional.of(new EarlierPlan(subplans, value, cost))
          : Optional.empty();
    } catch (IOException | IllegalStateException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static boolean isFigure(BigDecimal number) {
    return number.signum() >= 0 && Math.abs((long) number.scale()) <= LARGEST_SCALE;
  }
}
