package org.drplanner.workbook.read.problem;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.model.Problem;
import org.drplanner.workbook.read.input.Context;
import org.drplanner.workbook.read.input.ListTable;
import org.drplanner.workbook.read.input.MatrixTable;
import org.drplanner.workbook.read.input.MatrixValues;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Matrix;

/**
 * Checks that there is something to work out each effect's worth from: a list and a matrix for how
 * often it comes and for what it costs, or figures of its own.
 */
record WorthChecks(Problem problem, Tables tables, Matrices matrices, Context context) {
  private enum Factor {
    LIKELIHOOD(InputSheet.DISASTERS, Matrix.B, Column.EFFECT_LIKELIHOOD),
    IMPACT(InputSheet.FUNCTIONS, Matrix.C, Column.IMPACT);

    final InputSheet list;
    final Matrix matrix;
    final Column own;

    Factor(InputSheet list, Matrix matrix, Column own) {
      this.list = list;
      this.matrix = matrix;
      this.own = own;
    }
  }

  /** Why a sheet that is not always needed is needed here, as a sentence with a space before it. */
  static String reason(int version) {
    return " It is needed unless every subplan has a Value"
        + (version > Format.PAPER ? ", or every effect has figures of its own." : ".");
  }

  /** Gives the sheets that this workbook needs for it. */
  Set<InputSheet> run() {
    Set<InputSheet> needed = EnumSet.noneOf(InputSheet.class);
    boolean derived =
        IntStream.range(0, problem.subplans().size())
            .anyMatch(s -> !tables.isGiven(Column.VALUE, s));
    for (Factor factor : Factor.values()) {
      if (derived && needsSheets(factor)) {
        needed.addAll(List.of(factor.list, factor.matrix.sheet()));
        checkFilled(factor);
      }
    }
    Matrix.in(context.version()).forEach(matrix -> checkHasItsLists(matrix, needed));
    return needed;
  }

  /**
   * Where the planner goes by the effects' own figures, it is a blank among those that is at fault.
   */
  private boolean needsSheets(Factor factor) {
    if (!context.isLayered()) {
      return true;
    }
    List<Integer> lacking =
        IntStream.range(0, problem.effects().size())
            .filter(j -> !hasOwn(factor, j) && !tables.isLoneName(InputSheet.EFFECTS, j))
            .boxed()
            .toList();
    ListTable effects = tables.list(InputSheet.EFFECTS);
    boolean someHave =
        IntStream.range(0, problem.effects().size()).anyMatch(j -> hasOwn(factor, j));
    boolean goesByOwn =
        someHave || (effects != null && effects.has(factor.own) && !tables.has(factor.list));
    if (goesByOwn && !(tables.hasItems(factor.list) && tables.has(factor.matrix.sheet()))) {
      lacking.forEach(
          j ->
              context
                  .diagnostics()
                  .error(
                      tables.place(factor.own, j),
                      "%s has no %s. Fill it in, or have it worked out from the sheets %s and %s.",
                      Names.quoted(problem.effects().get(j).name()),
                      factor.own.title(),
                      factor.list.title(),
                      factor.matrix.sheet().title()));
      return false;
    }
    if (someHave) {
      warnOfBlanks(factor, lacking);
    }
    return !lacking.isEmpty() || (!someHave && !problem.effects().isEmpty());
  }

  private boolean hasOwn(Factor factor, int effect) {
    return tables.isGiven(factor.own, effect)
        || (factor == Factor.IMPACT
            && (tables.isGiven(Column.IMPACT_LOW, effect)
                || tables.isGiven(Column.IMPACT_HIGH, effect)));
  }

  private void warnOfBlanks(Factor factor, List<Integer> lacking) {
    List<Integer> worthless =
        lacking.stream()
            .filter(
                j ->
                    factor == Factor.IMPACT
                        ? problem.effects().get(j).functions().size() == 0
                        : problem.disasters().stream()
                            .noneMatch(disaster -> disaster.effects().has(j)))
            .toList();
    if (!worthless.isEmpty() && context.diagnostics().errorCount() == 0) {
      context
          .diagnostics()
          .warn(
              tables.place(factor.own, worthless.get(0)),
              "An effect with no %s and nothing in matrix %s is worth nothing: %s. Fill in one of the two.",
              factor.own.title(),
              factor.matrix,
              Names.some(
                  worthless.stream()
                      .map(j -> Names.quoted(problem.effects().get(j).name()))
                      .toList()));
    }
  }

  private void checkFilled(Factor factor) {
    CrossChecks.listHasItems(factor.list, reason(context.version()), tables, context.diagnostics());
    MatrixValues values = matrices.get(factor.matrix);
    if (values != null && values.isEmpty()) {
      context
          .diagnostics()
          .warn(
              values.grid().name(),
              "This matrix holds no figures, so every subplan without a Value is worth nothing. Fill it in.");
    }
  }

  private void checkHasItsLists(Matrix matrix, Set<InputSheet> needed) {
    MatrixTable table = tables.matrix(matrix);
    if (table == null || matrices.get(matrix) != null || table.table().rows().labels().isEmpty()) {
      return;
    }
    Stream.of(matrix.rows(), matrix.columns())
        .flatMap(axis -> axis.list().stream())
        .filter(
            list ->
                list.need(context.version()) != InputSheet.Need.ALWAYS
                    && !needed.contains(list)
                    && !tables.isFilled(list))
        .findFirst()
        .map(
            list ->
                "This matrix cannot be read, as there is no "
                    + list.title()
                    + " list. Add that sheet to use it.")
        .ifPresent(
            message -> {
              if (matrix == Matrix.G && table.hasFigures()) {
                context.diagnostics().error(table.grid().name(), "%s", message);
              } else {
                context.diagnostics().warn(table.grid().name(), "%s", message);
              }
            });
  }
}
