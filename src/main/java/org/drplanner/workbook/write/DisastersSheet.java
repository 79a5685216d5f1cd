package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.Optional;
import org.drplanner.analysis.Coverage.DisasterCover;
import org.drplanner.workbook.style.Figure;

/** Result Disasters: what each disaster costs with no plan and with the plan. */
final class DisastersSheet {
  private DisastersSheet() {}

  /** Empty where no loss comes from a disaster, as in a risk register. */
  static Optional<TableSheet> of(Results results) {
    BeforeAndAfter<DisasterCover> losses = losses(results);
    if (losses.isEmpty()) {
      return Optional.empty();
    }
    Table<DisasterCover> table =
        losses
            .addFigures(losses.table())
            .figures("Likelihood", each -> Figure.quantity(likelihood(results, each)))
            .figures(
                "Likelihood with the plan",
                each -> each.preventers().isEmpty() ? null : Figure.quantity(left(results, each)))
            .text(
                "Made rarer by",
                Table.LIST,
                each -> results.names().preventers(each.disaster(), each.preventers()));
    return Optional.of(
        results
            .sheet("Before and after, by disaster", losses.finding(), table)
            .chartsFirst(losses.chart(BeforeAndAfter.MOST_BARS).stream().toList())
            .note(
                "A disaster's loss is its likelihood times the impact of the effects that it brings"
                    + " (matrix B). %s shows which subplans cover each effect."
                        .formatted(results.nameOf(ResultSheet.COVERAGE)))
            .noteIf(
                !losses.isWhole(),
                "These figures do not add up to the summary's, since they leave out an effect's own"
                    + " Likelihood and a subplan's own Value."));
  }

  static BeforeAndAfter<DisasterCover> losses(Results results) {
    return new BeforeAndAfter<>(
        results,
        "Disaster",
        results.coverage().disasters(),
        each -> results.names().disaster(each.disaster()),
        DisasterCover::worth,
        DisasterCover::remaining);
  }

  private static BigDecimal likelihood(Results results, DisasterCover cover) {
    return results.problem().disasters().get(cover.disaster()).likelihood();
  }

  private static BigDecimal left(Results results, DisasterCover cover) {
    return likelihood(results, cover)
        .multiply(results.valuation().through(cover.disaster(), results.plan().plan()));
  }
}
