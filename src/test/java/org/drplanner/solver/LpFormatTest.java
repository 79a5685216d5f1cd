package org.drplanner.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drplanner.model.Goal;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.Valuation;
import org.drplanner.testing.CityProblems;
import org.drplanner.testing.ExternalTool;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.LayeredProblems;
import org.drplanner.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LpFormatTest {
  @TempDir Path folder;

  @Test
  void namesStayInsideComments() throws IOException {
    ProblemBuilder builder = new ProblemBuilder().effect("Outage");
    builder.subplan("Site\nEnd \\ é", 0.9, "Outage").value(5);

    assertThat(text(new Valuation(builder.build(10, 0))).lines())
        .contains("\\ y1 = \"Site\\u000aEnd \\ \\u00e9\"", " value: + 5 y1")
        .containsOnlyOnce("End");
  }

  @Test
  @FullRun
  void cbcConfirmsTheValueOfCities() throws IOException {
    for (int seed = 0; seed < 4; seed++) {
      assertCbcAgrees(CityProblems.of(seed, 100, 100 + 300 * seed, 15));
    }
  }

  @Test
  @FullRun
  void cbcConfirmsTheValueUnderEveryRule() throws IOException {
    // CBC's own tolerances are too coarse for the extreme magnitudes and the hair's-breadth
    // budgets.
    List<Problem> ordinary =
        IntStream.range(0, 400)
            .mapToObj(seed -> RandomProblems.withSubplans(seed, 25))
            .filter(LpFormatTest::isOrdinary)
            .limit(40)
            .toList();
    assertThat(ordinary).hasSize(40);
    for (Problem problem : ordinary) {
      assertCbcAgrees(
          problem.withSettings(
              problem
                  .settings()
                  .withBudget(problem.settings().budget().add(new BigDecimal("0.137")))
                  .withReliabilityFloor(new BigDecimal("0.8137"))));
    }
  }

  @Test
  @FullRun
  void cbcConfirmsLayeredModelsUnderEveryGoal() throws IOException {
    for (Goal goal : Goal.values()) {
      for (int seed = 0; seed < 3; seed++) {
        assertCbcAgrees(LayeredProblems.of(seed, 6, 18, 8, goal));
      }
    }
  }

  private static boolean isOrdinary(Problem problem) {
    double budget = problem.settings().budget().doubleValue();
    return budget > 10
        && budget < 1e5
        && problem.functions().get(0).importance().doubleValue() == 3;
  }

  private void assertCbcAgrees(Problem problem) throws IOException {
    Valuation valuation = new Valuation(problem);
    Path model = Files.writeString(folder.resolve("model.lp"), text(valuation));
    Outcome ours =
        new Solver(valuation).solve(Query.bestFor(problem.settings().goal(), Deadline.NONE));

    String output =
        ExternalTool.CBC
            .run(model, "integerTolerance", "1e-9", "primalTolerance", "1e-9", "solve")
            .output();

    if (ours.plan() == null) {
      assertThat(output)
          .containsIgnoringCase("infeasible")
          .doesNotContain("Optimal solution found");
    } else {
      Matcher value =
          Pattern.compile("Optimal solution found\\s+Objective value:\\s+(\\S+)").matcher(output);
      assertThat(value.find()).as(output).isTrue();
      assertThat(Double.parseDouble(value.group(1)))
          .as(output)
          .isCloseTo(ours.bound().doubleValue(), within(1e-6 + 1e-9 * ours.bound().doubleValue()));
    }
  }

  private static String text(Valuation valuation) throws IOException {
    StringWriter text = new StringWriter();
    LpFormat.write(valuation, text);
    return text.toString();
  }
}
