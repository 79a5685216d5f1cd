package org.drplanner.workbook.style;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.xmlbeans.XmlException;

/** Loads the classes that POI writes XML with. The reader uses none, so both can run at once. */
public final class XmlWarmUp {
  private XmlWarmUp() {}

  public static void run() throws IOException, OpenXML4JException, XmlException {
    new StylesTable().writeTo(OutputStream.nullOutputStream());
    try (OPCPackage empty = OPCPackage.create(OutputStream.nullOutputStream())) {
      new POIXMLProperties(empty).commit();
    }
  }
}
