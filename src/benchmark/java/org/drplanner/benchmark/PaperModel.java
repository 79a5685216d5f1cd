package org.drplanner.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.drplanner.model.Exclusion;
import org.drplanner.model.Problem;
import org.drplanner.model.Resource;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;

/**
 * The paper's model (1) to (8) with the exclusion sets, written from the problem alone for the
 * peers to solve. Columns are the subplans and then the resources.
 */
final class PaperModel {
  record Variable(double upper, boolean whole, double value, double cost) {}

  /** {@code Σ terms ≤ limit}. */
  record Line(Map<Integer, Double> terms, double limit) {}

  final List<Variable> variables = new ArrayList<>();

  /** The budget comes first. */
  final List<Line> lines = new ArrayList<>();

  PaperModel(Problem problem) {
    Valuation valuation = new Valuation(problem);
    Map<Integer, Double> budget = add(problem.settings().budget().doubleValue());
    Map<Integer, Double> floor = add(0);
    List<Map<Integer, Double>> effects = problem.effects().stream().map(effect -> add(1)).toList();
    List<Map<Integer, Double>> needs =
        problem.resources().stream().map(resource -> add(0)).toList();
    for (Exclusion exclusion : problem.exclusions()) {
      Map<Integer, Double> group = add(1);
      exclusion.subplans().forEach(subplan -> group.put(subplan, 1.0));
    }
    for (int s = 0; s < problem.subplans().size(); s++) {
      Subplan subplan = problem.subplans().get(s);
      variables.add(new Variable(1, true, valuation.value(s).doubleValue(), 0));
      floor.put(
          s, problem.settings().reliabilityFloor().subtract(subplan.reliability()).doubleValue());
      for (int effect : subplan.effects()) {
        effects.get(effect).put(s, 1.0);
      }
      for (int k = 0; k < subplan.uses().size(); k++) {
        needs.get(subplan.uses().index(k)).put(s, subplan.uses().amount(k).doubleValue());
      }
    }
    for (int r = 0; r < needs.size(); r++) {
      Resource resource = problem.resources().get(r);
      double most =
          Math.ceil(needs.get(r).values().stream().mapToDouble(Double::doubleValue).sum());
      if (most > 0) {
        needs.get(r).put(variables.size(), -1.0);
        budget.put(variables.size(), resource.unitCost().doubleValue());
        variables.add(
            new Variable(most, resource.wholeUnits(), 0, resource.unitCost().doubleValue()));
      }
    }
    lines.removeIf(line -> line.terms().isEmpty());
  }

  private Map<Integer, Double> add(double limit) {
    Line line = new Line(new TreeMap<>(), limit);
    lines.add(line);
    return line.terms();
  }
}
