package org.drplanner.analysis.loss;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.drplanner.model.Disaster;
import org.drplanner.model.Effect;
import org.drplanner.model.Impact;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.model.Subplan;

/** Plays out years event by event, from the figures as typed. It knows no vendors. */
final class SimulatedYears {
  private final Problem problem;
  private final List<Subplan> chosen;
  private final SplittableRandom random;

  SimulatedYears(Problem problem, Plan plan, long seed) {
    this.problem = problem;
    chosen = plan.subplans().stream().map(problem.subplans()::get).toList();
    random = new SplittableRandom(seed);
  }

  double next() {
    double total = 0;
    for (int i = 0; i < problem.disasters().size(); i++) {
      for (int times = times(problem.disasters().get(i).likelihood()); times > 0; times--) {
        total += occurrence(i);
      }
    }
    for (int j = 0; j < problem.effects().size(); j++) {
      BigDecimal own = problem.effects().get(j).likelihood();
      for (int times = own == null ? 0 : times(own); times > 0; times--) {
        total += loss(j);
      }
    }
    return total;
  }

  private double occurrence(int index) {
    for (Subplan subplan : chosen) {
      if (works(subplan) && happens(subplan.prevents().amountFor(index))) {
        return 0;
      }
    }
    Disaster disaster = problem.disasters().get(index);
    double total = 0;
    for (int j = 0; j < problem.effects().size(); j++) {
      if (problem.effects().get(j).likelihood() == null
          && happens(disaster.effects().amountFor(j))) {
        total += loss(j);
      }
    }
    return total;
  }

  private double loss(int index) {
    Effect effect = problem.effects().get(index);
    double loss = wholeLoss(effect);
    double outageLeft = 1;
    for (Subplan subplan : chosen) {
      if (subplan.effects().contains(index) && works(subplan)) {
        if (subplan.shares().has(index)) {
          loss *= 1 - subplan.shares().amountFor(index).doubleValue();
        } else if (subplan.rtoHours() == null || effect.outageHours() == null) {
          outageLeft = 0;
        } else {
          double left = subplan.rtoHours().doubleValue() / effect.outageHours().doubleValue();
          outageLeft = Math.min(outageLeft, left);
        }
      }
    }
    return loss * outageLeft;
  }

  private double wholeLoss(Effect effect) {
    Impact impact = effect.impact();
    if (impact == null) {
      double sum = 0;
      for (int k = 0; k < problem.functions().size(); k++) {
        sum +=
            problem.functions().get(k).importance().doubleValue()
                * effect.functions().amountFor(k).doubleValue();
      }
      return sum;
    }
    double low = impact.low().doubleValue();
    return low
        * Math.pow(impact.high().doubleValue() / low, 0.5 + random.nextGaussian() / 3.289707254);
  }

  private boolean works(Subplan subplan) {
    return !problem.settings().weightValueByReliability() || happens(subplan.reliability());
  }

  private boolean happens(BigDecimal chance) {
    return random.nextDouble() < chance.doubleValue();
  }

  private int times(BigDecimal rate) {
    int times = 0;
    for (double left = rate.doubleValue() - random.nextExponential(); left > 0; times++) {
      left -= random.nextExponential();
    }
    return times;
  }
}
