package org.drplanner.model;

/**
 * One condition on a plan. A rule keeps this name in the solver, the checker and the report.
 *
 * @param item the index of the subplan, effect, resource or exclusion it is about; 0 for a setting
 */
public record Rule(Kind kind, int item) {
  public static final Rule BUDGET = new Rule(Kind.BUDGET, 0);
  public static final Rule YEARLY_BUDGET = new Rule(Kind.YEARLY_BUDGET, 0);
  public static final Rule CAPITAL_BUDGET = new Rule(Kind.CAPITAL_BUDGET, 0);
  public static final Rule RELIABILITY_FLOOR = new Rule(Kind.RELIABILITY_FLOOR, 0);
  public static final Rule RECOVERY_TIMES = new Rule(Kind.RECOVERY_TIMES, 0);

  /** The planner states each in one cell, except the paper's one subplan for each effect. */
  public enum Kind {
    DECISION,
    MUST_COVER,
    LIMIT,
    EXCLUSION,
    BUDGET,
    YEARLY_BUDGET,
    RELIABILITY_FLOOR,
    RECOVERY_TIMES,
    ONE_SUBPLAN_PER_EFFECT,
    NEEDS,
    MINIMUM_PROTECTION,
    CAPITAL_BUDGET
  }

  public static Rule decision(int subplan) {
    return new Rule(Kind.DECISION, subplan);
  }

  public static Rule mustCover(int effect) {
    return new Rule(Kind.MUST_COVER, effect);
  }

  public static Rule needs(int subplan) {
    return new Rule(Kind.NEEDS, subplan);
  }

  public static Rule minimumProtection(int effect) {
    return new Rule(Kind.MINIMUM_PROTECTION, effect);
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
