package org.drplanner.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Plan;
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
  private final Workers workers;
  private final Assessment recommended;
  private final boolean recommendedProven;
  private final Reversal reversal;
  private final Ranking ranking;
  private final List<Entry> entries;
  private final Deque<Entry> unexplained;
  private final Deque<Entry> unproven = new ArrayDeque<>();

  /** A plan by its difference from the recommended one, which takes little memory. */
  private record Candidate(Alternative.Totals totals, Change change) {}

  private record Explanation(List<Alternative.Reason> reasons, Assessment simplest) {}

  /** What is known so far about one subplan. */
  private static final class Entry {
    private final int subplan;
    private List<Alternative.Reason> reasons;
    private @Nullable Candidate best;
    private boolean proven;

    Entry(int subplan, Reversal reversal) {
      this.subplan = subplan;
      reasons = reversal.plainReasons(subplan);
      proven = reversal.barred(subplan);
    }
  }

  AlternativesStudy(CheckedSolver solver, Workers workers, Assessment recommended, boolean proven) {
    this.solver = solver;
    this.workers = workers;
    this.recommended = recommended;
    recommendedProven = proven;
    ranking = new Ranking(solver.problem().settings().goal(), solver.valuation().annuity());
    reversal = new Reversal(solver.valuation(), recommended.plan());
    entries =
        IntStream.range(0, solver.problem().subplans().size())
            .mapToObj(s -> new Entry(s, reversal))
            .toList();
    entries.stream().sorted(Comparator.comparing(entry -> !chosen(entry))).forEach(unproven::add);
    unexplained = new ArrayDeque<>(unproven);
  }

  List<Alternative> alternatives() {
    return entries.stream().map(this::alternative).toList();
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
  public void advance(Deadline deadline) {
    if (unexplained.isEmpty()) {
      solve(take(unproven), unproven.isEmpty() ? deadline : deadline.share(0.5));
    } else {
      explain(take(unexplained), deadline);
    }
    unproven.removeIf(entry -> entry.proven);
  }

  private void explain(List<Entry> batch, Deadline deadline) {
    List<Optional<Explanation>> explanations =
        workers.map(
            batch,
            deadline,
            (entry, time) ->
                time.passed() ? Optional.empty() : Optional.of(explanation(entry.subplan)));
    for (int i = 0; i < batch.size(); i++) {
      Explanation explanation = explanations.get(i).orElse(null);
      if (explanation == null) {
        unexplained.add(batch.get(i));
      } else {
        batch.get(i).reasons = explanation.reasons();
        offer(explanation.simplest());
      }
    }
  }

  private Explanation explanation(int subplan) {
    Assessment simplest = solver.check(reversal.simplest(subplan));
    return new Explanation(reversal.reasons(subplan, simplest), CheckedSolver.brief(simplest));
  }

  private void solve(List<Entry> batch, Deadline deadline) {
    List<CheckedSolver.Reply> replies =
        workers.map(batch, deadline, (entry, time) -> solver.ask(query(entry, time)));
    for (int i = 0; i < batch.size(); i++) {
      Entry entry = batch.get(i);
      CheckedSolver.Reply reply = replies.get(i);
      Assessment plan = reply.plan();
      if (reply.proven()) {
        settle(entry, plan);
      } else {
        unproven.add(entry);
      }
      if (plan != null) {
        offer(plan);
      }
      reply.onTheWay().forEach(this::offer);
    }
  }

  private Query query(Entry entry, Deadline deadline) {
    List<Integer> subplan = List.of(entry.subplan);
    Query query =
        solver
            .best(deadline)
            .waiving(List.of(Rule.decision(entry.subplan)))
            .startingFrom(
                List.of(
                    entry.best == null ? reversal.simplest(entry.subplan) : planOf(entry.best)));
    return chosen(entry) ? query.forcingOut(subplan) : query.forcingIn(subplan);
  }

  private void settle(Entry entry, @Nullable Assessment plan) {
    Candidate best = plan == null ? null : candidate(plan);
    entry.best = best;
    entry.proven = true;
    // A plan with a rival lacks this subplan, so none can beat the best plan without it.
    if (best != null && chosen(entry)) {
      for (int entering : best.change().entering()) {
        Entry rival = entries.get(entering);
        if (!rival.proven && reversal.rivals(entering).contains(entry.subplan)) {
          rival.best = best;
          rival.proven = true;
        }
      }
    }
  }

  private void offer(Assessment plan) {
    Candidate candidate = candidate(plan);
    Change change = candidate.change();
    boolean asGoodAsTheBest = recommendedProven && plan.allowed() && change.even();
    Stream.concat(change.entering().stream(), change.leaving().stream())
        .filter(s -> plan.brokenRules().stream().allMatch(Rule.decision(s)::equals))
        .map(entries::get)
        .filter(entry -> !entry.proven && (entry.best == null || beats(candidate, entry.best)))
        .forEach(
            entry -> {
              entry.best = candidate;
              entry.proven = asGoodAsTheBest;
            });
  }

  private boolean beats(Candidate plan, Candidate other) {
    return ranking.compare(plan.totals(), other.totals()) == Alternative.Result.BETTER;
  }

  private Candidate candidate(Assessment plan) {
    return new Candidate(totals(plan), Change.between(recommended, plan));
  }

  private static Alternative.Totals totals(Assessment plan) {
    return new Alternative.Totals(plan.value(), plan.cost());
  }

  private Plan planOf(Candidate candidate) {
    Set<Integer> subplans = new HashSet<>(recommended.plan().subplans());
    candidate.change().leaving().forEach(subplans::remove);
    subplans.addAll(candidate.change().entering());
    return new Plan(List.copyOf(subplans));
  }

  private Alternative alternative(Entry entry) {
    Candidate best = entry.best;
    return new Alternative(
        entry.subplan,
        chosen(entry),
        best == null ? null : best.totals(),
        best == null ? null : best.change(),
        entry.proven,
        entry.reasons,
        best == null
            ? Alternative.withoutPlan(entry.proven)
            : ranking.compare(best.totals(), totals(recommended)));
  }

  private boolean chosen(Entry entry) {
    return recommended.plan().contains(entry.subplan);
  }

  /** The next few in the queue, all chosen or all rejected. */
  private List<Entry> take(Deque<Entry> queue) {
    List<Entry> batch = new ArrayList<>();
    do {
      batch.add(queue.remove());
    } while (batch.size() < BATCH
        && !queue.isEmpty()
        && chosen(queue.element()) == chosen(batch.get(0)));
    return batch;
  }
}
