package org.drplanner.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.solver.program.IntegerProgram;
import org.drplanner.solver.program.Row;

/**
 * Mixed-integer rounding cuts (Nemhauser and Wolsey, 1990) on the rows {@code Σ a·y − d·z ≤ b} that
 * round a use up to whole units. Each y in a set T is replaced by 1 − y, and the row is rounded in
 * units of d. Floating point only chooses T: the cut itself is computed in whole numbers.
 */
final class RoundingCuts implements Separator {
  // Every T is tried among this many users; the others go to their nearer bound.
  private static final int USERS_TRIED = 6;

  private final List<Row> rows = new ArrayList<>();
  private final int[] subplans;
  private final int[] users;
  private final double[] fraction;
  private final double[] level;
  private final boolean[] inSet;

  RoundingCuts(IntegerProgram program) {
    for (Row row : program.purchases()) {
      if (program.poolColumn(row) >= 0) {
        rows.add(row);
      }
    }
    subplans = program.subplans();
    users = new int[program.subplanCount()];
    fraction = new double[users.length];
    level = new double[users.length];
    inSet = new boolean[users.length + 1];
  }

  @Override
  public void separate(double[] point, List<Cut> cuts) {
    for (Row row : rows) {
      if (chooseSet(row, point)) {
        cuts.add(round(row));
      }
    }
  }

  @Override
  public void follow(List<Cut.Recipe> recipes, List<Cut> cuts) {
    Map<Long, Row> byKey = new HashMap<>();
    for (Row row : rows) {
      byKey.put(row.key(), row);
    }
    for (Cut.Recipe recipe : recipes) {
      Row row = recipe.kind() == Cut.Kind.ROUNDING ? byKey.get(recipe.key()) : null;
      if (row != null) {
        for (int k = 0; k < row.size(); k++) {
          inSet[k] =
              k < row.size() - 1
                  && Arrays.binarySearch(recipe.subplans(), subplans[row.columns()[k]]) >= 0;
        }
        cuts.add(round(row));
      }
    }
  }

  private Cut round(Row row) {
    int count = 0;
    for (int k = 0; k < row.size() - 1; k++) {
      if (inSet[k]) {
        users[count++] = subplans[row.columns()[k]];
      }
    }
    return new Cut(
        Rounding.of(row, inSet, -row.weights()[row.size() - 1]),
        Cut.Recipe.of(Cut.Kind.ROUNDING, row.key(), Arrays.copyOf(users, count)));
  }

  private boolean chooseSet(Row row, double[] point) {
    int last = row.size() - 1;
    long unit = -row.weights()[last];
    int count = 0;
    inSet[last] = false;
    // What the cut asks of z for the whole units in each amount, less what z is.
    double shortfall = -point[row.columns()[last]];
    for (int k = 0; k < last; k++) {
      double value = point[row.columns()[k]];
      inSet[k] = false;
      if (value > 1e-6) {
        long wholeUnits = row.weights()[k] / unit;
        shortfall += wholeUnits * value;
        count = insertByDoubt(count, k, value, (double) (row.weights()[k] % unit) / unit);
      }
    }
    int tried = Math.min(count, USERS_TRIED);
    long limit = row.limit();
    for (int i = tried; i < count; i++) {
      inSet[users[i]] = level[i] > 0.5;
      limit -= level[i] > 0.5 ? row.weights()[users[i]] % unit : 0;
    }
    double best = LEAST_VIOLATION;
    int bestSet = -1;
    for (int set = 0; count > 0 && set < 1 << tried; set++) {
      long setLimit = limit;
      for (int i = 0; i < tried; i++) {
        inSet[users[i]] = (set >> i & 1) == 1;
        setLimit -= inSet[users[i]] ? row.weights()[users[i]] % unit : 0;
      }
      double violation = shortfall + demand(count, setLimit, unit, best - shortfall);
      if (violation > best) {
        best = violation;
        bestSet = set;
      }
    }
    for (int i = 0; i < tried; i++) {
      inSet[users[i]] = (bestSet >> i & 1) == 1;
    }
    return bestSet >= 0;
  }

  // The least z that the cut allows at this point. It returns early where that cannot exceed
  // the z there is, since the cut is then not violated.
  private double demand(int count, long limit, long unit, double enough) {
    long wholeUnits = -Math.floorDiv(limit, unit);
    double gap = (double) (unit - Math.floorMod(limit, unit)) / unit;
    double demand = (double) wholeUnits;
    if (demand + count <= enough) {
      return demand;
    }
    for (int i = 0; i < count; i++) {
      if (inSet[users[i]]) {
        demand -= (fraction[i] < gap ? fraction[i] / gap : 1) * (1 - level[i]);
      } else if (fraction[i] > 1 - gap) {
        demand += (fraction[i] - 1 + gap) / gap * level[i];
      }
    }
    return demand;
  }

  // Keeps the users in use sorted with the most fractional first.
  private int insertByDoubt(int count, int position, double value, double part) {
    int place = count;
    for (; place > 0 && Math.abs(level[place - 1] - 0.5) > Math.abs(value - 0.5); place--) {
      users[place] = users[place - 1];
      level[place] = level[place - 1];
      fraction[place] = fraction[place - 1];
    }
    users[place] = position;
    level[place] = value;
    fraction[place] = part;
    return count + 1;
  }
}
