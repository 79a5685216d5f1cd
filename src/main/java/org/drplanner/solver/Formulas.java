package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.drplanner.solver.program.Barrier;
import org.drplanner.solver.program.Charge;
import org.drplanner.solver.program.Row;
import org.drplanner.solver.program.Stake;
import org.drplanner.solver.program.Tally;

/**
 * The formula of each measure. Those in money share one scale, so one set of charges serves all.
 */
final class Formulas {
  /**
   * What a query asks of the formulas.
   *
   * @param overlapping whether a plan may have two subplans on one effect
   * @param withBenefit whether the scale of money must have room for the net benefit
   */
  record Kind(boolean overlapping, boolean withBenefit) {}

  private final Formulation formulation;
  private final Valuation valuation;
  private final Costs costs;
  private final boolean overlapping;
  private final Benefit benefit;
  private final Scale money;
  private final Map<Measure, Formula> known = new EnumMap<>(Measure.class);

  Formulas(Formulation formulation, Kind kind) {
    this.formulation = formulation;
    valuation = formulation.valuation();
    costs = formulation.costs();
    overlapping = kind.overlapping();
    benefit = new Benefit(valuation, valuation.isAdditive() && !overlapping, formulation::barriers);
    money = kind.withBenefit() ? benefit.fit(costs.scale(), valuation.annuity()) : costs.scale();
  }

  synchronized Formula of(Measure measure) {
    return known.computeIfAbsent(measure, this::write);
  }

  List<Charge> charges() {
    return costs.charges(money);
  }

  /** How far another plan's figure may be from this plan's and still count as equal. */
  BigDecimal tolerance(Measure measure, boolean[] plan, BigDecimal figure) {
    return measure.tolerance(
        measure == Measure.NET_BENEFIT ? of(Measure.COST).read(plan).subtract(figure) : figure);
  }

  private Formula write(Measure measure) {
    return switch (measure) {
      case VALUE -> value();
      case COST -> costLess(s -> BigDecimal.ZERO);
      case COST_WITHOUT_TESTING -> costLess(s -> subplan(s).testCost());
      case CAPITAL_COST -> costLess(valuation::runningCost);
      case NET_BENEFIT -> netBenefit();
      case TEST_COST -> Formula.of(each(s -> subplan(s).testCost()));
      case TEST_HOURS -> Formula.of(each(s -> subplan(s).testHours()));
      case EFFECTS_COVERED ->
          overlapping
              ? effectsCoveredOnce()
              : Formula.of(each(s -> BigDecimal.valueOf(-subplan(s).effects().size())));
      case RELIABILITY_SURPLUS -> Formula.of(formulation.reliabilityShortfall());
    };
  }

  private Formula value() {
    Scale scale = benefit.fit(new Scale(), BigDecimal.ONE);
    Row row = scale.row(each(s -> benefit.own(s).negate()));
    return new Formula(
        chosen -> benefit.of(chosen).negate(),
        scale,
        new Tally(row, false, benefit.stakes(scale, BigDecimal.ONE)));
  }

  private Formula costLess(IntFunction<BigDecimal> part) {
    Sum sum = each(s -> costs.own(s).subtract(part.apply(s)));
    Row row = money.row(sum.map(Demand.PROHIBITIVE::min));
    return new Formula(
        chosen -> sum.total(chosen).add(costs.chargesFor(chosen)),
        money,
        new Tally(row, !charges().isEmpty(), List.of()));
  }

  private Formula netBenefit() {
    BigDecimal annuity = valuation.annuity();
    Sum sum =
        each(s -> costs.own(s).min(Demand.PROHIBITIVE).subtract(benefit.own(s).multiply(annuity)));
    return new Formula(
        chosen -> of(Measure.COST).read(chosen).subtract(benefit.of(chosen).multiply(annuity)),
        money,
        new Tally(money.row(sum), !charges().isEmpty(), benefit.stakes(money, annuity)));
  }

  private Formula effectsCoveredOnce() {
    int effects = valuation.problem().effects().size();
    Scale scale = new Scale().fit(BigDecimal.ONE, effects + 1).finest();
    List<Stake> stakes = new ArrayList<>();
    for (int effect = 0; effect < effects; effect++) {
      Barrier cover = formulation.barriers().cover(effect);
      stakes.add(new Stake(Barrier.NONE, cover, scale.up(BigDecimal.ONE)));
    }
    return new Formula(
        chosen ->
            BigDecimal.valueOf(
                -stakes.stream().filter(stake -> stake.protection().saved(chosen) > 0).count()),
        scale,
        new Tally(scale.row(new Sum()), false, stakes));
  }

  private Sum each(IntFunction<BigDecimal> weight) {
    return Sum.over(formulation.size(), weight);
  }

  private Subplan subplan(int index) {
    return valuation.problem().subplans().get(index);
  }
}
