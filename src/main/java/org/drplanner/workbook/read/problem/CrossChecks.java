package org.drplanner.workbook.read.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.model.Disaster;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Subplan;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.input.ListTable;
import org.drplanner.workbook.read.input.MatrixValues;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.table.NameIndex;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Matrix;

/** The faults that show only when the sheets are taken together. */
final class CrossChecks {
  private final Problem problem;
  private final Tables tables;
  private final Matrices matrices;
  private final Diagnostics diagnostics;
  private final boolean layered;

  CrossChecks(Inputs inputs) {
    problem = inputs.problem();
    tables = inputs.tables();
    matrices = inputs.matrices();
    diagnostics = inputs.diagnostics();
    layered = inputs.context().isLayered();
  }

  void run(Map<Rule, CellRef> ruleCells) {
    listHasItems(InputSheet.EFFECTS, "", tables, diagnostics);
    listHasItems(InputSheet.SUBPLANS, "", tables, diagnostics);
    everySubplanCoversAnEffect();
    everySubplanHasACost();
    targetsAreOnBothSides();
    lastTargetIsMarked();
    rulesHaveFigures(ruleCells);
    vendorsHaveCustomers();
    likelihoodsAreAllGiven();
    Stream.of(InputSheet.DISASTERS, InputSheet.EFFECTS).forEach(this::namesAreItems);
  }

  /** A blank means 1, which as a weight is harmless, but among rates is once a year. */
  private void likelihoodsAreAllGiven() {
    List<Disaster> disasters = problem.disasters();
    List<Integer> blank =
        IntStream.range(0, disasters.size())
            .filter(
                i ->
                    !tables.isGiven(Column.LIKELIHOOD, i)
                        && !tables.isLoneName(InputSheet.DISASTERS, i))
            .boxed()
            .toList();
    boolean rates =
        disasters.stream()
            .map(Disaster::likelihood)
            .anyMatch(each -> each.signum() > 0 && each.compareTo(BigDecimal.ONE) < 0);
    if (rates && !blank.isEmpty() && !problem.settings().lossesAreMoney()) {
      diagnostics.warn(
          tables.place(Column.LIKELIHOOD, blank.get(0)),
          "A blank Likelihood counts as 1, which beside the other figures is once a year: %s. Fill it in.",
          Names.some(blank.stream().map(i -> Names.quoted(disasters.get(i).name())).toList()));
    }
  }

  /** A word under a list, such as a stamp or a signature, would pass for an item. */
  private void namesAreItems(InputSheet sheet) {
    ListTable list = tables.list(sheet);
    if (list == null
        || diagnostics.errorCount() > 0
        || (sheet == InputSheet.DISASTERS && !matrices.hasValues(Matrix.B))) {
      return;
    }
    List<Cell> lone =
        IntStream.range(0, list.items().size())
            .filter(i -> tables.isLoneName(sheet, i))
            .mapToObj(i -> list.items().get(i).name())
            .toList();
    if (!lone.isEmpty()) {
      diagnostics.warn(
          lone.get(0),
          "A name that no matrix knows has no part in the plan: %s. Add it to the matrices (Sync does that), or"
              + " start it with \"Note:\" if it is a remark.",
          Names.some(lone.stream().map(Names::quoted).toList()));
    }
  }

  static void listHasItems(
      InputSheet sheet, String reason, Tables tables, Diagnostics diagnostics) {
    ListTable list = tables.list(sheet);
    Cell header = list == null ? null : list.header().nameCell();
    if (list != null && header != null && list.items().isEmpty()) {
      diagnostics.error(
          CellRef.of(list.grid().name(), list.header().row() + 1, header.column()),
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

  private void everySubplanCoversAnEffect() {
    MatrixValues covers = matrices.get(Matrix.D);
    ListTable subplans = tables.list(InputSheet.SUBPLANS);
    if (covers == null || subplans == null) {
      return;
    }
    Set<Integer> needed = new HashSet<>();
    problem.subplans().forEach(subplan -> needed.addAll(subplan.needs()));
    MatrixValues prevents = matrices.get(Matrix.G);
    String entry =
        layered
            ? "an X, or the share that it cuts, for each effect that it protects"
            : "an X for each effect that it recovers from";
    List<Integer> absent = new ArrayList<>();
    for (int index : withNothingIn(covers)) {
      Cell label = covers.owners().label(index);
      if (needed.contains(index) || (prevents != null && !prevents.hasNothingFor(index))) {
        continue;
      }
      if (label == null) {
        absent.add(index);
      } else {
        diagnostics.error(
            label,
            "%s covers no effect. Put %s, or delete the subplan.%s",
            subplanNames(List.of(index)),
            entry,
            layered
                ? " It needs none if it is under another subplan's Needs"
                    + (prevents == null ? "." : ", or prevents a disaster in matrix G.")
                : "");
      }
    }
    if (!absent.isEmpty()) {
      diagnostics.error(
          tables.place(Column.SUBPLAN, absent.get(0)),
          "A subplan covers no effect while it is not in %s: %s. Add it there (Sync does that) and put %s.",
          covers.grid().name(),
          subplanNames(absent),
          entry);
    }
  }

  private String subplanNames(List<Integer> indices) {
    return Names.some(
        indices.stream().map(s -> Names.quoted(problem.subplans().get(s).name())).toList());
  }

  private void everySubplanHasACost() {
    MatrixValues uses = matrices.get(Matrix.E);
    if (uses == null && (!layered || tables.isFilled(InputSheet.RESOURCE_SUBPLAN))) {
      return;
    }
    List<Integer> free =
        (uses == null
                ? IntStream.range(0, problem.subplans().size()).boxed()
                : withNothingIn(uses).stream().filter(index -> !uses.filled().get(index)))
            .filter(this::hasNoCostOfItsOwn)
            .toList();
    String names = subplanNames(free);
    if (!free.isEmpty() && uses != null && (!layered || !uses.isEmpty())) {
      diagnostics.warn(
          uses.grid().name(),
          "A subplan with nothing in this matrix costs nothing: %s. Fill in what it needs, or type"
              + " a 0 if it really is free.",
          names);
    } else if (!free.isEmpty()) {
      diagnostics.warn(
          tables.place(Column.IMPLEMENTATION_COST, free.get(0)),
          "A subplan with no cost filled in is taken as free: %s. Fill in its costs, or type a 0 if it really is.",
          names);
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

  private boolean hasNoCostOfItsOwn(int index) {
    Subplan subplan = problem.subplans().get(index);
    boolean typed =
        layered
            && (tables.isGiven(Column.IMPLEMENTATION_COST, index)
                || tables.isGiven(Column.YEARLY_COST, index));
    return !typed
        && subplan.implementationCost().add(subplan.testCost()).signum() == 0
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

  /** Where targets run down the sheet, no list tells a word under them from one more target. */
  private void lastTargetIsMarked() {
    MatrixValues functions = matrices.get(Matrix.A1);
    int last = matrices.targets().size() - 1;
    if (functions == null || last < 0 || !functions.others().areRows()) {
      return;
    }
    Cell label = functions.others().label(last);
    boolean marked =
        Stream.of(functions, matrices.get(Matrix.A2))
            .filter(Objects::nonNull)
            .flatMap(matrix -> matrix.cells().stream())
            .anyMatch(row -> row.has(last));
    if (label != null && !marked) {
      diagnostics.warn(
          label,
          "%s is read as a target resource, but nothing needs it or hits it. Mark it, or start it with"
              + " \"Note:\" if it is a remark.",
          Names.quoted(label));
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
    if (yearlyBudget != null
        && problem.settings().yearlyBudget() != null
        && problem.years() == 0
        && problem.subplans().stream().allMatch(subplan -> subplan.yearlyCost().signum() == 0)) {
      diagnostics.warn(
          yearlyBudget,
          "Yearly budget has nothing to cap. Put running costs %sin %s.",
          layered ? "under Yearly cost on Subplans, or " : "",
          InputSheet.SUBPLAN_YEAR.title());
    }
  }
}
