package org.drplanner.workbook.read;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.cells.Grid;

/** Recognises what people put round a table: titles, totals, footnotes and remarks. */
final class Asides {
  /** A header is looked for among this many filled rows. */
  static final int MOST_TITLE_ROWS = 100;

  private static final Set<String> TOTALS =
      Words.words(
          "total totals grandtotal subtotal sum σ ∑ average avg mean count totale totaal totaux"
              + " summe gesamt suma summa somme итого всего 合计 总计 合計 합계");
  private static final Set<String> OWN_HEADERS =
      Words.words(
          "note notes comment comments remark remarks description owner source id # no. nr ref"
              + " unit units category");
  private static final Pattern TOTAL_PHRASE =
      Pattern.compile(
          "(?s)(?:(?:grand |sub-? ?)?totals?|sum of|average)\\b.*|.*\\b(?:sub-?)?totals?");
  private static final Pattern NOTE =
      Pattern.compile(
          "(?s)[*†‡].*|(?:notes?|sources?|key|legend|nb|n\\.b\\.) ?\\d*(?::.*| \\p{Pd} .*)?"
              + "|(?:last )?(?:updated|prepared|reviewed|approved|checked)(?::.*| by\\b.*| on\\b.*"
              + "| \\d.*)?");
  private static final int WORDS_IN_A_SENTENCE = 5;

  private Asides() {}

  /** Whether it is just a word for a total, as in "Total" or "Sum (USD):". */
  static boolean isTotalWord(String label) {
    return TOTALS.contains(Names.key(Heading.of(label).stem()));
  }

  /** Whether it may be a total's label. So may an item's name, such as "Total loss of site". */
  static boolean mayBeTotal(String label) {
    String folded = Names.fold(label);
    boolean hinted =
        folded.contains("total") || folded.startsWith("sum") || folded.startsWith("av");
    return isTotalWord(label)
        || (hinted && TOTAL_PHRASE.matcher(Heading.of(label).stem()).matches());
  }

  static boolean isOwnHeader(String label) {
    return OWN_HEADERS.contains(Names.key(Heading.of(label).stem()));
  }

  /** Whether it opens as footnotes do. */
  static boolean isNote(String text) {
    return NOTE.matcher(Names.fold(text)).matches();
  }

  static boolean isSentence(String text) {
    return text.endsWith(".") || text.split("\\s+", -1).length >= WORDS_IN_A_SENTENCE;
  }

  /** Roughly what a cell would add to a sum, with a mark as 1; 0 for a remark or a date. */
  static double amount(Cell cell) {
    if (!cell.isText()) {
      return cell.isDate() ? 0 : cell.number();
    }
    return switch (Words.answer(cell)) {
      case YES, TICK, X -> 1;
      case NO, CROSS -> 0;
      case UNCLEAR ->
          NumberText.parse(cell.text())
              .filter(text -> text.word().isEmpty())
              .map(text -> text.withPoint() == null ? text.withComma() : text.withPoint())
              .map(Number::doubleValue)
              .orElse(0.0);
    };
  }

  /** Whether leaving the cell out could change an answer. */
  static boolean isData(Cell cell) {
    return cell.kind() == Kind.ERROR || cell.kind() == Kind.UNCOMPUTED || amount(cell) != 0;
  }

  /** Equal but for the rounding of a total that was typed in. */
  static boolean agree(double total, double sum) {
    return Math.abs(total - sum) <= 1e-3 * Math.abs(sum);
  }

  static void refuseAboveHeader(Grid grid, Cell name, int headerRow, Diagnostics diagnostics) {
    diagnostics.error(
        grid,
        name,
        "%s is above the header in row %d, where it cannot be read. Move its row below.",
        Names.quoted(name),
        headerRow + 1);
  }

  /** Warns of a title that says the figures below it are in thousands. */
  static void checkTitles(Grid grid, int headerRow, Diagnostics diagnostics) {
    grid.filledRows().headSet(headerRow).forEach(row -> checkTitle(grid, row, diagnostics));
  }

  /** Does the same for the footnotes under a table's last item. */
  static void checkFootnotes(Grid grid, List<Cell> items, Diagnostics diagnostics) {
    int last = items.stream().mapToInt(Cell::row).max().orElse(Integer.MAX_VALUE);
    grid.filledRows().tailSet(last, false).forEach(row -> checkTitle(grid, row, diagnostics));
  }

  static void checkTitle(Grid grid, int row, Diagnostics diagnostics) {
    grid.row(row).stream()
        .filter(cell -> cell.isText() && Multiples.inRemark(Names.fold(cell.text())))
        .findFirst()
        .ifPresent(
            cell ->
                diagnostics.warn(
                    grid,
                    cell,
                    "%s speaks of thousands or millions, but every figure is taken as it stands."
                        + " Check"
                        + " that all amounts, the budget included, are in the same unit.",
                    Names.quoted(cell)));
  }
}
