package org.drplanner.workbook.template;

import static org.drplanner.workbook.template.TemplatePage.FIRST_ROW;
import static org.drplanner.workbook.template.TemplatePage.HEADER_ROW;
import static org.drplanner.workbook.template.TemplatePage.HELP_ROW;

import java.util.List;
import java.util.Set;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.style.Look;

/**
 * Each row names an input, by three drop-downs, and each further column is a scenario. The worked
 * example stands in the help above the header, where it is never read as a scenario.
 */
final class ScenariosSheet {
  private static final int SCENARIOS_READY = 5;
  private static final double[] INPUT_WIDTHS = {22, 32, 22};
  private static final double SCENARIO_WIDTH = 18;
  private static final Look EXAMPLE = TemplatePage.HELP.size(10).italic();
  private static final Look FIGURE = TemplatePage.ENTRY.right();

  /** Column by column. No line may be so long that it wraps, or the lines would not stay level. */
  private static final List<String> EXAMPLE_COLUMNS =
      List.of(
          "For example:\nSettings\nDisasters\nSubplans",
          "\nBudget\nRansomware\nHot site",
          "\n\nLikelihood\nDecision",
          "Lean year\n150000\n\nForbid",
          "More attacks\n\n1 in 3\n");

  /** Their rows have no names of their own, or hold no input. */
  private static final Set<InputSheet> NOT_OFFERED =
      Set.of(InputSheet.SCENARIOS, InputSheet.SCALES, InputSheet.VENDOR_CUSTOMERS);

  private final TemplatePage page;
  private final Contents contents;
  private final List<Column> inputColumns;
  private final List<String> scenarios;

  ScenariosSheet(TemplatePage page, Contents contents) {
    this.page = page;
    this.contents = contents;
    inputColumns = contents.columns(InputSheet.SCENARIOS);
    scenarios = contents.whatIfs().stream().map(WhatIf::scenario).distinct().toList();
  }

  void write() {
    int first = inputColumns.size();
    int last = first + Math.max(SCENARIOS_READY, scenarios.size()) - 1;
    for (int column = 0; column < first; column++) {
      page.cells().addColumns(1, INPUT_WIDTHS[column], TemplatePage.ENTRY);
      Column input = inputColumns.get(column);
      page.write(HEADER_ROW, column, input.title(), page.headerLook(input));
    }
    page.cells().addColumns(last - first + 1, SCENARIO_WIDTH, FIGURE);
    for (int i = 0; first + i <= last; i++) {
      String name = i < scenarios.size() ? scenarios.get(i) : "";
      page.fit(HEADER_ROW, first + i, name, TemplatePage.PALE_HEADER.right());
    }
    page.writeTitle();
    for (int column = 0; column <= last; column++) {
      String lines = column < EXAMPLE_COLUMNS.size() ? EXAMPLE_COLUMNS.get(column) : "";
      page.fit(HELP_ROW, column, lines, column < first ? EXAMPLE : EXAMPLE.right());
    }
    writeWhatIfs(first);
    addDropDowns();
    page.freeze(0);
  }

  private void writeWhatIfs(int firstScenario) {
    List<WhatIf.Input> inputs = contents.whatIfs().stream().map(WhatIf::input).distinct().toList();
    for (int i = 0; i < inputs.size(); i++) {
      WhatIf.Input input = inputs.get(i);
      page.write(FIRST_ROW + i, 0, input.sheet().title(), TemplatePage.ENTRY);
      page.write(FIRST_ROW + i, 1, input.item(), TemplatePage.ENTRY);
      if (!input.column().isEmpty()) {
        page.write(FIRST_ROW + i, 2, input.column(), TemplatePage.ENTRY);
      }
    }
    for (WhatIf change : contents.whatIfs()) {
      page.write(
          FIRST_ROW + inputs.indexOf(change.input()),
          firstScenario + scenarios.indexOf(change.scenario()),
          change.value(),
          FIGURE);
    }
  }

  private void addDropDowns() {
    Validations validations = page.validations();
    List<String> sheets =
        contents.sheets().stream()
            .filter(sheet -> !NOT_OFFERED.contains(sheet))
            .map(InputSheet::title)
            .toList();
    validations.offer(sheets, TemplatePage.cellsOf(0));
    validations.offerItemsOfNamedSheet(TemplatePage.cellsOf(1));
    validations.offerColumnsOfNamedSheet(TemplatePage.cellsOf(2));
  }
}
