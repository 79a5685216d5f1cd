package org.drplanner.workbook.template;

import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.ValueType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidation;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidations;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STDataValidationErrorStyle;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STDataValidationOperator;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STDataValidationType;

/** The drop-downs and range checks of one sheet, which catch a slip as it is typed. */
final class Validations {
  private final CTWorksheet sheet;
  private final List<InputSheet> sheetsPresent;

  Validations(XSSFSheet sheet, List<InputSheet> sheetsPresent) {
    this.sheet = sheet.getCTWorksheet();
    this.sheetsPresent = sheetsPresent;
  }

  void allow(ValueType type, CellRangeAddress cells) {
    if (type.isNumber()) {
      allowNumbers(type, cells);
    } else if (!type.choices().isEmpty()) {
      allowChoices(type.choices(), cells);
    } else if (type == ValueType.NAME) {
      warnOfRepeats(cells);
    } else {
      // Several names in one cell are on no list, so that drop-down only offers.
      type.list().ifPresent(list -> offerNames(list, cells, type != ValueType.RESOURCE_NAMES));
    }
  }

  /** A drop-down that grows with the list. It only warns, as the list may be filled in later. */
  void offerNames(InputSheet list, CellRangeAddress cells, boolean warn) {
    if (!sheetsPresent.contains(list)) {
      return;
    }
    // Counted from the header, which outlives the deletion of any item's row.
    String header = "'" + list.title() + "'!$A$" + (TemplatePage.HEADER_ROW + 1);
    String names = "COUNTA(" + header + ":$A$" + (TemplatePage.LAST_ROW + 1) + ")-1";
    CTDataValidation check =
        add(
            STDataValidationType.LIST,
            cells,
            "OFFSET(" + header + ",1,0,MAX(1," + names + "),1)",
            "This name is not on the " + list.title() + " sheet. Pick one, or add it there too.");
    check.setErrorStyle(STDataValidationErrorStyle.WARNING);
    check.setShowErrorMessage(warn);
  }

  private void allowNumbers(ValueType type, CellRangeAddress cells) {
    switch (type) {
      case FRACTION, RATE ->
          add(STDataValidationType.DECIMAL, cells, "0", "Type a percentage from 0% to 100%.")
              .setFormula2("1");
      case WHOLE_NUMBER ->
          add(STDataValidationType.WHOLE, cells, "0", "Type a whole number, 0 or more.")
              .setOperator(STDataValidationOperator.GREATER_THAN_OR_EQUAL);
      default ->
          add(STDataValidationType.DECIMAL, cells, "0", "Type a number, 0 or more, with no unit.")
              .setOperator(STDataValidationOperator.GREATER_THAN_OR_EQUAL);
    }
  }

  // A typed list is matched by case, and the reader takes "yes" and "x" too: so only warn.
  private void allowChoices(List<String> choices, CellRangeAddress cells) {
    add(
            STDataValidationType.LIST,
            cells,
            '"' + String.join(",", choices) + '"',
            "Pick " + String.join(" or ", choices) + ", or leave the cell blank.")
        .setErrorStyle(STDataValidationErrorStyle.WARNING);
  }

  private void warnOfRepeats(CellRangeAddress cells) {
    String first = "A" + (cells.getFirstRow() + 1);
    String column = "$A$" + cells.getFirstRow() + ":$A$" + (cells.getLastRow() + 1);
    add(
            STDataValidationType.CUSTOM,
            cells,
            "COUNTIF(" + column + "," + first + ")<2",
            "This name is already on the list. Give each item a name of its own.")
        .setErrorStyle(STDataValidationErrorStyle.WARNING);
  }

  private CTDataValidation add(
      STDataValidationType.Enum type, CellRangeAddress cells, String formula, String advice) {
    CTDataValidations all =
        sheet.isSetDataValidations() ? sheet.getDataValidations() : sheet.addNewDataValidations();
    CTDataValidation check = all.addNewDataValidation();
    all.setCount(all.sizeOfDataValidationArray());
    check.setType(type);
    check.setSqref(List.of(cells.formatAsString()));
    check.setFormula1(formula);
    check.setAllowBlank(true);
    check.setShowErrorMessage(true);
    check.setErrorTitle("DRP Planner");
    check.setError(advice);
    return check;
  }
}
