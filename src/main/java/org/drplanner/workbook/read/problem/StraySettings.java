package org.drplanner.workbook.read.problem;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.input.Context;
import org.drplanner.workbook.read.input.ListRows.Item;
import org.drplanner.workbook.read.input.ListTable;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.Totals;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Spelling;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.read.text.UnitWords;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Reports what stands on the Settings sheet but is not read as a setting.
 *
 * @param found the settings that have a row
 */
record StraySettings(ListTable table, int valueColumn, Set<Setting> found, Context context) {

  /** A name with such a word asks for a rule, whatever its value is. */
  private static final Pattern BOUND =
      Pattern.compile("\\b(?:floor|ceiling|cap|threshold|target|limit|min|minimum|max|maximum)\\b");

  void check() {
    List<Setting> known = Setting.in(context.version());
    for (Item item : table.items()) {
      if (SettingsReader.named(item.name(), known).isEmpty()
          && !Heading.of(item.name()).isMarkedUnused()) {
        checkUnknown(item.name(), table.grid().cell(item.row(), valueColumn), known);
      }
    }
    checkOutsideTable(known);
  }

  private void checkUnknown(Cell label, @Nullable Cell value, List<Setting> known) {
    String name = Heading.of(label).stem();
    List<Setting> absent = known.stream().filter(setting -> !found.contains(setting)).toList();
    boolean figure = value != null && Annotations.isFigureOrChoice(value);
    Optional<Setting> later = SettingsReader.named(label, Setting.in(Format.VERSION));
    Optional<String> meant =
        Stream.concat(
                known.stream()
                    .filter(
                        setting ->
                            Spelling.isSlip(name, setting.title())
                                && (value != null || absent.contains(setting))),
                absent.stream().filter(setting -> value != null && isNear(name, setting, figure)))
            .map(Setting::title)
            .findFirst();
    if (later.isPresent()) {
      if (figure) {
        warn(
            label,
            "%s is a setting of format 2, so here it has no part in the plan. Set Format version to 2 to switch it on.%s",
            Heading.HOW_TO_KEEP);
      }
    } else if (meant.isPresent()) {
      context
          .diagnostics()
          .error(
              label,
              "%s is not a setting.%s%s",
              Names.quoted(label),
              Spelling.didYouMean(meant),
              Heading.HOW_TO_KEEP);
    } else if ((figure || (value != null && BOUND.matcher(name).find()))
        && !Totals.isTotalWord(name)) {
      List<String> titles = absent.stream().map(Setting::title).toList();
      String subject = BOUND.matcher(name).replaceAll("");
      warn(
          label,
          "%s is not a setting, so it has no part in the plan.%s",
          Spelling.didYouMean(
                  Spelling.closest(name, titles).or(() -> Spelling.closest(subject, titles)))
              + Heading.HOW_TO_KEEP);
    } else if (value != null && value.isText() && statesMultiple(name, value)) {
      warn(
          label,
          "%s speaks of thousands or millions, but not for which columns, so every figure is taken as it stands."
              + " Put the unit after each header that it is for.%s",
          Heading.HOW_TO_KEEP);
    }
  }

  private static boolean statesMultiple(String name, Cell value) {
    Unit unit = UnitWords.read(Names.fold(Names.of(value)), Dimension.MONEY);
    return unit.multiplies()
        && (!unit.wordsLeft() || name.matches(".*(?:unit|currency|amount|figure).*"));
  }

  private void warn(Cell label, String format, String ending) {
    context.diagnostics().warn(label, format, Names.quoted(label), ending);
  }

  /** From format 2, one word of its name is enough where the row holds a figure. */
  private boolean isNear(String name, Setting setting, boolean figure) {
    int words = Spelling.words(setting.title()).size();
    boolean strict = context.isLayered() && figure;
    int shared = Spelling.sharedWords(name, setting.title());
    if (setting == Setting.YEARS || setting == Setting.GOAL) {
      // These are everyday words, as in "Financial year" and "Yearly turnover".
      return strict && List.of(name.split("\\W+", -1)).contains(Names.fold(setting.title()));
    }
    return shared >= (strict ? 1 : Math.min(2, words));
  }

  /** A setting above the header, or in a second table beside the first, would go unread. */
  private void checkOutsideTable(List<Setting> known) {
    Grid grid = table.grid();
    for (int row : grid.filledRows()) {
      for (Cell cell : grid.row(row)) {
        Cell next = grid.cell(row, cell.column() + 1);
        if (cell.isText()
            && next != null
            && (Annotations.isData(next) || Annotations.isFigureOrChoice(next))) {
          SettingsReader.named(cell, known)
              .filter(setting -> !found.contains(setting))
              .ifPresent(
                  setting ->
                      context
                          .diagnostics()
                          .error(
                              cell,
                              "%s is outside the table of settings. Move it under the headers in row %d.",
                              setting.title(),
                              table.header().row() + 1));
        }
      }
    }
  }
}
