package org.drplanner.benchmark;

import java.util.Arrays;
import java.util.Locale;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.variables.IntVar;

/**
 * Choco as it comes on one model: scalar products, the default search, and the highest value only.
 * Its sums are 32-bit, so money is counted in millionths of the budget, rounded down.
 */
public final class PlainChocoPeer {
  static final int SECONDS = 10;
  private static final double HUNDREDTHS = 100;
  private static final double MONEY_STEPS = 1e6;
  private static final double VALUE_STEPS = 1000;

  private PlainChocoPeer() {}

  public static void main(String[] arguments) {
    PaperModel paper =
        new PaperModel(Size.valueOf(arguments[0]).problem(Long.parseLong(arguments[1])));
    long start = System.nanoTime();
    Model model = new Model();
    IntVar[] columns =
        paper.variables.stream()
            .map(variable -> model.intVar(0, (int) (variable.upper() * parts(variable))))
            .toArray(IntVar[]::new);
    for (int index = 0; index < paper.lines.size(); index++) {
      PaperModel.Line line = paper.lines.get(index);
      double scale = index == 0 ? MONEY_STEPS / line.limit() : HUNDREDTHS;
      IntVar[] scope =
          line.terms().keySet().stream().map(column -> columns[column]).toArray(IntVar[]::new);
      int[] weights =
          line.terms().entrySet().stream()
              .mapToInt(
                  term ->
                      (int)
                          Math.floor(
                              term.getValue() * scale / parts(paper.variables.get(term.getKey()))
                                  + 1e-6))
              .toArray();
      model.scalar(scope, weights, "<=", (int) Math.round(line.limit() * scale)).post();
    }
    int[] values =
        paper.variables.stream()
            .mapToInt(variable -> (int) Math.round(variable.value() * VALUE_STEPS))
            .toArray();
    IntVar total = model.intVar(0, Arrays.stream(values).sum(), true);
    model.scalar(columns, values, "=", total).post();
    model.setObjective(Model.MAXIMIZE, total);
    model.getSolver().limitTime(SECONDS * 1000L);
    int best = 0;
    while (model.getSolver().solve()) {
      best = total.getValue();
    }
    String status =
        model.getSolver().getSearchState() == SearchState.TERMINATED ? "optimal" : "feasible";
    System.out.printf(
        Locale.ROOT,
        "{\"status\": \"%s\", \"value\": %s, \"solveSeconds\": %s}%n",
        status,
        best / VALUE_STEPS,
        (System.nanoTime() - start) / 1e9);
  }

  // A divisible resource is bought in hundredths, which is as fine as the models' amounts.
  private static double parts(PaperModel.Variable variable) {
    return variable.whole() ? 1 : HUNDREDTHS;
  }
}
