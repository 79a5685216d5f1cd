package org.drplanner.workbook.read.input;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How this planner writes, as shown by the cells that can be read only one way. They settle the
 * cells that can be read two ways. A scope is one column, setting or matrix.
 */
public final class WritingHabits {
  enum Habit {
    DECIMAL_POINT,
    DECIMAL_COMMA,
    TICKS
  }

  private final Map<Object, Set<Habit>> byScope = new HashMap<>();
  private final Set<Habit> anywhere = EnumSet.noneOf(Habit.class);
  private boolean consulted;

  void notice(Object scope, Habit habit) {
    byScope.computeIfAbsent(scope, any -> EnumSet.noneOf(Habit.class)).add(habit);
    anywhere.add(habit);
  }

  /** Whether any cell depended on them, perhaps before the cell that settles it was read. */
  public boolean wereConsulted() {
    return consulted;
  }

  boolean usesTicks(Object scope) {
    consulted = true;
    return byScope.getOrDefault(scope, Set.of()).contains(Habit.TICKS);
  }

  /** The one decimal mark used in this scope or, if it shows none, in the whole workbook. */
  Optional<Habit> decimalMark(Object scope) {
    consulted = true;
    Set<Habit> near = byScope.getOrDefault(scope, Set.of());
    return onlyMark(near).or(() -> onlyMark(anywhere));
  }

  private static Optional<Habit> onlyMark(Set<Habit> habits) {
    boolean point = habits.contains(Habit.DECIMAL_POINT);
    return point == habits.contains(Habit.DECIMAL_COMMA)
        ? Optional.empty()
        : Optional.of(point ? Habit.DECIMAL_POINT : Habit.DECIMAL_COMMA);
  }
}
