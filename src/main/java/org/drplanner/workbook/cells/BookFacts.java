package org.drplanner.workbook.cells;

import java.time.LocalDate;
import org.drplanner.workbook.cells.CellFormula.State;
import org.drplanner.workbook.file.FileKind;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;

/**
 * What the workbook's own part says about the values on its sheets.
 *
 * @param dayZero the day that dates count from
 * @param savedValues how far the formulas' saved values are to be trusted
 * @param zeroIsPlaceholder whether a formula's saved 0 stands in for a value never computed
 * @param computesOnRequest whether Excel goes on showing old values until F9 is pressed
 * @param roundsAsShown whether Excel rounds each value to what its cell shows
 */
record BookFacts(
    LocalDate dayZero,
    State savedValues,
    boolean zeroIsPlaceholder,
    boolean computesOnRequest,
    boolean roundsAsShown) {
  /** XlsxWriter saves 0 for every formula, and marks its files with this calculation id. */
  private static final String LIBRARY_CALCULATION_ID = "124519";

  static BookFacts of(SourceFile file) {
    Element workbook = file.workbook();
    Element calculation = Xml.childOrEmpty(workbook, "calcPr");
    boolean from1904 = Xml.isTrue(Xml.childOrEmpty(workbook, "workbookPr"), "date1904");
    boolean asked = Xml.isTrue(calculation, "fullCalcOnLoad");
    boolean manual = calculation.getAttribute("calcMode").equals("manual");
    boolean outOfDate =
        asked
            || isOff(calculation, "calcCompleted")
            || (manual && isOff(calculation, "calcOnSave"));
    boolean unchecked = manual || file.kind() == FileKind.XLS;
    return new BookFacts(
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30),
        outOfDate ? State.OUT_OF_DATE : unchecked ? State.UNCHECKED : State.SETTLED,
        asked && calculation.getAttribute("calcId").equals(LIBRARY_CALCULATION_ID),
        manual && !asked,
        isOff(calculation, "fullPrecision"));
  }

  private static boolean isOff(Element element, String attribute) {
    return element.hasAttribute(attribute) && !Xml.isTrue(element, attribute);
  }
}
