package org.drplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import org.drplanner.analysis.Progress;
import org.drplanner.analysis.Progress.Stage;
import org.drplanner.app.Activity;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private static String line(Stage stage, String best, String bound, double done) {
    Progress progress = new Progress(stage, new BigDecimal(best), new BigDecimal(bound), done);
    return ProgressLine.text(new Activity("Busy", progress), Duration.ofSeconds(7));
  }

  @Test
  void theSearchShowsItsBestValueAndGap() {
    assertThat(line(Stage.BEST_PLAN, "1500", "2000", 0))
        .isEqualTo("Busy: best so far 1,500, gap 25.00% (7 s)");
  }

  @Test
  void aSmallGapIsNeverShownAsNone() {
    assertThat(line(Stage.BEST_PLAN, "1000000", "1000001", 0)).contains("gap 0.01%");
  }

  @Test
  void theAnalysesShowABar() {
    assertThat(line(Stage.ANALYSES, "1", "1", 0.25))
        .isEqualTo("Busy: [######------------------] 25% (7 s)");
  }
}
