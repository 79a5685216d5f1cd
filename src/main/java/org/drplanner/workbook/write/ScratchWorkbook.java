package org.drplanner.workbook.write;

import java.io.IOException;
import java.io.OutputStream;
import javax.xml.namespace.QName;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.ooxml.POIXMLRelation;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.xssf.usermodel.XSSFFactory;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlOptions;
import org.drplanner.workbook.read.CellRef;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedNames;

/** A workbook that is only ever written, and so can leave out two costly habits of POI's. */
final class ScratchWorkbook extends XSSFWorkbook {
  private final CTDefinedNames printTitles = CTDefinedNames.Factory.newInstance();

  ScratchWorkbook() {
    super(
        new XSSFFactory() {
          @Override
          public POIXMLDocumentPart newDocumentPart(POIXMLRelation kind) {
            return kind.equals(XSSFRelation.WORKSHEET)
                ? new StreamedSheet()
                : super.newDocumentPart(kind);
          }
        });
  }

  StreamedSheet addSheet(String name) {
    return (StreamedSheet) createSheet(name);
  }

  /** As {@code setRepeatingRows}, which would slow a short run by loading the formula parser. */
  void repeatRowInPrint(XSSFSheet sheet, int row) {
    CTDefinedName name = printTitles.addNewDefinedName();
    name.setName(XSSFName.BUILTIN_PRINT_TITLE);
    name.setLocalSheetId(getSheetIndex(sheet));
    name.setStringValue(
        new CellRef(sheet.getSheetName(), "$" + (row + 1) + ":$" + (row + 1)).toString());
  }

  // POI's own commit would drop the names that it did not make.
  @Override
  protected void commit() throws IOException {
    if (printTitles.sizeOfDefinedNameArray() > 0) {
      getCTWorkbook().setDefinedNames(printTitles);
    }
    XmlOptions options = new XmlOptions(POIXMLTypeLoader.DEFAULT_XML_OPTIONS);
    options.setSaveSyntheticDocumentElement(new QName(XSSFRelation.NS_SPREADSHEETML, "workbook"));
    try (OutputStream out = getPackagePart().getOutputStream()) {
      getCTWorkbook().save(out, options);
    }
  }
}
