package org.drplanner.workbook.template;

import org.apache.poi.ss.util.CellRangeAddress;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Setting;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.template.Design.Prominence;

/** Every setting on a row of its own, with its default filled in and its help beside it. */
final class SettingsSheet {
  private static final double HELP_WIDTH = 72;
  private static final Look HELP = Look.NOTE.lines(Look.Lines.BOX).left().indented(1);

  private SettingsSheet() {}

  static void write(TemplatePage page, Contents contents) {
    Design design = contents.design();
    page.cells().addColumns(1, 32, Look.PLAIN);
    page.cells().addColumns(1, 24, Look.PLAIN);
    page.cells().addColumns(1, HELP_WIDTH, Look.PLAIN);
    page.writeTitle();
    page.writeHint(design.settingsHint());
    page.write(TemplatePage.HEADER_ROW, 0, Column.SETTING.title(), TemplatePage.REQUIRED_HEADER);
    page.write(
        TemplatePage.HEADER_ROW,
        1,
        Column.SETTING_VALUE.title(),
        TemplatePage.REQUIRED_HEADER.right());
    page.write(TemplatePage.HEADER_ROW, 2, "What it means", TemplatePage.PALE_HEADER);
    int row = TemplatePage.HEADER_ROW;
    for (Setting setting : design.settings()) {
      row++;
      Prominence prominence = design.prominenceOf(setting);
      Look name =
          switch (prominence) {
            case FILL_IN -> TemplatePage.ENTRY.bold();
            case USUAL -> TemplatePage.ENTRY;
            case RARE -> TemplatePage.greyed(TemplatePage.ENTRY);
          };
      Look entry = page.lookOf(setting.type()).right().indented(1);
      Look value =
          switch (prominence) {
            case FILL_IN -> entry.bold().fill(Palette.PALE_AMBER);
            case USUAL -> entry;
            case RARE -> TemplatePage.greyed(entry);
          };
      page.write(row, 0, setting.title(), name);
      page.write(row, 1, setting.valueIn(contents.problem().settings(), design.version()), value);
      page.cells().growRow(row, 32);
      page.fit(
          row,
          2,
          design.help(setting),
          prominence == Prominence.RARE ? TemplatePage.greyed(HELP) : HELP);
      page.validations().allow(setting.type(), new CellRangeAddress(row, row, 1, 1));
    }
    page.freeze(1);
    page.cells().sheet().getPrintSetup().setFitHeight((short) 1);
  }
}
