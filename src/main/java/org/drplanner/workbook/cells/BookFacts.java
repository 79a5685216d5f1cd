package org.drplanner.workbook.cells;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;

/**
 * What the workbook's own part says about the values on its sheets.
 *
 * @param dayZero the day that dates count from
 * @param zeroIsPlaceholder whether a formula's saved 0 stands in for a value never computed
 */
record BookFacts(LocalDate dayZero, boolean zeroIsPlaceholder, List<Element> definedNames) {
  /** XlsxWriter saves 0 for every formula, and marks its files with this calculation id. */
  private static final String LIBRARY_CALCULATION_ID = "124519";

  static BookFacts of(SourceFile file) throws IOException {
    Element workbook = file.parts().parse(file.workbookPart());
    return new BookFacts(
        file.usesDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30),
        Xml.child(workbook, "calcPr")
            .filter(calculation -> Xml.isTrue(calculation, "fullCalcOnLoad"))
            .filter(
                calculation -> calculation.getAttribute("calcId").equals(LIBRARY_CALCULATION_ID))
            .isPresent(),
        Xml.items(workbook, "definedNames"));
  }
}
