package org.drplanner.workbook.read;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Subplan;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Matrix;

/** The faults that show only when the sheets are taken together. */
record CrossChecks(Problem problem, Tables tables, Matrices matrices, Diagnostics diagnostics) {
  void run(boolean valuesGiven, Map<Rule, CellRef> ruleCells) {
    listHasItems(InputSheet.EFFECTS, "");
    listHasItems(InputSheet.SUBPLANS, "");
    if (!valuesGiven && !problem.subplans().isEmpty()) {
      String unless = " It is needed unless every subplan has a Value.";
      listHasItems(InputSheet.FUNCTIONS, unless);
      listHasItems(InputSheet.DISASTERS, unless);
      matrixGivesValue(Matrix.B);
      matrixGivesValue(Matrix.C);
    }
    everySubplanCoversAnEffect();
    everySubplanHasACost();
    targetsAreOnBothSides();
    rulesHaveFigures(ruleCells);
    vendorsHaveCustomers();
  }

  private void listHasItems(InputSheet sheet, String reason) {
    ListTable list = tables.list(sheet);
    Cell header = list == null ? null : list.header().nameCell();
    if (list != null && header != null && list.items().isEmpty()) {
      diagnostics.error(
          list.grid(),
          list.header().row() + 1,
          header.column(),
          "The %s list is empty.%s Type its first row here.",
          sheet.title(),
          reason);
    } else if (list == null && !reason.isEmpty() && tables.isBlank(sheet)) {
      diagnostics.error(
          tables.tab(sheet),
          "This sheet is empty.%s Copy it from the template and fill it in.",
          reason);
    }
  }

  private void matrixGivesValue(Matrix matrix) {
    MatrixValues values = matrices.get(matrix);
    if (values != null && values.isEmpty()) {
      diagnostics.warn(
          values.grid().name(),
          "This matrix holds no figures, so every subplan without a Value is worth nothing. Fill"
              + " it in.");
    }
  }

  private void everySubplanCoversAnEffect() {
    MatrixValues covers = matrices.get(Matrix.D);
    ListTable subplans = tables.list(InputSheet.SUBPLANS);
    if (covers == null || subplans == null) {
      return;
    }
    for (int index : withNothingIn(covers)) {
      String name = Names.quoted(problem.subplans().get(index).name());
      Cell label = covers.owners().label(index);
      if (label == null) {
        diagnostics.error(
            subplans.place(subplans.items().get(index), Column.SUBPLAN),
            "%s covers no effect, as it is not in %s. Add it there (Sync does that) and put an X"
                + " for each effect that it recovers from.",
            name,
            covers.grid().name());
      } else {
        diagnostics.error(
            covers.grid(),
            label,
            "%s covers no effect. Put an X for each effect that it recovers from, or delete the"
                + " subplan.",
            name);
      }
    }
  }

  private void everySubplanHasACost() {
    MatrixValues uses = matrices.get(Matrix.E);
    if (uses == null) {
      return;
    }
    List<String> free =
        withNothingIn(uses).stream()
            .filter(index -> !uses.filled().get(index))
            .map(problem.subplans()::get)
            .filter(CrossChecks::hasNoCostOfItsOwn)
            .map(subplan -> Names.quoted(subplan.name()))
            .toList();
    if (!free.isEmpty()) {
      diagnostics.warn(
          uses.grid().name(),
          "A subplan with nothing in this matrix costs nothing: %s. Fill in what it needs, or type"
              + " a 0 if it really is free.",
          Visibility.some(free));
    }
  }

  private List<Integer> withNothingIn(MatrixValues values) {
    NameIndex names = tables.names(InputSheet.SUBPLANS);
    return IntStream.range(0, problem.subplans().size())
        .filter(values::hasNothingFor)
        // A duplicate has its own error.
        .filter(index -> names != null && names.find(problem.subplans().get(index).name()) == index)
        .boxed()
        .toList();
  }

  private static boolean hasNoCostOfItsOwn(Subplan subplan) {
    return subplan.implementationCost().add(subplan.testCost()).signum() == 0
        && subplan.yearlyCosts().size() == 0;
  }

  private void targetsAreOnBothSides() {
    boolean functions = matrices.hasValues(Matrix.A1);
    if (functions != matrices.hasValues(Matrix.A2)) {
      diagnostics.warn(
          tables.tab((functions ? Matrix.A1 : Matrix.A2).sheet()),
          "This matrix can show gaps only together with %s. Fill that in too.",
          (functions ? Matrix.A2 : Matrix.A1).sheet().title());
    }
  }

  private void vendorsHaveCustomers() {
    if (diagnostics.errorCount() == 0
        && !problem.vendors().isEmpty()
        && !tables.isFilled(InputSheet.VENDOR_CUSTOMERS)) {
      diagnostics.warn(
          tables.tab(InputSheet.VENDORS),
          "There is no %s list, so each vendor is taken to have no customer but you. Add that sheet to count the others.",
          InputSheet.VENDOR_CUSTOMERS.title());
    }
  }

  private void rulesHaveFigures(Map<Rule, CellRef> ruleCells) {
    if (diagnostics.errorCount() > 0) {
      return;
    }
    CellRef recoveryTimes = ruleCells.get(Rule.RECOVERY_TIMES);
    boolean comparable =
        problem.subplans().stream().anyMatch(subplan -> subplan.rtoHours() != null)
            && problem.functions().stream().anyMatch(function -> function.mtdHours() != null)
            && matrices.hasValues(Matrix.C);
    if (recoveryTimes != null && problem.settings().enforceRecoveryTimes() && !comparable) {
      diagnostics.warn(
          recoveryTimes,
          "Enforce recovery times has nothing to compare. Fill in RTO hours on Subplans, MTD hours"
              + " on Functions, and matrix C.");
    }
    CellRef yearlyBudget = ruleCells.get(Rule.YEARLY_BUDGET);
    if (yearlyBudget != null && problem.settings().yearlyBudget() != null && problem.years() == 0) {
      diagnostics.warn(
          yearlyBudget,
          "Yearly budget has nothing to cap. Put running costs in %s.",
          InputSheet.SUBPLAN_YEAR.title());
    }
  }
}
