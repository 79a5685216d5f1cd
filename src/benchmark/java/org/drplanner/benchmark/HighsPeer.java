package org.drplanner.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** Native HiGHS on one model: highest value, then lowest cost, both at zero gap. */
public final class HighsPeer {
  private HighsPeer() {}

  public static void main(String[] arguments) {
    Loader.loadNativeLibraries();
    PaperModel model =
        new PaperModel(Size.valueOf(arguments[0]).problem(Long.parseLong(arguments[1])));
    MPSolver highs = MPSolver.createSolver("HIGHS");
    highs.setSolverSpecificParametersAsString("output_flag=false\nmip_rel_gap=0");
    List<MPVariable> columns =
        model.variables.stream()
            .map(variable -> highs.makeVar(0, variable.upper(), variable.whole(), ""))
            .toList();
    for (PaperModel.Line line : model.lines) {
      MPConstraint row = highs.makeConstraint(-MPSolver.infinity(), line.limit());
      line.terms().forEach((column, weight) -> row.setCoefficient(columns.get(column), weight));
    }

    long start = System.nanoTime();
    double value = -minimise(highs, columns, column -> -model.variables.get(column).value());
    MPConstraint asGood = highs.makeConstraint(value * (1 - 1e-9), MPSolver.infinity());
    for (int column = 0; column < columns.size(); column++) {
      asGood.setCoefficient(columns.get(column), model.variables.get(column).value());
    }
    double cost = minimise(highs, columns, column -> model.variables.get(column).cost());
    double seconds = (System.nanoTime() - start) / 1e9;

    System.out.printf(
        Locale.ROOT, "{\"value\": %s, \"cost\": %s, \"solveSeconds\": %s}%n", value, cost, seconds);
  }

  private static double minimise(
      MPSolver highs, List<MPVariable> columns, IntFunction<Double> weight) {
    for (int column = 0; column < columns.size(); column++) {
      highs.objective().setCoefficient(columns.get(column), weight.apply(column));
    }
    MPSolverParameters exact = new MPSolverParameters();
    exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    MPSolver.ResultStatus status = highs.solve(exact);
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw new IllegalStateException("HiGHS ended as " + status);
    }
    return highs.objective().value();
  }
}
