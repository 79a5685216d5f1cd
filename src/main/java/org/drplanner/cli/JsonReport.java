package org.drplanner.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.drplanner.analysis.Alternative;
import org.drplanner.analysis.Answer;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.Coverage;
import org.drplanner.analysis.Finding;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Methods;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.TradeOffs;
import org.drplanner.analysis.VendorRisk;
import org.drplanner.app.Run;
import org.drplanner.app.SafeText;
import org.drplanner.model.Assessment;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.read.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * A run as one line of JSON, for other programs. Every field is always there, numbers are the
 * checker's exact decimals, and the text is ASCII, which reads the same in every charset.
 */
final class JsonReport {
  private final StringWriter text = new StringWriter();
  private final JsonOut json = new JsonOut(text);

  private JsonReport() {}

  static String of(Run run) {
    return of(run.workbook().toAbsolutePath().toString(), run);
  }

  static String of(String workbook, Run run) {
    JsonReport report = new JsonReport();
    try {
      report.write(workbook, run);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    StringBuilder ascii = new StringBuilder();
    for (char next : report.text.toString().toCharArray()) {
      ascii.append(next > '~' ? SafeText.escape(next) : String.valueOf(next));
    }
    return ascii.toString();
  }

  private void write(String workbook, Run run) throws IOException {
    Report report = run.report();
    Path output = run.output();
    json.beginObject();
    json.name("workbook").value(workbook);
    json.name("status").value(status(run));
    json.name("exit").value(ExitCode.of(run.ending()));
    json.name("output").value(output == null ? null : output.toAbsolutePath().toString());
    answer(report);
    money(report);
    losses(report);
    diagnostics("problems", run.problems(), true);
    diagnostics("conflict", run.conflict(), false);
    findings(report == null ? List.of() : report.findings());
    budgetCurve(report == null ? null : report.budgetCurve());
    alternatives(report);
    tradeOffs(report);
    vendors(report);
    methods(report == null || report.method() != Method.COMPARE ? null : report.methods());
    WhatIfJson.write(json, report);
    json.endObject();
  }

  private static String status(Run run) {
    Report report = run.report();
    if (report != null) {
      return JsonOut.word(report.status());
    }
    return run.problems().stream().anyMatch(Diagnostic::isError) ? "invalid" : "unknown";
  }

  private void answer(@Nullable Report report) throws IOException {
    Assessment plan = report == null ? null : report.plan();
    json.valueAndCost(plan);
    json.number("averageReliability", plan == null ? null : plan.averageReliability());
    json.strings(
        "subplans",
        report == null || plan == null ? List.of() : JsonOut.names(report.problem(), plan));
    json.number("bound", report == null ? null : report.answer().bound());
    json.number(
        "solveSeconds",
        report == null ? null : BigDecimal.valueOf(report.answer().time().toNanos() / 1000, 6));
  }

  private void money(@Nullable Report report) throws IOException {
    Assessment plan = report == null ? null : report.plan();
    if (report == null || plan == null) {
      json.name("capitalCost").nullValue().name("netBenefit").nullValue();
      return;
    }
    json.number("capitalCost", report.valuation().capitalCost(plan));
    json.number(
        "netBenefit",
        report.problem().settings().lossesAreMoney() ? report.valuation().netBenefit(plan) : null);
  }

  private void losses(@Nullable Report report) throws IOException {
    Coverage coverage = report == null ? null : report.coverage();
    json.name("effects").beginArray();
    if (report != null && report.plan() != null) {
      Valuation valuation = report.valuation();
      for (int j = 0; j < report.problem().effects().size(); j++) {
        loss(
            "effect",
            report.problem().effects().get(j).name(),
            valuation.worth(j),
            valuation.remaining(j, report.plan().plan()));
      }
    }
    json.endArray().name("disasters").beginArray();
    if (report != null && coverage != null) {
      for (Coverage.DisasterCover cover : coverage.disasters()) {
        loss(
            "disaster",
            report.problem().disasters().get(cover.disaster()).name(),
            cover.worth(),
            cover.remaining());
      }
    }
    json.endArray();
  }

  private void loss(String kind, String name, BigDecimal worth, BigDecimal remaining)
      throws IOException {
    json.beginObject().name(kind).value(name);
    json.number("worth", worth);
    json.number("remaining", remaining);
    json.endObject();
  }

  private void diagnostics(String name, List<Diagnostic> all, boolean withSeverity)
      throws IOException {
    json.name(name).beginArray();
    for (Diagnostic diagnostic : all) {
      json.beginObject();
      if (withSeverity) {
        json.name("severity").value(diagnostic.isError() ? "error" : "warning");
      }
      json.name("sheet").value(diagnostic.sheet());
      json.name("cell").value(diagnostic.cell());
      json.name("message").value(diagnostic.message()).endObject();
    }
    json.endArray();
  }

  private void findings(List<Finding> findings) throws IOException {
    json.name("findings").beginArray();
    for (Finding finding : findings) {
      json.beginObject().name("kind").value(finding.kind().id());
      json.strings("names", finding.names());
      json.endObject();
    }
    json.endArray();
  }

  private void budgetCurve(@Nullable BudgetCurve curve) throws IOException {
    json.name("budgetCurve").beginArray();
    if (curve != null) {
      for (BudgetCurve.Point point : curve.points()) {
        json.beginObject();
        json.number("budget", point.budget());
        json.valueAndCost(point.plan());
        json.name("proven").value(point.proven()).endObject();
      }
    }
    json.endArray();
  }

  private void alternatives(@Nullable Report report) throws IOException {
    json.name("alternatives").beginArray();
    if (report != null) {
      for (Alternative alternative : report.alternatives()) {
        json.beginObject();
        json.name("subplan").value(report.problem().subplans().get(alternative.subplan()).name());
        Alternative.Totals plan = alternative.plan();
        json.number("value", plan == null ? null : plan.value());
        json.number("cost", plan == null ? null : plan.cost());
        json.name("proven").value(alternative.proven()).endObject();
      }
    }
    json.endArray();
  }

  private void tradeOffs(@Nullable Report report) throws IOException {
    json.name("tradeOffs");
    if (report == null || report.tradeOffs() == null) {
      json.nullValue();
      return;
    }
    json.beginObject().name("complete").value(report.tradeOffs().complete());
    json.name("plans").beginArray();
    for (TradeOffs.Option option : report.tradeOffs().options()) {
      json.beginObject();
      json.number("implementationCost", option.plan().costWithoutTesting());
      json.number("testCost", option.plan().testCost());
      json.number("testHours", option.plan().testHours());
      json.strings("subplans", JsonOut.names(report.problem(), option.plan()));
      json.name("withinBudget").value(option.withinBudget());
      json.name("proven").value(option.proven()).endObject();
    }
    json.endArray().endObject();
  }

  private void vendors(@Nullable Report report) throws IOException {
    json.name("vendors").beginArray();
    if (report != null) {
      for (VendorRisk risk : report.vendors()) {
        json.beginObject();
        json.name("vendor").value(report.problem().vendors().get(risk.vendor()).name());
        json.name("lockOut").value(risk.lockOut().chance()).endObject();
      }
    }
    json.endArray();
  }

  private void methods(@Nullable Methods methods) throws IOException {
    json.name("methods");
    if (methods == null) {
      json.nullValue();
      return;
    }
    json.beginObject().name("lpRelaxation").value(methods.lpRelaxation());
    json.number("threePhase", value(methods.threePhase()));
    json.number("bft", value(methods.bft()));
    json.number("exact", value(methods.exact()));
    json.endObject();
  }

  private static @Nullable BigDecimal value(@Nullable Answer answer) {
    return answer == null || answer.plan() == null ? null : answer.plan().value();
  }
}
