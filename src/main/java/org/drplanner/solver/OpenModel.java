package org.drplanner.solver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.drplanner.model.Numbers;
import org.drplanner.model.Problem;
import org.drplanner.model.Resource;
import org.drplanner.model.Rule;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;

/**
 * The model as the paper writes it, with a variable for each resource and nothing folded or scaled:
 * maximise the value over columns that start with the subplans. It is for the LP relaxation and for
 * other solvers to read.
 */
final class OpenModel {
  /** A variable from 0 to {@code upper}. */
  record Column(String name, String meaning, BigDecimal upper, boolean whole) {}

  /** {@code terms ≤ limit}, where a term's index is a column. */
  record Line(String name, Sum terms, BigDecimal limit) {}

  final List<Column> columns = new ArrayList<>();
  final List<Line> lines = new ArrayList<>();
  final Sum value;

  OpenModel(Valuation valuation, Formulation formulation) {
    Problem problem = valuation.problem();
    value = formulation.gauge(Measure.VALUE).sum().map(BigDecimal::negate);
    Sum cost = new Sum();
    for (int s = 0; s < formulation.size(); s++) {
      Subplan subplan = problem.subplans().get(s);
      columns.add(new Column("y" + (s + 1), subplan.name(), BigDecimal.ONE, true));
      cost.add(
          s, subplan.implementationCost().add(subplan.testCost()).add(valuation.runningCost(s)));
    }
    for (int r = 0; r < problem.resources().size(); r++) {
      Demand demand = formulation.demands().get(r);
      if (demand.uses().size() > 0) {
        cost.add(columns.size(), demand.resource().unitCost());
        addResource("z" + (r + 1), demand);
      }
    }
    lines.add(new Line("budget", cost, formulation.costLimit()));
    Map<String, Integer> seen = new HashMap<>();
    for (Restriction restriction : formulation.restrictions()) {
      Rule rule = restriction.rule();
      String name = rule.kind().name().toLowerCase(Locale.ROOT);
      // Only the yearly budget has several lines to one rule: one for each year.
      int number = rule.item() + seen.merge(name + rule.item(), 1, Integer::sum);
      lines.add(new Line(name + "_" + number, restriction.sum(), restriction.limit()));
    }
  }

  private void addResource(String name, Demand demand) {
    Resource resource = demand.resource();
    Sum uses = demand.uses();
    BigDecimal free =
        resource.onHand().add(resource.wholeUnits() ? Numbers.TOLERANCE : BigDecimal.ZERO);
    BigDecimal all = BigDecimal.ZERO;
    Sum terms = new Sum();
    for (int k = 0; k < uses.size(); k++) {
      all = all.add(uses.weight(k));
      terms.add(uses.subplan(k), uses.weight(k));
      if (resource.reusable() || k == uses.size() - 1) {
        terms.add(columns.size(), BigDecimal.ONE.negate());
        lines.add(
            new Line(
                "need_" + name + (resource.reusable() ? "_y" + (uses.subplan(k) + 1) : ""),
                terms,
                free));
        terms = new Sum();
      }
    }
    columns.add(
        new Column(
            name, resource.name(), all.setScale(0, RoundingMode.CEILING), resource.wholeUnits()));
  }
}
