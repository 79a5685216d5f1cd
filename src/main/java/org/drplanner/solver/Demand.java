package org.drplanner.solver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.drplanner.model.Numbers;
import org.drplanner.model.Resource;
import org.drplanner.solver.program.Row;
import org.drplanner.solver.program.StepCost;

/** A resource, and how much of it each subplan uses. */
record Demand(Resource resource, Sum uses) {
  /**
   * More than any budget. In whole numbers no one item counts for more, or a single absurd price
   * would leave no digits for all the others.
   */
  static final BigDecimal PROHIBITIVE = new BigDecimal(20_000_000_000_000L);

  /** Whether its cost is a plain sum over the chosen subplans. */
  boolean isLinear() {
    return resource.unitCost().signum() == 0
        || uses.size() == 0
        || (!resource.wholeUnits() && !resource.reusable() && resource.onHand().signum() == 0);
  }

  BigDecimal need(BigDecimal use) {
    return resource.wholeUnits()
        ? use.subtract(Numbers.TOLERANCE).setScale(0, RoundingMode.CEILING)
        : use;
  }

  BigDecimal cost(BigDecimal use) {
    return need(use).subtract(resource.onHand()).max(BigDecimal.ZERO).multiply(resource.unitCost());
  }

  BigDecimal cost(boolean[] chosen) {
    BigDecimal use = resource.reusable() ? uses.largest(chosen) : uses.total(chosen);
    return use.signum() == 0 ? use : cost(use);
  }

  /** Makes room in the scale of money for all that this can cost. */
  void fit(Scale money) {
    Sum counted = countedUses();
    if (resource.reusable()) {
      money.fit(counted.map(this::cost));
    } else if (resource.wholeUnits()) {
      double units = -resource.onHand().doubleValue();
      for (int k = 0; k < counted.size(); k++) {
        units += counted.weight(k).doubleValue() + 1;
      }
      money.fit(resource.unitCost(), Math.max(1, units + 1));
    } else {
      money
          .fit(counted.map(resource.unitCost()::multiply))
          .fit(resource.onHand().multiply(resource.unitCost()), 0);
    }
  }

  private Sum countedUses() {
    BigDecimal enough = PROHIBITIVE.divide(resource.unitCost(), 0, RoundingMode.CEILING);
    return uses.map(enough.add(resource.onHand())::min);
  }

  /**
   * Its cost in whole numbers, never more than the exact cost. Only whole units need a unit of
   * their own.
   */
  StepCost stepCost(Scale money) {
    Sum counted = countedUses();
    BigDecimal price = resource.unitCost();
    if (resource.reusable()) {
      return new StepCost(money.row(counted.map(this::cost)), true, 1, 1);
    }
    if (resource.wholeUnits()) {
      Scale amounts = Scale.of(counted).fit(BigDecimal.ONE, 1);
      long unit = amounts.down(BigDecimal.ONE);
      if (unit == 0) {
        throw new IllegalArgumentException(
            "The amounts of \"" + resource.name() + "\" are too large");
      }
      return new StepCost(
          amounts.atMost(counted, resource.onHand().add(Numbers.TOLERANCE)),
          false,
          unit,
          money.down(price));
    }
    Row use = money.row(counted.map(price::multiply));
    return new StepCost(use.withLimit(money.up(resource.onHand().multiply(price))), false, 1, 1);
  }
}
