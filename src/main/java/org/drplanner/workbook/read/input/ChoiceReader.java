package org.drplanner.workbook.read.input;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.input.WritingHabits.Habit;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Spelling;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.read.text.Words.Answer;
import org.drplanner.workbook.schema.Choices;
import org.drplanner.workbook.schema.Matrix;
import org.drplanner.workbook.schema.ValueType;

/**
 * Reads the cells of one column, setting or matrix that answer yes or no, or pick one of a few
 * words.
 */
final class ChoiceReader {

  private static final Map<String, String> OTHER_FORMS =
      Map.of(
          "required", "require",
          "forbidden", "forbid",
          "recommended", "recommendedeffects",
          "mustcover", "mustcovereffects",
          "all", "alleffects");
  private static final Set<String> UNDECIDED = Set.of("open", "optional", "undecided");

  private final ExpectedValue expected;
  private final Context context;
  private final Set<Answer> signs = EnumSet.noneOf(Answer.class);

  ChoiceReader(ExpectedValue expected, Context context) {
    this.expected = expected;
    this.context = context;
  }

  boolean isYes(Cell cell) {
    if (!context.diagnostics().checkHasValue(cell)) {
      return false;
    }
    Answer answer = Words.answer(cell);
    if (answer == Answer.UNCLEAR) {
      refuse(cell, "which is neither yes nor no");
    } else if (answer == Answer.CROSS && !context.habits().usesTicks(expected.scope())) {
      refuse(cell, "which could mean yes or no");
    } else if ((answer == Answer.TICK || answer == Answer.X) && signs.add(answer)) {
      noticeSign(cell, answer);
    }
    return answer.isYes();
  }

  private void noticeSign(Cell cell, Answer sign) {
    if (sign == Answer.TICK) {
      context.habits().notice(expected.scope(), Habit.TICKS);
    }
    if (signs.size() > 1) {
      context.warn(
          cell,
          "Both ticks and X are used here, and both are read as yes. Where X means no, clear"
              + " the cell.");
    }
  }

  private void refuse(Cell cell, String fault) {
    context.error(
        cell,
        "%s is %s%s, %s. Write %s.",
        expected.subject(),
        cell.isDate() ? "the date " : "",
        Names.quoted(cell),
        fault,
        fix(cell));
  }

  private String fix(Cell cell) {
    if (expected.scope() == Matrix.D && cell.isNumber() && cell.number() > 0 && cell.number() < 1) {
      return "X or 1, or set Format version to 2 for a share of the loss";
    }
    return expected.type() == ValueType.YES_NO ? "Yes or No" : "X or 1, or leave it blank";
  }

  /** What the cell's word stands for; empty for no choice, and after a fault. */
  <T> Optional<T> choice(Cell cell, Choices<T> choices) {
    if (Words.isNoName(cell) || !context.diagnostics().checkHasValue(cell)) {
      return Optional.empty();
    }
    String key = Names.key(cell);
    List<String> words = choices.words();
    Optional<String> word =
        words.stream()
            .filter(each -> Names.key(each).equals(OTHER_FORMS.getOrDefault(key, key)))
            .findFirst();
    boolean undecided =
        expected.type() == ValueType.DECISION && (UNDECIDED.contains(key) || Words.saysNone(cell));
    if (word.isEmpty() && !undecided) {
      context.error(
          cell,
          "%s is %s.%s Write %s, or leave it blank.",
          expected.subject(),
          Names.quoted(cell),
          Spelling.didYouMean(Spelling.closest(Names.of(cell), words)),
          String.join(" or ", words));
    }
    return word.flatMap(choices::named);
  }
}
