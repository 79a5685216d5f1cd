package org.drplanner.workbook.sync;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.function.IOConsumer;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.RefusedFileException;
import org.drplanner.workbook.file.Xml;

/** Reads a part into {@link XmlNode}s. A sheet's rows are handed over one by one, and not kept. */
final class PartReader {
  private final XMLStreamReader xml;
  private final IOConsumer<SheetRow> rows;
  private int lastRow = -1;

  private PartReader(XMLStreamReader xml, IOConsumer<SheetRow> rows) {
    this.xml = xml;
    this.rows = rows;
  }

  /** Returns the root, in which {@code sheetData} is empty. */
  static XmlNode read(Parts parts, String part, IOConsumer<SheetRow> rows) throws IOException {
    try (InputStream in = parts.open(part)) {
      XMLStreamReader xml = Xml.reader(in);
      xml.nextTag();
      return new PartReader(xml, rows).element();
    } catch (XMLStreamException e) {
      throw RefusedFileException.damaged(e);
    }
  }

  private XmlNode element() throws XMLStreamException, IOException {
    XmlNode node = XmlNode.at(xml);
    StringBuilder text = new StringBuilder();
    boolean leaf = true;
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        leaf = false;
        adopt(node, element());
      } else if (leaf && (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA)) {
        text.append(xml.getText());
      }
    }
    // The format has no mixed content: text between elements is only indentation.
    node.setText(leaf && !node.is("sheetData") ? text.toString() : "");
    return node;
  }

  private void adopt(XmlNode parent, XmlNode child) throws IOException {
    if (parent.is("sheetData") && child.is("row")) {
      lastRow = child.number("r", lastRow + 2) - 1;
      rows.accept(new SheetRow(child, lastRow));
    } else {
      parent.children().add(child);
    }
  }
}
