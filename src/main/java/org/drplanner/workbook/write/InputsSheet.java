package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.read.Acceptance;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.InputAccount;
import org.drplanner.workbook.read.InputAccount.ColumnRead;
import org.drplanner.workbook.read.InputAccount.PassedOver;
import org.drplanner.workbook.read.InputAccount.SettingInForce;
import org.drplanner.workbook.read.InputAccount.SheetRead;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.wording.Phrases;
import org.jspecify.annotations.Nullable;

/** Result Inputs: what the plan was made from and what was passed over, for an auditor. */
final class InputsSheet {
  private static final int MOST_PASSED_OVER = 1000;
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_REASON = 300;
  private static final int MOST_DECIMALS = 6;

  private static final String ACCEPTED = "Warnings that were accepted";
  private static final String OTHER_SHEETS = "Other sheets";

  private record Line(
      String section,
      String what,
      Entry cells,
      String how,
      @Nullable ColumnRead read,
      boolean used) {

    @Nullable Figure filled() {
      return read == null ? null : Figure.count(read.filled());
    }

    @Nullable Figure total() {
      BigDecimal total = read == null ? null : read.total();
      return total == null ? null : Figure.trimmed(total, Notation.PLAIN, MOST_DECIMALS);
    }
  }

  private InputsSheet() {}

  static Optional<TableSheet> of(Results results) {
    return fingerprint(results).map(fingerprint -> of(results, fingerprint));
  }

  /** The sentence that the summary repeats. Empty for a problem that no workbook accounts for. */
  static Optional<String> fingerprint(Results results) {
    return Optional.of(results.reading().account().fingerprint())
        .filter(code -> !code.isEmpty())
        .map(code -> "Fingerprint of the inputs: " + code + ".");
  }

  private static TableSheet of(Results results, String fingerprint) {
    InputAccount account = results.reading().account();
    List<PassedOver> passedOver = account.passedOver();
    Table<Line> table =
        new Table<>(lines(account))
            .sections(Line::section)
            .text("What", Table.NAME, Line::what)
            .entries("Cells", Table.NAME, Line::cells)
            .text("Read as", Table.PROSE, Line::how)
            .figures("Filled cells", Line::filled)
            .figures("Total", Line::total)
            .highlight(line -> !line.used());
    String lead =
        "The plan was made from %s. %s"
            .formatted(
                Phrases.count(account.sheets().size(), "sheet"),
                passedOver.isEmpty()
                        && account.acceptances().stream()
                            .noneMatch(each -> each.accepted().isEmpty())
                    ? "Every filled cell on them was used."
                    : "The tinted rows say what was not used, and why.");
    return new TableSheet("What was read", lead)
        .table(table)
        .notice(Tone.NEUTRAL, fingerprint + " Runs with the same fingerprint read the same inputs.")
        .cautions(results.replacedSettings())
        .cautions(results.wording().replacedTimeLimit())
        .cautionIf(
            passedOver.size() > MOST_PASSED_OVER,
            "Only the first %s of the %s places that were not used are listed."
                .formatted(Figure.count(MOST_PASSED_OVER), Figure.count(passedOver.size())))
        .note(
            "A total is there to be checked against your own sum, and may mean nothing by itself. It is in the unit under \"Read as\"."
                + (results.hasMatrices()
                    ? " An X counts as 1, and 50% as 0.5. In a matrix, a cell that holds 0 does not count as filled."
                    : ""))
        .note(
            "The fingerprint changes with any name or figure that is read. It does not change"
                + " with formatting, notes, results or the program that saved the file.");
  }

  private static List<Line> lines(InputAccount account) {

    String settingsSheet =
        account.settings().stream()
            .map(SettingInForce::cell)
            .filter(Objects::nonNull)
            .map(CellRef::sheet)
            .findFirst()
            .orElse(InputSheet.SETTINGS.title());
    List<Line> lines = new ArrayList<>();
    account.sheets().forEach(sheet -> lines.addAll(linesOf(sheet)));
    account.settings().forEach(setting -> lines.add(lineOf(setting, settingsSheet)));
    account.acceptances().forEach(acceptance -> lines.addAll(linesOf(acceptance)));
    account.passedOver().stream().limit(MOST_PASSED_OVER).forEach(each -> lines.add(lineOf(each)));
    return lines;
  }

  private static Line lineOf(SettingInForce setting, String sheet) {
    CellRef cell = setting.cell();
    return new Line(
        sheet,
        setting.name(),
        cell == null ? Entry.BLANK : link(cell.sheet(), cell.cell()),
        setting.value() + (setting.isDefault() ? " (the default)" : ""),
        null,
        true);
  }

  private static List<Line> linesOf(SheetRead sheet) {
    String name = sheet.sheet();
    List<Line> lines = new ArrayList<>();
    String rows = Phrases.count(sheet.rows(), "row");
    lines.add(new Line(name, "The table", link(name, sheet.range()), rows, null, true));
    List<String> blank = new ArrayList<>();
    for (ColumnRead column : sheet.columns()) {
      if (column.filled() == 0) {
        blank.add(column.name());
      } else {
        lines.add(new Line(name, column.name(), Entry.BLANK, column.unit(), column, true));
      }
    }
    if (!blank.isEmpty()) {
      lines.add(new Line(name, "Left blank", Entry.BLANK, String.join(", ", blank), null, true));
    }
    return lines;
  }

  private static List<Line> linesOf(Acceptance acceptance) {
    String what =
        acceptance.code()
            + (acceptance.reason().isEmpty()
                ? ""
                : ": " + CellText.shorten(acceptance.reason(), LONGEST_REASON));
    Entry cell = link(acceptance.cell().sheet(), acceptance.cell().cell());
    if (acceptance.accepted().isEmpty()) {
      String why = "Not used. No warning has this code now, so the row can be deleted";
      return List.of(new Line(ACCEPTED, what, cell, why, null, false));
    }
    return acceptance.accepted().stream()
        .map(warning -> new Line(ACCEPTED, what, cell, warning.toString(), null, true))
        .toList();
  }

  private static Line lineOf(PassedOver passed) {
    String cells = passed.cells();
    String why = "Not used. " + passed.reason();
    return cells == null
        ? new Line(OTHER_SHEETS, passed.sheet(), Entry.BLANK, why, null, false)
        : new Line(
            passed.sheet(),
            Phrases.quoted(CellText.shorten(passed.text(), LONGEST_QUOTE)),
            link(passed.sheet(), cells),
            why,
            null,
            false);
  }

  private static Entry link(String sheet, String cells) {
    return Entry.link(cells, new CellRef(sheet, cells).toString());
  }
}
