package org.drplanner.workbook.read.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.table.StatedUnit;
import org.drplanner.workbook.read.text.Multiples;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.schema.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Watches that figures are of the size that they were meant to be. Amounts that are converted from
 * thousands must not meet others that are in thousands too but do not say so, and scores must not
 * pass for money.
 */
public final class Magnitudes {
  /** A budget this many times all the costs together is surely in another unit. */
  private static final int FAR_ABOVE = 50;

  /** Five by five, as in a risk matrix. */
  private static final int LARGEST_SCORE = 25;

  /** What the figures of one column look like. */
  private static final class Ratings {
    final Set<Cell> scores = new LinkedHashSet<>();
    final Set<Cell> words = new HashSet<>();
    boolean hasOtherFigures;
    double largest;
  }

  private record Budget(Cell cell, double amount, @Nullable StatedUnit scaledBy) {}

  private final Diagnostics diagnostics;
  private final List<Budget> budgets = new ArrayList<>();
  private final Map<ExpectedValue, Ratings> ratings = new LinkedHashMap<>();
  private @Nullable StatedUnit costsScaledBy;
  private double scaledCosts;
  private int scaledCount;
  private double plainCosts;

  Magnitudes(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Takes note of an amount, after its conversion. */
  void notice(Object scope, Cell cell, double amount, @Nullable StatedUnit scaledBy) {
    if (scope == Setting.BUDGET || scope == Setting.CAPITAL_BUDGET) {
      budgets.add(new Budget(cell, amount, scaledBy));
    } else if (scope != Setting.YEARLY_BUDGET && scaledBy == null) {
      plainCosts += amount;
    } else if (scope != Setting.YEARLY_BUDGET) {
      costsScaledBy = scaledBy;
      scaledCosts += amount;
      scaledCount++;
    }
  }

  /**
   * Takes note of a figure in a column that a risk register may give as scores.
   *
   * @param typed the cell that holds the number: this one, or one on Scales
   */
  void noticeRating(ExpectedValue expected, Cell cell, Cell typed, double number) {
    Ratings column = ratings.computeIfAbsent(expected, any -> new Ratings());
    boolean bare = typed.isNumber() || Names.of(typed).matches("\\d+");
    if (bare && number >= 1 && number <= LARGEST_SCORE && number == Math.rint(number)) {
      column.scores.add(cell);
      column.largest = Math.max(column.largest, number);
    } else if (number != 0) {
      column.hasOtherFigures = true;
    }
    if (!typed.equals(cell)) {
      column.words.add(cell);
    }
  }

  /** With Losses are money, a register's scores would pass for money and yearly rates. */
  public void checkScores() {
    ratings.forEach(
        (expected, column) -> {
          String meaning = expected.quantity().meaning();
          if (!column.hasOtherFigures && column.largest > 1) {
            diagnostics.doubt(
                column.scores.iterator().next(),
                expected.title() + "|scores",
                "Every %s is a whole number up to %d, as scores are, but with Losses are money it is read as %s. If they are scores, say on the Scales sheet what each stands for.",
                expected.title(),
                LARGEST_SCORE,
                meaning);
          } else if (!column.words.isEmpty()) {
            column.scores.stream()
                .filter(cell -> !column.words.contains(cell))
                .forEach(
                    cell ->
                        diagnostics.doubt(
                            cell,
                            expected.title() + "|" + Diagnostics.describe(cell),
                            "%s is %s among words from Scales. That looks like a score, but it is read as %s. If it is a score, pick its word.",
                            expected.title(),
                            Names.of(cell),
                            meaning));
          }
        });
  }

  public void checkBudgets() {
    budgets.forEach(this::check);
  }

  private void check(Budget budget) {
    StatedUnit own = budget.scaledBy();
    StatedUnit costs = costsScaledBy;
    if (own == null && costs != null && budget.amount() < scaledCosts / scaledCount) {
      diagnostics.error(
          CellRef.of(costs.source()),
          "This says that costs are in %s, which puts the average cost above the budget in %s. If that is"
              + " in %1$s too, write \"(%1$s)\" after its name. If not, write the costs in full.",
          Multiples.name(Objects.requireNonNull(costs.unit().power())),
          CellRef.of(budget.cell()));
    } else if (own != null
        && costs == null
        && plainCosts > 0
        && budget.amount() > FAR_ABOVE * plainCosts) {
      diagnostics.error(
          CellRef.of(own.source()),
          "The budget is in %s, which puts it far above all the costs together. If they are in %1$s too,"
              + " write that after their headers. If not, write the budget in full.",
          Multiples.name(Objects.requireNonNull(own.unit().power())));
    }
  }
}
