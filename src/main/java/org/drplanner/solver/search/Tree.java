package org.drplanner.solver.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.drplanner.solver.program.IntegerProgram;
import org.drplanner.solver.program.Row;
import org.jspecify.annotations.Nullable;

/** The Choco model of one integer program, and its depth-first branch and bound. */
final class Tree {
  private final IntegerProgram program;
  private final Incumbent incumbent;
  private final Domains domains;
  private final Solver solver;

  Tree(
      IntegerProgram program,
      @Nullable Relaxation relaxation,
      List<Separator> separators,
      Search search,
      PseudoCosts pseudoCosts,
      @Nullable Subtrees subtrees) {
    this.program = program;
    incumbent = search.incumbent;
    // The incumbent checks every plan exactly, so Choco need not check it again.
    Model model = new Model("plan", SettingsBuilder.prod().setModelChecker(unused -> true));
    domains = new Domains(model, program);
    for (Row row : program.rows()) {
      domains.post(row, row::limit);
    }
    Branching branching = new Branching(model, program, domains, relaxation, search, pseudoCosts);
    if (relaxation == null) {
      domains.post(program.objective(), () -> program.toOwnScale(incumbent.cutoff()));
    } else {
      new Constraint(
              "bound",
              new BoundPropagator(
                  program, domains, relaxation, separators, incumbent, branching, subtrees))
          .post();
    }
    solver = model.getSolver();
    solver.setSearch(branching);
  }

  /**
   * Searches on from where it last paused.
   *
   * @return true once no better plan is left in the program
   */
  boolean search(BooleanSupplier pauseWhen) {
    solver.addStopCriterion(() -> incumbent.mustStop() || pauseWhen.getAsBoolean());
    while (solver.solve()) {
      incumbent.offer(program.plan(column -> domains.variables[column].isInstantiatedTo(1)));
    }
    solver.removeAllStopCriteria();
    return solver.getSearchState() == SearchState.TERMINATED;
  }
}
