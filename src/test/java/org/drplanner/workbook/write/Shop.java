package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drplanner.analysis.Alternative;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.Answer;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.Options;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.Status;
import org.drplanner.analysis.TradeOffs;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;

/**
 * A problem small enough to solve in one's head. Power is worth 100, Data 40 and Staff 10. With
 * 4,000 the best plan is Generator and Backup, worth 140 at 3,600.
 */
final class Shop {
  final ProblemBuilder builder = new ProblemBuilder();
  final ProblemBuilder.SubplanDraft generator;
  final ProblemBuilder.SubplanDraft hotSite;
  final ProblemBuilder.SubplanDraft backup;
  final ProblemBuilder.SubplanDraft deputies;

  Shop() {
    builder
        .function("Sales", 100, 4.0)
        .function("Payroll", 50, null, "Office")
        .effect("Power", false, Map.of("Sales", 1.0, "Payroll", 0.5))
        .effect("Data", false, Map.of("Sales", 0.4))
        .effect("Staff", false, Map.of("Payroll", 1.0))
        .disaster("Storm", 1, Map.of("Power", 0.8, "Staff", 0.2))
        .disaster("Hack", 2, Map.of("Data", 0.5), "Office");
    builder.resource("Fuel", 0);
    builder.resource("Engine", 3000).wholeUnits();
    builder.resource("Disk", 200).onHand(1);
    builder.resource("Cot", 500).requires("Fuel");
    generator = builder.subplan("Generator", 0.95, "Power").uses("Engine", 0.5).rtoHours(8);
    hotSite = builder.subplan("Hot site", 0.99, "Power", "Data").uses("Engine", 2);
    backup = builder.subplan("Backup", 0.8, "Data").uses("Disk", 4);
    deputies = builder.subplan("Deputies", 0.9, "Staff").uses("Cot", 2);
  }

  Problem problem() {
    return withBudget(4000);
  }

  Problem withBudget(double budget) {
    return builder.build(budget, 0.85);
  }

  Report report() {
    return Analyst.analyse(problem(), Options.DEFAULT);
  }

  /** Its report as it would be had the time limit cut every search short. */
  Report reportCutShort() {
    Report full = report();
    BudgetCurve curve = Objects.requireNonNull(full.budgetCurve());
    List<BudgetCurve.Point> points =
        curve.points().stream()
            .map(p -> new BudgetCurve.Point(p.budget(), p.plan(), p.change(), false, p.current()))
            .toList();
    List<Alternative> alternatives =
        full.alternatives().stream()
            .map(
                a ->
                    new Alternative(
                        a.subplan(), a.chosen(), a.plan(), a.change(), false, a.reasons()))
            .toList();
    TradeOffs front = full.tradeOffs();
    return new Report(
        full.valuation(),
        full.method(),
        new Answer(Status.FEASIBLE, full.plan(), new BigDecimal(150), Duration.ofSeconds(60)),
        false,
        full.findings(),
        full.coverage(),
        full.verdicts(),
        new BudgetCurve(points, false, curve.next(), false),
        alternatives,
        front == null ? null : new TradeOffs(front.effects(), front.options(), false),
        null,
        full.vendors(),
        null,
        null);
  }
}
