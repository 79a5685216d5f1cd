package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.analysis.Change;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.model.SparseRow;
import org.drplanner.model.Subplan;
import org.drplanner.workbook.style.Figure;

/** The planner's names for the items that a report gives by index. */
public record ItemNames(Problem problem) {
  private static final int LIST_LENGTH = 300;

  public String subplan(int index) {
    return problem.subplans().get(index).name();
  }

  public String effect(int index) {
    return problem.effects().get(index).name();
  }

  public String resource(int index) {
    return problem.resources().get(index).name();
  }

  public String function(int index) {
    return problem.functions().get(index).name();
  }

  public String disaster(int index) {
    return problem.disasters().get(index).name();
  }

  public String vendor(int index) {
    return problem.vendors().get(index).name();
  }

  /** For a table's cell; a very long list ends with how many more there are. */
  public String subplans(List<Integer> indices) {
    return Phrases.list(indices, this::subplan, LIST_LENGTH);
  }

  /** A plan that is shown nowhere else gets all the room that a row has. */
  public String wholePlan(List<Integer> indices) {
    List<Integer> added = problem.added(Plan.of(indices));
    return added.isEmpty() ? "No subplan" : Phrases.list(added, this::subplan, 4 * LIST_LENGTH);
  }

  /** The effects that a subplan covers, each with the share that it cuts unless it has an X. */
  public String covers(int subplan) {
    Subplan own = problem.subplans().get(subplan);
    return Phrases.list(own.effects(), j -> effect(j) + share(own, j), LIST_LENGTH);
  }

  /** The disasters that a subplan makes rarer, each with the share that it prevents. */
  public String prevents(int subplan) {
    SparseRow shares = problem.subplans().get(subplan).prevents();
    List<Integer> disasters = shares.indices().boxed().toList();
    return Phrases.list(disasters, i -> disaster(i) + share(shares, i), LIST_LENGTH);
  }

  /** The subplans that cover an effect: those with an X, and then the largest share first. */
  public String layers(int effect, List<Integer> subplans) {
    Comparator<Integer> byShare =
        Comparator.comparing(s -> saved(problem.subplans().get(s), effect));
    return Phrases.list(
        subplans.stream().sorted(byShare.reversed()).toList(),
        s -> withShare(s, share(problem.subplans().get(s), effect)),
        LIST_LENGTH);
  }

  /** The subplans that make a disaster rarer, with their shares. */
  public String preventers(int disaster, List<Integer> subplans) {
    return Phrases.list(
        subplans,
        s -> withShare(s, share(problem.subplans().get(s).prevents(), disaster)),
        LIST_LENGTH);
  }

  /** Follows the name of a subplan that starts after the first year; otherwise empty. */
  public String laterStart(Plan plan, int subplan) {
    return plan.start(subplan) == 1 ? "" : " (starts in " + year(plan.start(subplan)) + ")";
  }

  /** A year of a roadmap, counted from 1, by the planner's label if it has one. */
  public String year(int year) {
    String label =
        year <= problem.capital().size()
            ? problem.capital().get(year - 1).label()
            : String.valueOf(year);
    return label.matches("\\d{1,2}") ? "year " + label : label;
  }

  public String yearHeading(int year) {
    return StringUtils.capitalize(year(year));
  }

  /** For a table's cell: what a change does to all but these. */
  public String changes(Change change, Integer... except) {
    Plan known = Plan.of(except);
    return (Phrases.labelled("Add", subplans(Plan.of(change.entering()).without(known)))
            + Phrases.labelled("Drop", subplans(Plan.of(change.leaving()).without(known)))
            + Phrases.labelled("Move", newStarts(change)))
        .strip();
  }

  /** The subplans that stay in the plan, but start in another year. */
  static List<Integer> moved(Change change) {
    return change.starts().keySet().stream().filter(s -> !change.entering().contains(s)).toList();
  }

  private String newStarts(Change change) {
    return Phrases.list(
        moved(change),
        s -> subplan(s) + " (to " + year(change.starts().getOrDefault(s, 1)) + ")",
        LIST_LENGTH);
  }

  private String withShare(int subplan, String share) {
    return subplan(subplan)
        + share
        + (problem.subplans().get(subplan).inPlace() ? ", in place" : "");
  }

  private static String share(Subplan subplan, int effect) {
    return subplan.treatments().containsKey(effect)
        ? " (" + Figure.percent(saved(subplan, effect)) + ")"
        : share(subplan.shares(), effect);
  }

  /** Of the yearly loss, by making the effect rarer and smaller. */
  private static BigDecimal saved(Subplan subplan, int effect) {
    BigDecimal prevented = subplan.preventionOf(effect);
    return prevented.add(BigDecimal.ONE.subtract(prevented).multiply(subplan.shareOf(effect)));
  }

  private static String share(SparseRow shares, int item) {
    return shares.has(item) ? " (" + Figure.percent(shares.amountFor(item)) + ")" : "";
  }
}
