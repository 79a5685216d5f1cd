package org.drplanner.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.drplanner.model.Plan;
import org.drplanner.model.PlanChecker;
import org.drplanner.model.Problem;
import org.drplanner.model.Resource;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.junit.jupiter.api.Test;

class PaperProblemTest {
  private static final PaperProblem LAST = PaperProblem.TABLE_2.get(11);
  private static final List<Problem> DRAWS =
      LongStream.rangeClosed(1, 100).mapToObj(LAST::generate).toList();

  @Test
  void listsThePapersTable2() {
    assertThat(PaperProblem.TABLE_2)
        .hasSize(12)
        .startsWith(new PaperProblem(1, 5, 25, 5), new PaperProblem(2, 5, 25, 10))
        .contains(new PaperProblem(7, 10, 50, 5))
        .endsWith(new PaperProblem(12, 15, 50, 10));
  }

  @Test
  void aSeedFixesTheProblem() {
    assertThat(LAST.generate(1)).isEqualTo(DRAWS.get(0));
    assertThat(DRAWS).doesNotHaveDuplicates();
  }

  @Test
  void drawsFillTheRangesOfTable1() {
    List<Subplan> subplans = DRAWS.stream().flatMap(draw -> draw.subplans().stream()).toList();
    List<Resource> resources = DRAWS.stream().flatMap(draw -> draw.resources().stream()).toList();

    assertFills(resources.stream().mapToDouble(item -> item.unitCost().doubleValue()), 50, 250);
    assertFills(subplans.stream().mapToDouble(item -> item.value().doubleValue()), 10, 50);
    assertFills(subplans.stream().mapToDouble(s -> s.reliability().doubleValue()), 0.72, 0.99);
    assertFills(subplans.stream().mapToDouble(item -> item.uses().size()), 1, 10);
    assertFills(subplans.stream().mapToDouble(s -> s.uses().amount(0).doubleValue()), 0.25, 2);
    assertFills(DRAWS.stream().mapToDouble(draw -> covering(draw, 0).count()), 1, 5);
    assertThat(resources).filteredOn(Resource::wholeUnits).hasSize(resources.size() / 2);
  }

  @Test
  void theBudgetIsAShareOfEachEffectsCheapestSubplan() {
    assertFills(DRAWS.stream().mapToDouble(PaperProblemTest::budgetShare), 0.55, 0.75);
  }

  private static double budgetShare(Problem problem) {
    Valuation valuation = new Valuation(problem);
    double cheapestCover = 0;
    for (int effect = 0; effect < problem.effects().size(); effect++) {
      cheapestCover +=
          covering(problem, effect)
              .mapToDouble(
                  subplan -> PlanChecker.check(valuation, Plan.of(subplan)).cost().doubleValue())
              .min()
              .orElseThrow();
    }
    return problem.settings().budget().doubleValue() / cheapestCover;
  }

  private static IntStream covering(Problem problem, int effect) {
    return IntStream.range(0, problem.subplans().size())
        .filter(subplan -> problem.subplans().get(subplan).effects().equals(List.of(effect)));
  }

  private static void assertFills(DoubleStream draws, double least, double most) {
    var seen = draws.summaryStatistics();
    double edge = (most - least) / 20;
    assertThat(seen.getMin()).isBetween(least, least + edge);
    assertThat(seen.getMax()).isBetween(most - edge, most);
  }
}
