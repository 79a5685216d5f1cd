package org.drplanner.workbook.read;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.Habits.Habit;
import org.drplanner.workbook.read.Words.Answer;
import org.drplanner.workbook.schema.ValueType;

/** Reads the cells of one slot that answer yes or no, or pick one of a few words. */
final class ChoiceReader {
  /** Stands for no choice, or one whose fault has been reported. */
  static final int NONE = -1;

  private static final Map<String, String> OTHER_FORMS =
      Map.of(
          "required", "require",
          "forbidden", "forbid",
          "recommended", "recommendedeffects",
          "mustcover", "mustcovereffects",
          "all", "alleffects");
  private static final Set<String> UNDECIDED = Set.of("open", "optional", "undecided");

  private final Slot slot;
  private final Context context;
  private final Set<Answer> signs = EnumSet.noneOf(Answer.class);

  ChoiceReader(Slot slot, Context context) {
    this.slot = slot;
    this.context = context;
  }

  boolean isYes(Cell cell) {
    if (!Slot.holdsValue(slot.grid(), cell, context.diagnostics())) {
      return false;
    }
    Answer answer = Words.answer(cell);
    if (answer == Answer.UNCLEAR) {
      refuse(cell, "which is neither yes nor no");
    } else if (answer == Answer.CROSS && !context.habits().usesTicks(slot.scope())) {
      refuse(cell, "which could mean yes or no");
    } else if ((answer == Answer.TICK || answer == Answer.X) && signs.add(answer)) {
      noticeSign(cell, answer);
    }
    return answer.isYes();
  }

  private void noticeSign(Cell cell, Answer sign) {
    if (sign == Answer.TICK) {
      context.habits().notice(slot.scope(), Habit.TICKS);
    }
    if (signs.size() > 1) {
      context
          .diagnostics()
          .warn(
              slot.grid(),
              cell,
              "Both ticks and X are used here, and both are read as yes. Where X means no, clear"
                  + " the cell.");
    }
  }

  private void refuse(Cell cell, String fault) {
    context
        .diagnostics()
        .error(
            slot.grid(),
            cell,
            "%s is %s%s, %s. Write %s.",
            slot.subject(),
            cell.isDate() ? "the date " : "",
            Names.quoted(cell),
            fault,
            slot.type() == ValueType.MARK ? "X or 1, or leave it blank" : "Yes or No");
  }

  /** The place of the cell's word among the type's choices. */
  int choice(Cell cell) {
    if (Words.isNoName(cell) || !Slot.holdsValue(slot.grid(), cell, context.diagnostics())) {
      return NONE;
    }
    String key = Names.key(cell);
    List<String> choices = slot.type().choices();
    int index =
        choices.stream().map(Names::key).toList().indexOf(OTHER_FORMS.getOrDefault(key, key));
    boolean undecided =
        slot.type() == ValueType.DECISION && (UNDECIDED.contains(key) || Words.saysNone(cell));
    if (index == NONE && !undecided) {
      context
          .diagnostics()
          .error(
              slot.grid(),
              cell,
              "%s is %s.%s Write %s, or leave it blank.",
              slot.subject(),
              Names.quoted(cell),
              Spelling.didYouMean(Spelling.closest(Names.of(cell), choices)),
              String.join(" or ", choices));
    }
    return index;
  }
}
