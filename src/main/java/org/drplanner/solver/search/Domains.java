package org.drplanner.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import org.drplanner.solver.program.IntegerProgram;
import org.drplanner.solver.program.Row;

/**
 * The Choco variable for each column of a program, except the shares and those whose range is too
 * wide to branch on.
 */
final class Domains {
  private static final long LARGEST_DOMAIN = 1 << 20;

  /** The column behind each variable. The subplans come first, so for them the two are the same. */
  final int[] columns;

  final IntVar[] variables;
  private final int[] variableOf;
  private final IntegerProgram program;
  private final Model model;

  Domains(Model model, IntegerProgram program) {
    this.model = model;
    this.program = program;
    long[] upper = program.upper();
    variableOf = new int[upper.length];
    int count = 0;
    for (int column = 0; column < upper.length; column++) {
      variableOf[column] =
          column < program.wholeCount() && upper[column] <= LARGEST_DOMAIN ? count++ : -1;
    }
    columns = new int[count];
    variables = new IntVar[count];
    for (int column = 0; column < upper.length; column++) {
      if (variableOf[column] >= 0) {
        columns[variableOf[column]] = column;
        variables[variableOf[column]] =
            upper[column] == 1
                ? model.boolVar("x")
                : model.intVar("x", 0, (int) upper[column], true);
      }
    }
  }

  /** Posts the row, counting each column that has no variable at its most favourable. */
  void post(Row row, LongSupplier limit) {
    List<IntVar> scope = new ArrayList<>();
    long[] weights = new long[row.size()];
    long least = 0;
    for (int k = 0; k < row.size(); k++) {
      int column = row.columns()[k];
      if (variableOf[column] < 0) {
        least += Math.min(0, row.weights()[k]) * program.upper()[column];
      } else {
        weights[scope.size()] = row.weights()[k];
        scope.add(variables[variableOf[column]]);
      }
    }
    long leftOut = least;
    if (!scope.isEmpty()) {
      new Constraint(
              "row",
              new RowPropagator(
                  scope.toArray(new IntVar[0]),
                  Arrays.copyOf(weights, scope.size()),
                  () -> limit.getAsLong() - leftOut))
          .post();
    } else if (limit.getAsLong() < leftOut) {
      model.falseConstraint().post();
    }
  }
}
