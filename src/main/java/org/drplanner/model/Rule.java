package org.drplanner.model;

/**
 * One condition on a plan. A rule keeps this name in the solver, the checker and the report.
 *
 * @param item the index of the subplan, effect, resource or exclusion it is about; 0 for a setting
 */
public record Rule(Kind kind, int item) {
  public static final Rule BUDGET = new Rule(Kind.BUDGET, 0);
  public static final Rule YEARLY_BUDGET = new Rule(Kind.YEARLY_BUDGET, 0);
  public static final Rule RELIABILITY_FLOOR = new Rule(Kind.RELIABILITY_FLOOR, 0);
  public static final Rule RECOVERY_TIMES = new Rule(Kind.RECOVERY_TIMES, 0);

  /** All but the last are stated by the planner, each in one cell. */
  public enum Kind {
    DECISION,
    MUST_COVER,
    LIMIT,
    EXCLUSION,
    BUDGET,
    YEARLY_BUDGET,
    RELIABILITY_FLOOR,
    RECOVERY_TIMES,
    ONE_SUBPLAN_PER_EFFECT
  }

  public static Rule decision(int subplan) {
    return new Rule(Kind.DECISION, subplan);
  }

  public static Rule mustCover(int effect) {
    return new Rule(Kind.MUST_COVER, effect);
  }

  public static Rule limit(int resource) {
    return new Rule(Kind.LIMIT, resource);
  }

  public static Rule exclusion(int exclusion) {
    return new Rule(Kind.EXCLUSION, exclusion);
  }

  public static Rule oneSubplanPerEffect(int effect) {
    return new Rule(Kind.ONE_SUBPLAN_PER_EFFECT, effect);
  }
}
