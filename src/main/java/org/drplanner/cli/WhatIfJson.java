package org.drplanner.cli;

import java.io.IOException;
import java.util.List;
import org.drplanner.analysis.EstimateRange;
import org.drplanner.analysis.Firmness;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.ScenarioResult;
import org.drplanner.analysis.WhatIfs;
import org.drplanner.analysis.YearlyLoss;
import org.drplanner.model.Assessment;
import org.drplanner.model.Problem;
import org.drplanner.workbook.schema.Column;
import org.jspecify.annotations.Nullable;

/** The fields of the JSON report that hold the {@link WhatIfs}. */
final class WhatIfJson {
  private final JsonOut json;

  private WhatIfJson(JsonOut json) {
    this.json = json;
  }

  static void write(JsonOut json, @Nullable Report report) throws IOException {
    WhatIfJson fields = new WhatIfJson(json);
    WhatIfs whatIfs = report == null ? WhatIfs.NONE : report.whatIfs();
    json.name("ranges").beginArray();
    for (int i = 0; report != null && i < whatIfs.ranges().size(); i++) {
      fields.range(report.problem(), whatIfs.ranges().get(i));
    }
    json.endArray().name("firmness");
    if (report == null || whatIfs.firmness() == null) {
      json.nullValue();
    } else {
      fields.firmness(report.problem(), whatIfs.firmness());
    }
    fields.yearlyLoss(whatIfs.yearlyLoss());
    json.name("scenarios").beginArray();
    for (ScenarioResult scenario : whatIfs.scenarios()) {
      fields.scenario(scenario);
    }
    json.endArray();
    fields.judged("proposal", whatIfs.proposal());
  }

  private void range(Problem problem, EstimateRange range) throws IOException {
    Column column = Column.holding(range.estimate().kind());
    json.beginObject().name("sheet").value(column.sheet().title());
    json.name("name").value(range.estimate().name(problem));
    json.name("column").value(column.title());
    json.number("low", range.lowest());
    json.number("high", range.high() == null ? null : range.high().figure());
    json.name("proven").value(range.proven()).endObject();
  }

  private void firmness(Problem problem, Firmness firmness) throws IOException {
    boolean drawn = firmness.draws() > 0;
    json.beginObject().name("draws").value(firmness.draws()).name("subplans").beginArray();
    for (int s = 0; drawn && s < problem.subplans().size(); s++) {
      json.beginObject().name("subplan").value(problem.subplans().get(s).name());
      json.name("share").value(firmness.share(s)).endObject();
    }
    json.endArray();
    json.name("meanShortfall").value(drawn ? Double.valueOf(firmness.meanShortfall()) : null);
    json.name("worstShortfall").value(drawn ? Double.valueOf(firmness.worstShortfall()) : null);
    json.endObject();
  }

  private void yearlyLoss(@Nullable YearlyLoss loss) throws IOException {
    json.name("yearlyLoss");
    if (loss == null) {
      json.nullValue();
      return;
    }
    json.beginObject();
    curve("before", loss.before());
    curve("after", loss.after());
    json.endObject();
  }

  private void curve(String name, YearlyLoss.Curve curve) throws IOException {
    json.name(name).beginObject();
    json.number("mean", curve.mean());
    for (double chance : YearlyLoss.BAD_YEARS) {
      json.number("p" + Math.round(100 * (1 - chance)), curve.amounts().get(chance));
    }
    json.endObject();
  }

  private void scenario(ScenarioResult scenario) throws IOException {
    Assessment best = scenario.best();
    json.beginObject().name("scenario").value(scenario.name());
    json.name("status").value(JsonOut.word(scenario.status()));
    json.valueAndCost(best);
    json.strings(
        "subplans", best == null ? List.of() : JsonOut.names(scenario.valuation().problem(), best));
    judged("recommended", scenario.recommended());
    json.endObject();
  }

  private void judged(String name, @Nullable Assessment plan) throws IOException {
    json.name(name);
    if (plan == null) {
      json.nullValue();
      return;
    }
    json.beginObject();
    json.valueAndCost(plan);
    json.name("allowed").value(plan.allowed()).endObject();
  }
}
