package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.Optional;
import org.drplanner.analysis.Coverage.DisasterCover;
import org.drplanner.workbook.style.Figure;

/** Result Disasters: what each disaster costs with no plan and with the plan. */
record DisastersSheet(Results results) {

  /** Empty where no loss comes from a disaster, as in a risk register. */
  Optional<TableSheet> sheet() {
    BeforeAndAfter<DisasterCover> losses = losses();
    if (losses.isEmpty()) {
      return Optional.empty();
    }
    Table<DisasterCover> table =
        losses
            .addFigures(losses.table())
            .figures("Likelihood", each -> Figure.quantity(likelihood(each)))
            .figures(
                "Likelihood with the plan",
                each -> each.preventers().isEmpty() ? null : Figure.quantity(left(each)))
            .text(
                "Made rarer by",
                Table.LIST,
                each -> results.names().preventers(each.disaster(), each.preventers()));
    return Optional.of(
        losses
            .sheet(losses.finding(), table)
            .note(
                "A disaster's loss is its likelihood times the impact of the effects that it brings"
                    + " (matrix B). %s shows which subplans cover each effect."
                        .formatted(results.nameOf(ResultSheet.COVERAGE)))
            .noteIf(
                !losses.isWhole(),
                "These figures do not add up to the summary's, since they leave out an effect's own"
                    + " Likelihood and a subplan's own Value."));
  }

  BeforeAndAfter<DisasterCover> losses() {
    return new BeforeAndAfter<>(
        results,
        "Disaster",
        results.coverage().disasters(),
        each -> results.names().disaster(each.disaster()),
        DisasterCover::worth,
        DisasterCover::remaining);
  }

  private BigDecimal likelihood(DisasterCover cover) {
    return results.problem().disasters().get(cover.disaster()).likelihood();
  }

  private BigDecimal left(DisasterCover cover) {
    return likelihood(cover)
        .multiply(results.valuation().through(cover.disaster(), results.plan().plan()));
  }
}
