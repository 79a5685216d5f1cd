package org.drplanner.workbook.read.problem;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.drplanner.model.Problem;
import org.drplanner.model.Settings;
import org.drplanner.workbook.read.input.Context;
import org.drplanner.workbook.read.table.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * A problem with the tables that it was read from.
 *
 * @param settings null if the Settings sheet cannot be read, which has its own error
 */
record Inputs(
    Problem problem,
    Tables tables,
    Matrices matrices,
    @Nullable SettingsReader settings,
    Context context) {

  /** Reads the problem, and checks that its figures go together. */
  static Inputs read(
      Tables tables,
      Supplier<Matrices> matrixValues,
      @Nullable SettingsReader reader,
      Context context) {
    // The settings go first, as the budget is the best guide to the currency.
    Settings settings =
        reader == null ? Settings.of(BigDecimal.ZERO, BigDecimal.ZERO) : reader.read();
    Matrices matrices = matrixValues.get();
    Problem problem = new ProblemReader(tables, matrices, context).read(settings);
    Inputs inputs = new Inputs(problem, tables, matrices, reader, context);
    if (context.isLayered() && reader != null) {
      new LayerChecks(problem, tables, reader, context.diagnostics()).run();
    }
    if (settings.lossesAreMoney()) {
      context.magnitudes().checkScores();
    }
    return inputs;
  }

  Diagnostics diagnostics() {
    return context.diagnostics();
  }
}
