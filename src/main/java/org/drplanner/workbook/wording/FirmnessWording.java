package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.drplanner.analysis.Firmness;
import org.drplanner.model.Criterion;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.workbook.style.Figure;

/** How the plan fares when all the estimates are off at once. A draw is called a trial. */
public record FirmnessWording(Problem problem, Plan plan, Firmness firmness) {
  /** A subplan is borderline if more than this share of the trials go against the plan on it. */
  public static final BigDecimal MOST_DISSENT = new BigDecimal("0.1");

  public FirmnessWording {
    plan = plan.minus(problem.baseline().subplans());
  }

  /** What keeping the plan loses. There must be a trial. */
  public String shortfall() {
    int unproven = firmness.draws() - firmness.proven();
    return unproven == 0
        ? outcome("still the best")
        : outcome("the best found")
            + " Not proven: a better plan may exist in %s."
                .formatted(Phrases.count(unproven, "trial"));
  }

  private String outcome(String standing) {
    String opening =
        "With every estimate off by up to %s, this plan is %s in "
            .formatted(Figure.exactPercent(problem.settings().estimateError()), standing);
    String trials = Phrases.count(firmness.draws(), "trial");
    if (firmness.timesBest() == firmness.draws()) {
      return opening + (firmness.draws() > 1 ? "all " : "") + trials + ".";
    }
    return opening
        + "%s of %s. It falls short of the best %s by %s on average, and %s at worst."
            .formatted(
                firmness.timesBest() == 0 ? "none" : Figure.count(firmness.timesBest()),
                trials,
                problem.settings().goal().first() == Criterion.NET_BENEFIT ? "net benefit" : "plan",
                Figure.percent(BigDecimal.valueOf(firmness.meanShortfall())),
                Figure.percent(BigDecimal.valueOf(firmness.worstShortfall())));
  }

  /** The subplans that the plan or any trial chooses, the least firm first. */
  public List<Integer> inQuestion() {
    return IntStream.range(0, problem.subplans().size())
        .filter(s -> !problem.subplans().get(s).inPlace())
        .filter(s -> firmness.draws() > 0 && (plan.contains(s) || dissent(s) > 0))
        .boxed()
        .sorted(Comparator.comparing(this::dissent).reversed())
        .toList();
  }

  /** It must hold even if every trial that is not proven went the other way. */
  public boolean isFirm(int subplan) {
    return !areTooMany(dissent(subplan) + firmness.draws() - firmness.proven());
  }

  private boolean areTooMany(int trials) {
    BigDecimal most = MOST_DISSENT.multiply(BigDecimal.valueOf(firmness.draws()));
    return BigDecimal.valueOf(trials).compareTo(most) > 0;
  }

  public String verdict(int subplan) {
    return areTooMany(dissent(subplan))
        ? "Borderline"
        : isFirm(subplan) ? "Firm" : "Not proven firm";
  }

  private int dissent(int subplan) {
    int chosen = firmness.timesChosen().get(subplan);
    return plan.contains(subplan) ? firmness.draws() - chosen : chosen;
  }
}
