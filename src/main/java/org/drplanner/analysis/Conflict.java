package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.drplanner.model.Rule;

/**
 * Rules of the planner's that are proven not to hold together.
 *
 * @param rules by kind, then in list order
 * @param minimal whether it is proven that none of them can be left out
 * @param remedies one for each budget and reliability floor among the rules, unless time ran out
 */
public record Conflict(List<Rule> rules, boolean minimal, List<Remedy> remedies) {

  /**
   * A figure for one setting that ends the clash.
   *
   * @param figure rounded to the safe side: money up to the cent, the floor down to 4 decimals
   * @param proven whether no figure nearer to the present one would do
   * @param allowsPlan whether this change alone allows a plan; if not, other rules clash as well
   */
  public record Remedy(Rule rule, BigDecimal figure, boolean proven, boolean allowsPlan) {}
}
