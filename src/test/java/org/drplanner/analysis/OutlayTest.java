package org.drplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.drplanner.model.Plan;
import org.drplanner.model.PlanChecker;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.Settings;
import org.drplanner.model.Valuation;
import org.junit.jupiter.api.Test;

/** One subplan that saves 100 in each of four years. */
class OutlayTest {
  @Test
  void capitalComesBackOutOfWhatIsLeftAfterRunningCosts() {
    Outlay outlay = outlay(120, 20, 20, 20, 20);

    assertThat(outlay.paybackYears()).isEqualByComparingTo("1.5");
    assertThat(outlay.steady()).isTrue();
  }

  @Test
  void aDearYearThatUndoesThePaybackPutsItOff() {
    Outlay outlay = outlay(50, 0, 200);

    assertThat(outlay.paybackYears()).isEqualByComparingTo("2.5");
    assertThat(outlay.dearestYear()).isEqualByComparingTo("200");
    assertThat(outlay.steady()).isFalse();
  }

  @Test
  void nothingComesBackAfterTheYears() {
    assertThat(outlay(400).paybackYears()).isEqualByComparingTo("4");
    assertThat(outlay(401).paybackYears()).isNull();
  }

  private static Outlay outlay(double capital, double... running) {
    ProblemBuilder builder = new ProblemBuilder().effect("Flood");
    builder
        .subplan("Pumps", 1, "Flood")
        .value(100)
        .implementationCost(capital)
        .yearlyCosts(running);
    Settings settings =
        Settings.of(null, BigDecimal.ZERO).toBuilder().lossesAreMoney(true).years(4).build();
    Valuation valuation = new Valuation(builder.build(settings));
    return Outlay.of(valuation, PlanChecker.check(valuation, Plan.of(0)));
  }
}
