package org.drplanner.workbook.read.table;

import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.NumberText;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.read.text.UnitWords;
import org.drplanner.workbook.read.text.Words;

/** Recognises what people put round a table: titles, footnotes and remarks. */
public final class Annotations {
  /** A header is looked for among this many filled rows. */
  public static final int MOST_TITLE_ROWS = 100;

  private static final Set<String> OWN_HEADERS =
      Words.words(
          "note notes comment comments remark remarks description owner source id # no. nr ref"
              + " unit units category");

  private static final Pattern NOTE =
      Pattern.compile(
          "(?s)[*†‡].*|(?:notes?|sources?|key|legend|nb|n\\.b\\.) ?\\d*(?::.*| \\p{Pd} .*)?"
              + "|(?:last )?(?:updated|prepared|reviewed|approved|checked)(?::.*| by\\b.*| on\\b.*"
              + "| \\d.*)?");
  private static final int WORDS_IN_A_SENTENCE = 5;

  private Annotations() {}

  public static boolean isOwnHeader(String label) {
    return OWN_HEADERS.contains(Names.key(Heading.of(label).stem()));
  }

  /** Whether it opens as footnotes do. */
  public static boolean isNote(String text) {
    return NOTE.matcher(Names.fold(text)).matches();
  }

  public static boolean isSentence(String text) {
    return text.endsWith(".") || countWords(text) >= WORDS_IN_A_SENTENCE;
  }

  /** Roughly what a cell would add to a sum, with a mark as 1; 0 for a remark or a date. */
  public static double amount(Cell cell) {
    if (!cell.isText()) {
      return cell.isDate() ? 0 : cell.number();
    }
    return switch (Words.answer(cell)) {
      case YES, TICK, X -> 1;
      case NO, CROSS -> 0;
      case UNCLEAR -> NumberText.parse(cell.text()).map(Annotations::amount).orElse(0.0);
    };
  }

  private static double amount(NumberText text) {
    Unit unit = UnitWords.read(text.word(), Dimension.MONEY);
    BigDecimal number = text.withPoint() == null ? text.withComma() : text.withPoint();
    boolean figure = text.word().isEmpty() || (unit.multiplies() && unit.isClear());
    return number == null || !figure ? 0 : unit.convert(number.doubleValue());
  }

  /** Whether leaving the cell out could change an answer. */
  public static boolean isData(Cell cell) {
    return cell.kind() == Kind.ERROR || cell.kind() == Kind.UNCOMPUTED || amount(cell) != 0;
  }

  /** What the spare rows of a prepared table hold: zeros, unticked boxes and idle formulas. */
  public static boolean isFiller(Cell cell) {
    return Words.answer(cell) == Words.Answer.NO
        || (cell.kind() == Kind.ERROR && cell.origin() != Cell.Origin.TYPED);
  }

  public static int countWords(String text) {
    return StringUtils.split(text).length;
  }
}
