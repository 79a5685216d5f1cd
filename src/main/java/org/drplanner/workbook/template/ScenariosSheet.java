package org.drplanner.workbook.template;

import java.util.List;
import java.util.Set;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.style.Book;
import org.drplanner.workbook.style.Look;

/**
 * Each row names an input, by three drop-downs, and each further column is a scenario. The worked
 * example stands in the help above the header, where it is never read as a scenario.
 */
final class ScenariosSheet extends TemplatePage {
  private static final int SCENARIOS_READY = 5;
  private static final double[] INPUT_WIDTHS = {22, 32, 22};
  private static final double SCENARIO_WIDTH = 18;
  private static final Look EXAMPLE = HELP.size(10).italic();
  private static final Look FIGURE = ENTRY.right();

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

  private final List<Column> inputColumns;
  private final List<String> scenarios;

  ScenariosSheet(Book book, Contents contents) {
    super(book, InputSheet.SCENARIOS, contents);
    inputColumns = contents.columns(InputSheet.SCENARIOS);
    scenarios = contents.whatIfs().stream().map(WhatIf::scenario).distinct().toList();
  }

  @Override
  void write() {
    int first = inputColumns.size();
    int last = first + Math.max(SCENARIOS_READY, scenarios.size()) - 1;
    for (int column = 0; column < first; column++) {
      page.addColumns(1, INPUT_WIDTHS[column], ENTRY);
      Column field = inputColumns.get(column);
      set(HEADER_ROW, column, field.title(), headerLook(field));
    }
    page.addColumns(last - first + 1, SCENARIO_WIDTH, FIGURE);
    for (int i = 0; first + i <= last; i++) {
      String name = i < scenarios.size() ? scenarios.get(i) : "";
      fit(HEADER_ROW, first + i, name, PALE_HEADER.right());
    }
    writeTitle();
    for (int column = 0; column <= last; column++) {
      String lines = column < EXAMPLE_COLUMNS.size() ? EXAMPLE_COLUMNS.get(column) : "";
      fit(HELP_ROW, column, lines, column < first ? EXAMPLE : EXAMPLE.right());
    }
    writeWhatIfs(first);
    addDropDowns();
    freeze(0);
  }

  private void writeWhatIfs(int firstScenario) {
    List<WhatIf.Input> inputs = contents.whatIfs().stream().map(WhatIf::input).distinct().toList();
    for (int i = 0; i < inputs.size(); i++) {
      WhatIf.Input cell = inputs.get(i);
      set(FIRST_ROW + i, 0, cell.sheet().title(), ENTRY);
      set(FIRST_ROW + i, 1, cell.item(), ENTRY);
      if (!cell.column().isEmpty()) {
        set(FIRST_ROW + i, 2, cell.column(), ENTRY);
      }
    }
    for (WhatIf change : contents.whatIfs()) {
      set(
          FIRST_ROW + inputs.indexOf(change.input()),
          firstScenario + scenarios.indexOf(change.scenario()),
          change.value(),
          FIGURE);
    }
  }

  private void addDropDowns() {
    List<String> sheets =
        contents.sheets().stream()
            .filter(sheet -> !NOT_OFFERED.contains(sheet))
            .map(InputSheet::title)
            .toList();
    validations.offer(sheets, cellsOf(0));
    validations.offerItemsOfNamedSheet(cellsOf(1));
    validations.offerColumnsOfNamedSheet(cellsOf(2));
  }
}
