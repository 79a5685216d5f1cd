package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

  // Narrow enough for an upright page.
  private static final int WHAT_WIDTH = 30;
  private static final int HOW_WIDTH = 44;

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
            .text("What", WHAT_WIDTH, Line::what)
            .entries("Cells", Table.NAME, Line::cells)
            .text("Read as", HOW_WIDTH, Line::how)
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
    TableSheet sheet =
        new TableSheet("What was read", lead, table)
            .notice(
                Tone.NEUTRAL,
                fingerprint + " Runs with the same fingerprint read the same inputs.");
    results.wording().replacedSettings(results.facts()).forEach(s -> sheet.notice(Tone.CAUTION, s));
    return sheet
        .cautionIf(
            passedOver.size() > MOST_PASSED_OVER,
            "Only the first %s of the %s places that were not used are listed."
                .formatted(Figure.count(MOST_PASSED_OVER), Figure.count(passedOver.size())))
        .note(
            "A total is there to be checked against your own sum of the column or matrix, and"
                + " may mean nothing by itself. It is in the unit under \"Read as\". An X counts"
                + " as 1, and 50% as 0.5. In a matrix, a cell that holds 0 does not count as filled.")
        .note(
            "The fingerprint changes with any name or figure that is read. It does not change"
                + " with formatting, notes, results or the program that saved the file.");
  }

  private static List<Line> lines(InputAccount account) {
    Map<String, List<Line>> bySection = new LinkedHashMap<>();
    Consumer<Line> add =
        line -> bySection.computeIfAbsent(line.section(), any -> new ArrayList<>()).add(line);
    String settingsSheet =
        account.settings().stream()
            .map(SettingInForce::cell)
            .filter(Objects::nonNull)
            .map(CellRef::sheet)
            .findFirst()
            .orElse(InputSheet.SETTINGS.title());
    account.sheets().stream().flatMap(InputsSheet::linesOf).forEach(add);
    account.settings().stream().map(setting -> lineOf(setting, settingsSheet)).forEach(add);
    account.acceptances().stream().flatMap(InputsSheet::linesOf).forEach(add);
    account.passedOver().stream().limit(MOST_PASSED_OVER).map(InputsSheet::lineOf).forEach(add);
    return bySection.values().stream().flatMap(List::stream).toList();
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

  private static Stream<Line> linesOf(SheetRead sheet) {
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
    return lines.stream();
  }

  private static Stream<Line> linesOf(Acceptance acceptance) {
    String what =
        acceptance.code()
            + (acceptance.reason().isEmpty()
                ? ""
                : ": " + CellText.shorten(acceptance.reason(), LONGEST_REASON));
    Entry cell = link(acceptance.cell().sheet(), acceptance.cell().cell());
    return acceptance.accepted().isEmpty()
        ? Stream.of(
            new Line(
                ACCEPTED,
                what,
                cell,
                "Not used. No warning has this code now, so the row can be deleted",
                null,
                false))
        : acceptance.accepted().stream()
            .map(warning -> new Line(ACCEPTED, what, cell, warning.toString(), null, true));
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
