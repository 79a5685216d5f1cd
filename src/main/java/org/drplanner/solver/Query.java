package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drplanner.model.Plan;
import org.drplanner.model.Rule;

/**
 * One question about a problem. Every rule of the problem holds unless it is waived.
 *
 * @param objectives in order of priority; with none, any allowed plan answers the query
 * @param forcedIn subplans that must be chosen, besides the planner's own decisions
 * @param covered effects that must be covered, besides the planner's own
 * @param caps for each measure the worst figure accepted, exactly: a caller adds any tolerance
 * @param starts plans that may be good answers; those that do not fit the query are passed over
 */
public record Query(
    List<Measure> objectives,
    Set<Rule> waived,
    Set<Integer> forcedIn,
    Set<Integer> forcedOut,
    Set<Integer> covered,
    Map<Measure, BigDecimal> caps,
    List<Plan> starts,
    Effort effort,
    Deadline deadline) {

  /** Limits on a search besides time. A limited search is a plain branch and bound. */
  public record Effort(int improvingPlans, long nodes) {
    public static final Effort UNLIMITED = new Effort(Integer.MAX_VALUE, Long.MAX_VALUE);
  }

  /** The best plan: highest value, then lowest cost. */
  public static Query bestPlan(Deadline deadline) {
    return optimising(deadline, Measure.VALUE, Measure.COST);
  }

  public static Query optimising(Deadline deadline, Measure... objectives) {
    return new Query(
        List.of(objectives),
        Set.of(),
        Set.of(),
        Set.of(),
        Set.of(),
        Map.of(),
        List.of(),
        Effort.UNLIMITED,
        deadline);
  }

  public Query waiving(Collection<Rule> rules) {
    return new Query(
        objectives,
        union(waived, rules),
        forcedIn,
        forcedOut,
        covered,
        caps,
        starts,
        effort,
        deadline);
  }

  public Query forcingIn(Collection<Integer> subplans) {
    return new Query(
        objectives,
        waived,
        union(forcedIn, subplans),
        forcedOut,
        covered,
        caps,
        starts,
        effort,
        deadline);
  }

  public Query forcingOut(Collection<Integer> subplans) {
    return new Query(
        objectives,
        waived,
        forcedIn,
        union(forcedOut, subplans),
        covered,
        caps,
        starts,
        effort,
        deadline);
  }

  public Query covering(Collection<Integer> effects) {
    return new Query(
        objectives,
        waived,
        forcedIn,
        forcedOut,
        union(covered, effects),
        caps,
        starts,
        effort,
        deadline);
  }

  /** Accepts no figure worse than this one, in place of any earlier cap on the measure. */
  public Query capping(Measure measure, BigDecimal worst) {
    Map<Measure, BigDecimal> more = new HashMap<>(caps);
    more.put(measure, worst);
    return new Query(
        objectives,
        waived,
        forcedIn,
        forcedOut,
        covered,
        Map.copyOf(more),
        starts,
        effort,
        deadline);
  }

  public Query startingFrom(Collection<Plan> plans) {
    return new Query(
        objectives,
        waived,
        forcedIn,
        forcedOut,
        covered,
        caps,
        List.copyOf(plans),
        effort,
        deadline);
  }

  public Query limitedTo(Effort limit) {
    return new Query(
        objectives, waived, forcedIn, forcedOut, covered, caps, starts, limit, deadline);
  }

  private static <T> Set<T> union(Set<T> some, Collection<T> more) {
    Set<T> all = new HashSet<>(some);
    all.addAll(more);
    return Collections.unmodifiableSet(all);
  }
}
