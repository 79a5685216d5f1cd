package org.drplanner.workbook.read.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.schema.Field;

/**
 * Reports the words that stand by figures but were not understood, and those that call them scores.
 * Every such word comes here, wherever it stands.
 */
public final class UnknownWords {
  private record Finding(ExpectedValue expected, Cell source, Unit unit) {}

  private final Diagnostics diagnostics;
  private final Map<String, Finding> bySubstance = new LinkedHashMap<>();

  UnknownWords(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Takes note of what a cell says of a figure that has been read. */
  void notice(ExpectedValue expected, Cell source, Unit unit) {
    if (unit.score() || !unit.unknown().isEmpty()) {
      bySubstance.putIfAbsent(
          source.grid().name() + substance(expected, unit), new Finding(expected, source, unit));
    }
  }

  /** Takes note of the words, if there are any, by which a note gives a field another sense. */
  public void noticeNote(Field field, Cell note, String words) {
    notice(ExpectedValue.of(field), note, Unit.NONE.withUnknown(words));
  }

  private static String substance(ExpectedValue expected, Unit unit) {
    return expected.title() + "|" + unit.unknown();
  }

  /** Scores are as good as money for weighing losses, unless losses are set against costs. */
  public void report(boolean lossesAreMoney) {
    for (Finding found : bySubstance.values()) {
      ExpectedValue expected = found.expected();
      Unit unit = found.unit();
      String meaning =
          expected.quantity().meaning()
              + (unit.changesFigures() ? ", converted from " + unit.name() : "");
      if (unit.score() && (lossesAreMoney || expected.dimension().isCost())) {
        diagnostics.error(
            found.source(),
            "%s speaks of scores or of rates, but %s would be read as %s. Type those figures and take the words out, or say on the Scales sheet what each score stands for.",
            Names.quoted(found.source()),
            expected.figures(),
            meaning);
      } else if (!unit.unknown().isEmpty()) {
        diagnostics.doubt(
            found.source(),
            substance(expected, unit),
            "%s is not understood here, so %s is read as %s. If that is wrong, change the figures%s and take those words out.",
            Names.quoted(asTyped(unit.unknown(), found.source())),
            expected.figures(),
            meaning,
            unit.unknown().matches(".*(?:\\d ?(?:-|–|to) ?\\d|scale|size|score).*")
                ? ", or put each score on Scales,"
                : "");
      }
    }
  }

  /** With the capitals that the planner typed. */
  private static String asTyped(String words, Cell source) {
    int start =
        IntStream.range(0, source.text().length())
            .filter(at -> source.text().regionMatches(true, at, words, 0, words.length()))
            .findFirst()
            .orElse(-1);
    return start < 0 ? words : source.text().substring(start, start + words.length());
  }
}
