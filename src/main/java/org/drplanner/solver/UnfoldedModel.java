package org.drplanner.solver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.drplanner.model.Exposure;
import org.drplanner.model.Layer;
import org.drplanner.model.Numbers;
import org.drplanner.model.Problem;
import org.drplanner.model.Resource;
import org.drplanner.model.Rule;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;

/**
 * The model as the paper writes it, with a variable for each resource and each layer, and nothing
 * folded or scaled. Its columns start with the subplans. It is for the LP relaxation and for other
 * solvers to read.
 */
final class UnfoldedModel {
  /** A variable from 0 to {@code upper}. */
  record Column(String name, String meaning, BigDecimal upper, boolean whole) {}

  /** {@code terms ≤ limit}, where a term's index is a column. */
  record Line(String name, Sum terms, BigDecimal limit) {}

  final List<Column> columns = new ArrayList<>();
  final List<Line> lines = new ArrayList<>();
  final Sum value = new Sum();
  final Sum cost = new Sum();

  private final Valuation valuation;
  private final Problem problem;
  private final Map<String, Integer> namesUsed = new HashMap<>();
  private int chains;

  UnfoldedModel(Formulation formulation) {
    valuation = formulation.valuation();
    problem = valuation.problem();
    for (int s = 0; s < formulation.size(); s++) {
      Subplan subplan = problem.subplans().get(s);
      columns.add(new Column("y" + (s + 1), subplan.name(), BigDecimal.ONE, true));
      cost.add(
          s, subplan.implementationCost().add(subplan.testCost()).add(valuation.runningCost(s)));
      if (valuation.isAdditive() || subplan.value() != null) {
        value.add(s, valuation.value(s));
      }
    }
    for (int r = 0; r < problem.resources().size(); r++) {
      Demand demand = formulation.costs().demands().get(r);
      if (demand.uses().size() > 0) {
        cost.add(columns.size(), demand.resource().unitCost());
        addResource("z" + (r + 1), demand);
      }
    }
    for (Exposure exposure : valuation.exposures()) {
      if (!valuation.isAdditive() && exposure.loss().signum() > 0) {
        addChain(
            exposure.effect(),
            LayerChains.valued(problem, exposure.layers()),
            exposure.loss(),
            value);
      }
    }
    formulation.constraints().forEach(constraint -> constraint.addTo(this));
  }

  /** The measure as a sum over the columns. */
  Sum terms(Measure measure) {
    int size = problem.subplans().size();
    return switch (measure) {
      case VALUE -> value;
      case COST -> cost;
      case NET_BENEFIT -> value.map(valuation.annuity()::multiply).minus(cost);
      case CAPITAL_COST -> cost.minus(Sum.over(size, valuation::runningCost));
      case COST_WITHOUT_TESTING -> cost.minus(terms(Measure.TEST_COST));
      case TEST_COST -> Sum.over(size, s -> problem.subplans().get(s).testCost());
      case TEST_HOURS -> Sum.over(size, s -> problem.subplans().get(s).testHours());
      case EFFECTS_COVERED, RELIABILITY_SURPLUS ->
          throw new IllegalArgumentException("No rule or goal is about " + measure);
    };
  }

  void addRule(Rule rule, Sum terms, BigDecimal limit) {
    String name = nameOf(rule) + "_" + (rule.item() + 1);
    int uses = namesUsed.merge(name, 1, Integer::sum);
    lines.add(new Line(uses == 1 ? name : name + "_" + uses, terms, limit));
  }

  void addCap(Rule rule, Measure measure, BigDecimal limit) {
    lines.add(new Line(nameOf(rule), terms(measure), limit));
  }

  void addProtection(Rule rule, List<Layer> layers, BigDecimal limit) {
    Sum protection = new Sum();
    addChain(rule.item(), layers, BigDecimal.ONE.negate(), protection);
    addRule(rule, protection, limit);
  }

  private static String nameOf(Rule rule) {
    return rule.kind().name().toLowerCase(Locale.ROOT);
  }

  /**
   * Adds what the layers save of a loss to a sum. Each gets a column for the chance that the loss
   * reaches it: 0 unless its subplan is chosen, and at most what the layers before it let through.
   */
  private void addChain(int effect, List<Layer> layers, BigDecimal loss, Sum saved) {
    chains++;
    int first = columns.size();
    for (int n = 0; n < layers.size(); n++) {
      Layer layer = layers.get(n);
      String name = "a" + chains + "_" + (n + 1);
      String meaning =
          problem.effects().get(effect).name()
              + " reaches "
              + problem.subplans().get(layer.subplan()).name();
      columns.add(new Column(name, meaning, BigDecimal.ONE, false));
      saved.add(first + n, loss.multiply(layer.chance()).multiply(layer.saving()));
      Sum onlyIfChosen = Sum.of(List.of(first + n), BigDecimal.ONE);
      onlyIfChosen.add(layer.subplan(), BigDecimal.ONE.negate());
      lines.add(new Line("chosen_" + name, onlyIfChosen, BigDecimal.ZERO));
      if (n > 0) {
        Sum onlyIfLetThrough = Sum.of(List.of(first + n), BigDecimal.ONE);
        for (int before = 0; before < n; before++) {
          onlyIfLetThrough.add(first + before, layers.get(before).chance());
        }
        lines.add(new Line("reach_" + name, onlyIfLetThrough, BigDecimal.ONE));
      }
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
