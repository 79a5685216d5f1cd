package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.drplanner.analysis.Change;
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
    return indices.isEmpty() ? "No subplan" : Phrases.list(indices, this::subplan, 4 * LIST_LENGTH);
  }

  /** The effects that a subplan covers, each with the share that it cuts unless it has an X. */
  public String covers(int subplan) {
    Subplan own = problem.subplans().get(subplan);
    return Phrases.list(own.effects(), j -> effect(j) + share(own.shares(), j), LIST_LENGTH);
  }

  /** The disasters that a subplan makes rarer, each with the share that it prevents. */
  public String prevents(int subplan) {
    SparseRow shares = problem.subplans().get(subplan).prevents();
    List<Integer> disasters = shares.indices().boxed().toList();
    return Phrases.list(disasters, i -> disaster(i) + share(shares, i), LIST_LENGTH);
  }

  /** The subplans that cover an effect: those with an X, and then the largest share first. */
  public String layers(int effect, List<Integer> subplans) {
    Function<Integer, SparseRow> shares = s -> problem.subplans().get(s).shares();
    Comparator<Integer> byShare =
        Comparator.comparing(
            shares.andThen(row -> row.has(effect) ? row.amountFor(effect) : BigDecimal.ONE));
    return Phrases.list(
        subplans.stream().sorted(byShare.reversed()).toList(),
        s -> subplan(s) + share(shares.apply(s), effect),
        LIST_LENGTH);
  }

  /** The subplans that make a disaster rarer, with their shares. */
  public String preventers(int disaster, List<Integer> subplans) {
    return Phrases.list(
        subplans,
        s -> subplan(s) + share(problem.subplans().get(s).prevents(), disaster),
        LIST_LENGTH);
  }

  /** Such as: add "A", and drop "B". */
  public String swap(Change change) {
    return swap(change.entering(), change.leaving());
  }

  public String swap(List<Integer> entering, List<Integer> leaving) {
    String in = "add " + Phrases.some(entering, this::subplan);
    String out = "drop " + Phrases.some(leaving, this::subplan);
    return leaving.isEmpty() ? in : entering.isEmpty() ? out : in + ", and " + out;
  }

  private static String share(SparseRow shares, int item) {
    return shares.has(item) ? " (" + Figure.percent(shares.amountFor(item)) + ")" : "";
  }
}
