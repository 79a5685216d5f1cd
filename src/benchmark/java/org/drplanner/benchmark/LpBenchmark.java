package org.drplanner.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drplanner.solver.lp.Inequality;
import org.drplanner.solver.lp.Simplex;
import org.drplanner.solver.lp.Work;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * Why the LP bound has a simplex of its own: ojAlgo beside it, on what a search does most, which is
 * to fix one subplan and solve again from the last basis.
 */
final class LpBenchmark {
  private static final int STEPS = 20;

  private record Timing(double firstMillis, double stepMillis, double lastValue) {}

  private LpBenchmark() {}

  static void run() {
    System.setProperty("shut.up.ojAlgo", "true");
    Table.header(
        "Subplans × resources",
        "Our first solve, ms",
        "ojAlgo's, ms",
        "Our next solves, ms each",
        "ojAlgo's, ms each");
    for (Size size : List.of(Size.CITY_FEW, Size.CITY, Size.THREE_CITIES, Size.FIVE_CITIES)) {
      PaperModel model = new PaperModel(size.problem(9001));
      List<Integer> dropped = new ArrayList<>();
      // The first round of each warms the JVM, and ours also picks the subplans.
      own(model, dropped);
      ojAlgo(model, dropped);
      Timing own = own(model, new ArrayList<>());
      Timing library = ojAlgo(model, dropped);
      if (Math.abs(own.lastValue() - library.lastValue()) > 1e-5 * own.lastValue()) {
        throw new IllegalStateException(own + " against " + library);
      }
      Table.row(
          "%s | %.1f | %.1f | %.2f | %.2f",
          size.label,
          own.firstMillis(),
          library.firstMillis(),
          own.stepMillis(),
          library.stepMillis());
    }
  }

  private static Timing own(PaperModel model, List<Integer> dropped) {
    long start = System.nanoTime();
    Simplex simplex =
        new Simplex(
            model.variables.stream().mapToDouble(variable -> -variable.value()).toArray(),
            new Work());
    simplex.changeRows(row -> true, model.lines.stream().map(line -> scaled(model, line)).toList());
    simplex.solve(Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
    long solved = System.nanoTime();
    for (int column = 0; dropped.size() < STEPS; column = (column + 1) % model.variables.size()) {
      if (model.variables.get(column).value() > 0 && simplex.value(column) > 0.1) {
        dropped.add(column);
        simplex.setBounds(column, 0, 0);
        simplex.solve(Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
      }
    }
    return timing(start, solved, -simplex.objective());
  }

  private static Timing ojAlgo(PaperModel model, List<Integer> dropped) {
    long start = System.nanoTime();
    ExpressionsBasedModel lp = new ExpressionsBasedModel();
    List<Variable> columns =
        model.variables.stream()
            .map(variable -> lp.addVariable().lower(0).upper(1).weight(-variable.value()))
            .toList();
    for (PaperModel.Line line : model.lines) {
      Inequality scaled = scaled(model, line);
      Expression row = lp.addExpression().upper(scaled.limit());
      for (int k = 0; k < scaled.columns().length; k++) {
        row.set(columns.get(scaled.columns()[k]), scaled.weights()[k]);
      }
    }
    lp.options.sparse = true;
    lp.options.linear().dual();
    LinearSolver solver = LinearSolver.newSolver(lp);
    Optimisation.Result result = solver.solve();
    long solved = System.nanoTime();
    for (int column : dropped) {
      if (!solver.updateRange(column, 0, 0)) {
        throw new IllegalStateException("ojAlgo cannot start from its last basis");
      }
      result = solver.solve();
    }
    return timing(start, solved, -result.getValue());
  }

  private static Timing timing(long start, long solved, double value) {
    return new Timing((solved - start) / 1e6, (System.nanoTime() - solved) / 1e6 / STEPS, value);
  }

  // Both get every variable from 0 to 1, and every row's largest weight at 1.
  private static Inequality scaled(PaperModel model, PaperModel.Line line) {
    int[] columns = line.terms().keySet().stream().mapToInt(Integer::intValue).toArray();
    double[] weights =
        Arrays.stream(columns)
            .mapToDouble(column -> line.terms().get(column) * model.variables.get(column).upper())
            .toArray();
    double largest = Arrays.stream(weights).map(Math::abs).max().orElseThrow();
    return new Inequality(
        columns,
        Arrays.stream(weights).map(weight -> weight / largest).toArray(),
        line.limit() / largest);
  }
}
