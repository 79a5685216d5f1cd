package org.drplanner.analysis.loss;

import java.util.ArrayList;
import java.util.List;
import org.drplanner.model.Impact;
import org.drplanner.model.Layer;
import org.drplanner.model.Plan;
import org.drplanner.model.SparseRow;
import org.drplanner.model.Valuation;

/** The loss each time that one effect comes, after those of the plan's layers that work. */
final class EffectLoss {
  private final double median;
  private final double sigma;

  /** By falling saving: the first that works counts. */
  private final List<Defence> recoveries = new ArrayList<>();

  /** Each that works counts. */
  private final List<Defence> shares = new ArrayList<>();

  private record Defence(double works, double shareLeft) {}

  EffectLoss(Valuation valuation, int effect, Plan plan) {
    Impact impact = valuation.problem().effects().get(effect).impact();
    sigma = impact == null ? 0 : impact.sigma();
    median =
        impact == null || sigma == 0
            ? valuation.impact(effect).doubleValue()
            : Math.sqrt(impact.low().doubleValue()) * Math.sqrt(impact.high().doubleValue());
    for (Layer layer : valuation.layers(effect)) {
      if (plan.contains(layer.subplan())) {
        // A Layer gives a share only by its average, which would overstate the bad years.
        SparseRow cuts = valuation.problem().subplans().get(layer.subplan()).shares();
        double works = valuation.chanceOfWorking(layer.subplan()).doubleValue();
        if (cuts.has(effect)) {
          shares.add(new Defence(works, 1 - cuts.amountFor(effect).doubleValue()));
        } else {
          recoveries.add(new Defence(works, 1 - layer.saving().doubleValue()));
        }
      }
    }
  }

  /** That anything is lost at all. */
  double chanceOfLoss() {
    return defended(Outcomes.fixed(median), 1).chanceOfLoss();
  }

  /** With amounts that lie about {@code spacing} apart at most, as a share of each. */
  Outcomes outcomes(double spacing) {
    return defended(
        sigma == 0 ? Outcomes.fixed(median) : Outcomes.lognormal(median, sigma, spacing),
        spacing / 2);
  }

  private Outcomes defended(Outcomes whole, double spacing) {
    Outcomes left = Outcomes.NONE;
    double allFailed = 1;
    for (Defence recovery : recoveries) {
      left = left.or(whole.part(allFailed * recovery.works(), recovery.shareLeft()), spacing);
      allFailed *= 1 - recovery.works();
    }
    left = left.or(whole.part(allFailed, 1), spacing);
    for (Defence share : shares) {
      left =
          left.part(share.works(), share.shareLeft()).or(left.part(1 - share.works(), 1), spacing);
    }
    return left;
  }
}
