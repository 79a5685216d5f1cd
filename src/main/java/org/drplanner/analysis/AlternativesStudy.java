package org.drplanner.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Plan;
import org.drplanner.model.PlanChecker;
import org.drplanner.model.Rule;
import org.drplanner.solver.Deadline;
import org.drplanner.solver.Query;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for each subplan, the best plan with its outcome reversed. Every plan met on the way is a
 * candidate for all the subplans in which it differs from the recommended one. The chosen subplans
 * go first, since the best plan without one also settles the rival that takes its place.
 */
final class AlternativesStudy implements Study {
  private static final int BATCH = 32;

  private final CheckedSolver solver;
  private final Assessment recommended;
  private final boolean recommendedProven;
  private final Reversal reversal;
  private final Ranking ranking;
  private final Map<Integer, Entry> entries = new LinkedHashMap<>();
  private final Set<Entry> unexplained = new LinkedHashSet<>();
  private final Set<Entry> unproven = new LinkedHashSet<>();

  /** A plan by its difference from the recommended one, which takes little memory. */
  private record Candidate(Alternative.Totals totals, Change change) {}

  private record Explanation(
      List<Alternative.Reason> reasons, Assessment simplest, Alternative.Alone alone) {}

  /** What is known so far about one subplan. */
  private static final class Entry {
    private final int subplan;
    private List<Alternative.Reason> reasons;
    private @Nullable Candidate best;
    private Alternative.@Nullable Alone alone;

    Entry(int subplan, Reversal reversal) {
      this.subplan = subplan;
      reasons = reversal.plainReasons(subplan);
    }
  }

  AlternativesStudy(CheckedSolver solver, Assessment recommended, boolean proven) {
    this.solver = solver;
    this.recommended = recommended;
    recommendedProven = proven;
    ranking = new Ranking(solver.valuation());
    reversal = new Reversal(solver.valuation(), recommended.plan());
    IntStream.range(0, solver.problem().subplans().size())
        .filter(s -> !solver.problem().subplans().get(s).inPlace())
        .forEach(s -> entries.put(s, new Entry(s, reversal)));
    entries.values().stream()
        .sorted(Comparator.comparing(entry -> !chosen(entry)))
        .forEach(unexplained::add);
    unexplained.stream().filter(entry -> !reversal.barred(entry.subplan)).forEach(unproven::add);
  }

  List<Alternative> alternatives() {
    return entries.values().stream().map(this::alternative).toList();
  }

  @Override
  public boolean finished() {
    return unexplained.isEmpty() && unproven.isEmpty();
  }

  @Override
  public double done() {
    return finished() ? 1 : 1 - (double) unproven.size() / entries.size();
  }

  @Override
  public double partInABatch() {
    return unexplained.isEmpty() ? Math.min(1, (double) BATCH / unproven.size()) : 1;
  }

  @Override
  public Batch<?, ?> nextBatch(Deadline deadline) {
    if (!unexplained.isEmpty()) {
      return new Batch<>(
          take(unexplained), deadline, (entry, time) -> explain(entry.subplan), this::explained);
    }
    return new Batch<>(
        take(unproven), deadline, (entry, time) -> solver.ask(query(entry, time)), this::solved);
  }

  private Explanation explain(int subplan) {
    PlanChecker checker = new PlanChecker(solver.valuation(), reversal.simplest(subplan));
    Assessment simplest = CheckedSolver.brief(checker.assess());
    List<Alternative.Reason> reasons = reversal.reasons(subplan, checker.breaches());
    Plan flipped = reversal.alone(subplan);
    Assessment alone = simplest;
    if (!flipped.equals(simplest.plan())) {
      checker = new PlanChecker(solver.valuation(), flipped);
      alone = checker.assess();
    }
    return new Explanation(
        reasons,
        simplest,
        new Alternative.Alone(Change.between(recommended, alone), checker.breaches()));
  }

  private void explained(Entry entry, Explanation explanation) {
    unexplained.remove(entry);
    entry.reasons = explanation.reasons();
    entry.alone = explanation.alone();
    offer(explanation.simplest());
  }

  private void solved(Entry entry, CheckedSolver.Reply reply) {
    Assessment plan = reply.plan();
    if (reply.proven()) {
      settle(entry, plan);
    }
    if (plan != null) {
      offer(plan);
    }
    reply.onTheWay().forEach(this::offer);
  }

  private Query query(Entry entry, Deadline deadline) {
    List<Integer> subplan = List.of(entry.subplan);
    Query query =
        solver
            .best(deadline)
            .waiving(List.of(Rule.decision(entry.subplan)))
            .startingFrom(
                List.of(
                    entry.best == null
                        ? reversal.simplest(entry.subplan)
                        : entry.best.change().applyTo(recommended.plan())));
    return chosen(entry) ? query.forcingOut(subplan) : query.forcingIn(subplan);
  }

  private void settle(Entry entry, @Nullable Assessment plan) {
    Candidate best = plan == null ? null : candidate(plan);
    entry.best = best;
    unproven.remove(entry);
    // A plan with a rival lacks this subplan, so none can beat the best plan without it.
    if (best != null && chosen(entry)) {
      for (int entering : best.change().entering()) {
        Entry rival = requireNonNull(entries.get(entering));
        if (reversal.rivals(entering).contains(entry.subplan) && unproven.remove(rival)) {
          rival.best = best;
        }
      }
    }
  }

  private void offer(Assessment plan) {
    Candidate candidate = candidate(plan);
    Change change = candidate.change();
    boolean asGoodAsTheBest =
        recommendedProven
            && plan.allowed()
            && change.even()
            && (change.breaches() == 0 || !solver.problem().settings().tolerancesFirst());
    Stream.concat(change.entering().stream(), change.leaving().stream())
        .filter(s -> plan.brokenRules().stream().allMatch(Rule.decision(s)::equals))
        .map(entries::get)
        .filter(
            entry ->
                unproven.contains(entry) && (entry.best == null || beats(candidate, entry.best)))
        .forEach(
            entry -> {
              entry.best = candidate;
              if (asGoodAsTheBest) {
                unproven.remove(entry);
              }
            });
  }

  private boolean beats(Candidate plan, Candidate other) {
    return ranking.compare(plan.totals(), other.totals()) == Alternative.Result.BETTER;
  }

  private Candidate candidate(Assessment plan) {
    return new Candidate(Alternative.Totals.of(plan), Change.between(recommended, plan));
  }

  private Alternative alternative(Entry entry) {
    Candidate best = entry.best;
    return new Alternative(
        entry.subplan,
        chosen(entry),
        best == null ? null : best.totals(),
        best == null ? null : best.change(),
        !unproven.contains(entry),
        entry.reasons,
        best == null
            ? Alternative.withoutPlan(!unproven.contains(entry))
            : ranking.compare(best.totals(), Alternative.Totals.of(recommended)),
        entry.alone);
  }

  private boolean chosen(Entry entry) {
    return recommended.plan().contains(entry.subplan);
  }

  /** The next few in the queue, all chosen or all rejected. */
  private List<Entry> take(Set<Entry> queue) {
    boolean side = chosen(queue.iterator().next());
    return Study.rotate(
        queue, queue.stream().limit(BATCH).takeWhile(entry -> chosen(entry) == side).count());
  }
}
