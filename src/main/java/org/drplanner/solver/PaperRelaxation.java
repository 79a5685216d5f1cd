package org.drplanner.solver;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.drplanner.solver.lp.Inequality;
import org.drplanner.solver.lp.Simplex;
import org.drplanner.solver.lp.Work;

/** The optimum of the paper's model with every variable continuous, as in its Table 3. */
final class PaperRelaxation {
  private static final int ITERATIONS_BETWEEN_LOOKS = 50;

  private PaperRelaxation() {}

  static OptionalDouble solve(Formulation formulation, Deadline deadline) {
    UnfoldedModel model = new UnfoldedModel(formulation);
    double[] costs = new double[model.columns.size()];
    double valueScale = largestTerm(model, model.value);
    for (int k = 0; k < model.value.size(); k++) {
      costs[model.value.subplan(k)] = -term(model, model.value, k) / valueScale;
    }
    Simplex simplex = new Simplex(costs, new Work());
    simplex.changeRows(row -> true, model.lines.stream().map(line -> scaled(model, line)).toList());
    Simplex.Status status = Simplex.Status.UNFINISHED;
    for (int round = 0;
        status == Simplex.Status.UNFINISHED && round < 20 + costs.length && !deadline.passed();
        round++) {
      status = simplex.solve(Double.POSITIVE_INFINITY, ITERATIONS_BETWEEN_LOOKS);
    }
    return status == Simplex.Status.OPTIMAL
        ? OptionalDouble.of(-simplex.certify().bound() * valueScale)
        : OptionalDouble.empty();
  }

  private static Inequality scaled(UnfoldedModel model, UnfoldedModel.Line line) {
    Sum terms = line.terms();
    double scale = largestTerm(model, terms);
    return new Inequality(
        IntStream.range(0, terms.size()).map(terms::subplan).toArray(),
        IntStream.range(0, terms.size()).mapToDouble(k -> term(model, terms, k) / scale).toArray(),
        line.limit().doubleValue() / scale);
  }

  private static double largestTerm(UnfoldedModel model, Sum terms) {
    return IntStream.range(0, terms.size())
        .mapToDouble(k -> Math.abs(term(model, terms, k)))
        .max()
        .orElse(1);
  }

  // The simplex wants every variable from 0 to 1.
  private static double term(UnfoldedModel model, Sum terms, int position) {
    return terms
        .weight(position)
        .multiply(model.columns.get(terms.subplan(position)).upper())
        .doubleValue();
  }
}
