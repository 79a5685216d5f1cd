package org.drplanner.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.drplanner.testing.FullRun;
import org.junit.jupiter.api.Test;

/** Fails when the manual's tables are not what the code prints. {@link #UPDATE} rewrites them. */
class ExperimentTest {
  private static final String UPDATE = "mvn test -Dtest=ExperimentTest -Ddrp.full -Ddrp.update";
  private static final Path PAGE = Path.of("docs", "experiment.md");

  @Test
  void theManualHasOurTable3() throws IOException {
    StringBuilder printed = new StringBuilder();
    Experiment.printTable(printed);
    assertOnPage("table", printed);
  }

  @Test
  @FullRun
  void theManualHasTheRatesOverAHundredSeeds() throws IOException {
    StringBuilder printed = new StringBuilder();
    Experiment.printRates(100, printed);
    assertOnPage("rates", printed);
  }

  @Test
  void theOptimumLiesBetweenTheHeuristicsAndTheRelaxation() {
    for (PaperProblem kind : PaperProblem.TABLE_2) {
      Trial trial = Trial.run(kind, 1);
      assertThat(trial.optimum())
          .isPositive()
          .isGreaterThanOrEqualTo(trial.threePhase().max(trial.bft()))
          .isLessThanOrEqualTo(BigDecimal.valueOf(trial.relaxation() + 1e-6));
    }
  }

  @Test
  void aShortfallIsAShareOfTheOptimum() {
    BigDecimal best = new BigDecimal("80");
    BigDecimal worse = new BigDecimal("60");
    Trial trial = new Trial(PaperProblem.TABLE_2.get(0), 1, 9, 99, worse, best, best);

    assertThat(trial.isOptimal(worse)).isFalse();
    assertThat(trial.shortfall(worse)).isEqualTo(0.25);
    assertThat(trial.shortfall(best)).isZero();
  }

  private static void assertOnPage(String block, CharSequence printed) throws IOException {
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    String opening = "<!-- " + block + " -->\n\n";
    int start = page.indexOf(opening) + opening.length();
    int end = page.indexOf("\n<!-- end of " + block + " -->");
    if (Boolean.getBoolean("drp.update")) {
      Files.writeString(PAGE, page.substring(0, start) + printed + page.substring(end));
    } else {
      assertThat(page.substring(start, end))
          .as("%s is out of date. Run: %s", PAGE, UPDATE)
          .isEqualTo(printed.toString());
    }
  }
}
