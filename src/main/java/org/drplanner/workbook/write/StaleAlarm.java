package org.drplanner.workbook.write;

import java.util.List;
import org.drplanner.workbook.file.Stamp;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.OutOfDate;
import org.drplanner.workbook.style.Page;
import org.drplanner.workbook.style.Palette;

/**
 * Makes each result sheet say by itself that the inputs have changed: its title turns into a red
 * warning, and the rest fades. The formulas that watch the inputs lie on a hidden sheet. A title
 * finds that sheet by its name alone, so a result sheet that is copied to another workbook takes
 * neither the inputs nor a link with it.
 *
 * @param sheet the name of the hidden sheet
 * @param checks formulas that are 0 while the inputs are as they were read
 */
record StaleAlarm(String sheet, List<String> checks) {
  private static final String WARNING =
      OutOfDate.TITLE_START + ": inputs changed. Save and solve again.";
  private static final String NOTE =
      "These formulas notice a change to your inputs, and mark the results as out of date.";

  /** Fills the hidden sheet. */
  void writeChecks(Page page) {
    page.addColumn(NOTE.length());
    String formula =
        "IF(IFERROR(SUM(A3:A" + (checks.size() + 2) + "),1)=0,\"" + code() + "\",\"Changed\")";
    page.set(0, 0, Entry.formula(formula, code(), Look.PLAIN));
    page.set(1, 0, Entry.of(NOTE, Look.PLAIN));
    for (int i = 0; i < checks.size(); i++) {
      page.set(i + 2, 0, Entry.of(0, Look.PLAIN).computedBy(checks.get(i)));
    }
    page.sheet()
        .getWorkbook()
        .setSheetHidden(page.sheet().getWorkbook().getSheetIndex(sheet), true);
  }

  /** The same content, with the alarm in its title. */
  ResultSheet.Content over(ResultSheet.Content content) {
    return page -> {
      content.write(page);
      addTo(page);
    };
  }

  private void addTo(Page page) {
    String title = page.text(0, 0);
    String formula =
        "IF(IFERROR(INDIRECT(ADDRESS(1,1,1,1,\"%s\")),\"%2$s\")=\"%2$s\",\"%3$s\",\"%4$s\")"
            .formatted(sheet, code(), title.replace("\"", "\"\""), WARNING);
    page.set(0, 0, Entry.formula(formula, title, Look.TITLE));
    page.recolourIf(OutOfDate.CONDITION, 0, 0, Look.PLAIN.ink(Palette.WHITE).fill(Palette.RED));
    page.recolourIf(OutOfDate.CONDITION, 1, page.rows() - 1, OutOfDate.FADED);
  }

  /** It differs for other inputs, so the user's copy of a sheet stays out of date after a run. */
  private String code() {
    return Stamp.of(String.join("", checks)).code();
  }
}
