package org.drplanner.workbook.template;

import java.math.BigDecimal;
import org.apache.poi.ss.util.CellRangeAddress;
import org.drplanner.model.Settings;
import org.drplanner.workbook.schema.Choices;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.Setting;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.TextSize;
import org.jspecify.annotations.Nullable;

/** Every setting on a row of its own, with its default filled in and its help beside it. */
final class SettingsSheet {
  private static final double HELP_WIDTH = 72;
  private static final Look HELP = Look.NOTE.lines(Look.Lines.BOX).left().indented(1);

  private SettingsSheet() {}

  static void write(TemplatePage page, Contents contents) {
    page.styleColumns(0, 0, 32, Look.PLAIN);
    page.styleColumns(1, 1, 24, Look.PLAIN);
    page.styleColumns(2, 2, HELP_WIDTH, Look.PLAIN);
    page.writeTitle();
    page.writeHint("Only Budget must be filled in.");
    page.write(TemplatePage.HEADER_ROW, 0, Column.SETTING.title(), TemplatePage.REQUIRED_HEADER);
    page.write(
        TemplatePage.HEADER_ROW,
        1,
        Column.SETTING_VALUE.title(),
        TemplatePage.REQUIRED_HEADER.right());
    page.write(TemplatePage.HEADER_ROW, 2, "What it means", TemplatePage.PALE_HEADER);
    page.setHeight(TemplatePage.HEADER_ROW, TemplatePage.HEADER_HEIGHT);
    int row = TemplatePage.HEADER_ROW;
    for (Setting setting : Setting.in(Format.PAPER)) {
      row++;
      Look look = TemplatePage.entry(setting.type(), contents.moneyFormat()).right().indented(1);
      boolean required = setting.required(Format.PAPER);
      page.write(
          row, 0, setting.title(), required ? TemplatePage.ENTRY.bold() : TemplatePage.ENTRY);
      page.write(
          row,
          1,
          required && contents.blank() ? null : valueOf(setting, contents.problem().settings()),
          required ? look.bold().fill(Palette.PALE_AMBER) : look);
      page.write(row, 2, setting.help(Format.PAPER), HELP);
      page.setHeight(
          row, Math.max(32, TextSize.height(setting.help(Format.PAPER), HELP, HELP_WIDTH)));
      page.validations().allow(setting.type(), new CellRangeAddress(row, row, 1, 1));
    }
    page.freeze(1);
  }

  private static @Nullable Object valueOf(Setting setting, Settings settings) {
    return switch (setting) {
      case BUDGET -> settings.budget();
      case RELIABILITY_FLOOR -> settings.reliabilityFloor();
      case WEIGHT_VALUE_BY_RELIABILITY -> settings.weightValueByReliability() ? "Yes" : "No";
      case ENFORCE_RECOVERY_TIMES -> settings.enforceRecoveryTimes() ? "Yes" : "No";
      case DISCOUNT_RATE -> settings.discountRate();
      case YEARLY_BUDGET -> settings.yearlyBudget();
      case TRADE_OFF_COVER ->
          switch (settings.tradeOffCover()) {
            case RECOMMENDED_EFFECTS -> "Recommended effects";
            case MUST_COVER_EFFECTS -> "Must-cover effects";
            case ALL_EFFECTS -> "All effects";
          };
      case TIME_LIMIT -> BigDecimal.valueOf(settings.timeLimit().toMillis(), 3);
      case CAPITAL_BUDGET -> settings.capitalBudget();
      case YEARS -> BigDecimal.valueOf(settings.years());
      case GOAL -> Choices.GOAL.wordFor(settings.goal());
      case ALLOW_OVERLAP -> settings.allowOverlap() ? "Yes" : "No";
      case LOSSES_ARE_MONEY -> settings.lossesAreMoney() ? "Yes" : "No";
      case ESTIMATE_ERROR -> settings.estimateError();
      case FORMAT_VERSION -> BigDecimal.valueOf(Format.PAPER);
    };
  }
}
