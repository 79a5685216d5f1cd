package org.drplanner.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.drplanner.solver.program.Expression;
import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.program.Reduction;
import org.drplanner.solver.program.Row;
import org.drplanner.solver.program.Selection;
import org.junit.jupiter.api.Test;

class CliqueCutsTest {
  // A relaxation that leaves the at-most-one rules to the cuts starts with every subplan in.
  @Test
  void cutsOffRivalsThatAreWhollyChosen() {
    Expression nothing = Expression.of(new Row.Builder().atMost(0));
    Selection selection =
        Selection.of(4, nothing, List.of(rivals(0, 1), rivals(1, 2), rivals(0, 2)), List.of());
    List<Cut> cuts = new ArrayList<>();

    new CliqueCuts(Reduction.of(selection, new Fixings(4)), selection.conflicts())
        .separate(new double[] {1, 1, 0, 1}, cuts);

    assertThat(cuts).hasSize(1);
    assertThat(cuts.get(0).row().columns()).containsExactly(0, 1, 2);
    assertThat(cuts.get(0).row().isPacking()).isTrue();
  }

  private static Expression rivals(int one, int other) {
    return Expression.of(new Row.Builder().add(one, 1).add(other, 1).atMost(1));
  }
}
