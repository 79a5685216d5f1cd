package org.drplanner.testing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.drplanner.model.Plan;
import org.drplanner.model.PlanChecker;
import org.drplanner.model.Rule;
import org.drplanner.model.Valuation;

/** The right answers for a small problem, from trying every set of subplans on the checker. */
public final class BruteForce {
  private final List<Assessment> plans = new ArrayList<>();

  public BruteForce(Valuation valuation) {
    extend(valuation, 0, new ArrayList<>(), new HashSet<>());
  }

  /** Every plan that gives no effect two subplans, allowed or not. */
  public List<Assessment> plans() {
    return plans;
  }

  /** The plans that break no rule but these. */
  public List<Assessment> allowedWaiving(Collection<Rule> waived) {
    return plans.stream().filter(plan -> waived.containsAll(plan.brokenRules())).toList();
  }

  public Optional<Assessment> best() {
    return bestOf(allowedWaiving(Set.of()));
  }

  /** Highest value and, among equal values, lowest cost. */
  public static Optional<Assessment> bestOf(List<Assessment> candidates) {
    return candidates.stream()
        .map(Assessment::value)
        .max(Comparator.naturalOrder())
        .flatMap(
            top ->
                candidates.stream()
                    .filter(plan -> Numbers.sameValue(plan.value(), top))
                    .min(Comparator.comparing(Assessment::cost)));
  }

  private void extend(Valuation valuation, int next, List<Integer> chosen, Set<Integer> covered) {
    if (next == valuation.problem().subplans().size()) {
      plans.add(PlanChecker.check(valuation, new Plan(chosen)));
      return;
    }
    extend(valuation, next + 1, chosen, covered);
    List<Integer> effects = valuation.problem().subplans().get(next).effects();
    if (Collections.disjoint(effects, covered)) {
      chosen.add(next);
      covered.addAll(effects);
      extend(valuation, next + 1, chosen, covered);
      effects.forEach(covered::remove);
      chosen.remove(chosen.size() - 1);
    }
  }
}
