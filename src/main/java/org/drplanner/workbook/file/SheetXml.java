package org.drplanner.workbook.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.BiConsumer;
import javax.xml.XMLConstants;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Result;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.StringUtils;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** Reads and writes a worksheet as a DOM whose rows are never in memory together. */
public final class SheetXml {
  /** Produces a sheet's rows, in order. */
  public interface Rows {
    void writeTo(IOConsumer<Element> out) throws IOException;
  }

  private SheetXml() {}

  /** Hands over each row as it is read, and returns the root, whose {@code sheetData} is empty. */
  public static Element read(InputStream in, IOConsumer<Element> rows) throws IOException {
    Document document = Xml.newDocument();
    XMLFilterImpl filter =
        new XMLFilterImpl() {
          @Override
          public void endElement(String uri, String name, String tag) throws SAXException {
            super.endElement(uri, name, tag);
            if (name.equals("row")
                && document.getDocumentElement().getLastChild() instanceof Element data
                && isSheetData(data)) {
              Element row = (Element) data.getLastChild();
              data.setTextContent("");
              Uncheck.accept(rows, row);
            }
          }
        };
    filter.setContentHandler(copierTo(new DOMResult(document)));
    Xml.scan(in, filter);
    return document.getDocumentElement();
  }

  /** Writes the sheet with these rows in its {@code sheetData}. They may be of any document. */
  public static void write(Element root, Rows rows, OutputStream out) throws IOException {
    ContentHandler writer = copierTo(new StreamResult(out));
    try {
      writer.startDocument();
      write(root, rows, writer);
      writer.endDocument();
    } catch (SAXException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Copies a sheet in one pass. The change gets each element's local name and its attributes. */
  public static void changeAttributes(
      InputStream in, BiConsumer<String, AttributesImpl> change, OutputStream out)
      throws IOException {
    XMLFilterImpl filter =
        new XMLFilterImpl() {
          @Override
          public void startElement(String uri, String name, String tag, Attributes attributes)
              throws SAXException {
            AttributesImpl changed = new AttributesImpl(attributes);
            change.accept(name, changed);
            super.startElement(uri, name, tag, changed);
          }
        };
    filter.setContentHandler(copierTo(new StreamResult(out)));
    Xml.scan(in, filter);
  }

  private static void write(Element element, Rows rows, ContentHandler writer) throws IOException {
    try {
      start(element, writer);
      for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
        if (node instanceof Element child) {
          write(child, rows, writer);
        } else if (node instanceof Text text) {
          writer.characters(text.getData().toCharArray(), 0, text.getLength());
        }
      }
      if (isSheetData(element)) {
        rows.writeTo(row -> write(row, rows, writer));
      }
      writer.endElement(element.getNamespaceURI(), element.getLocalName(), element.getTagName());
    } catch (SAXException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static boolean isSheetData(Element element) {
    return element.getLocalName().equals("sheetData")
        && element.getParentNode() instanceof Element parent
        && parent.getLocalName().equals("worksheet");
  }

  private static void start(Element element, ContentHandler writer) throws SAXException {
    AttributesImpl attributes = new AttributesImpl();
    NamedNodeMap all = element.getAttributes();
    for (int index = 0; index < all.getLength(); index++) {
      Node attribute = all.item(index);
      String name = attribute.getNodeName();
      if (XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
        writer.startPrefixMapping(StringUtils.substringAfter(name, ':'), attribute.getNodeValue());
      } else {
        attributes.addAttribute("", name, name, "CDATA", attribute.getNodeValue());
      }
    }
    writer.startElement(
        element.getNamespaceURI(), element.getLocalName(), element.getTagName(), attributes);
  }

  private static TransformerHandler copierTo(Result result) {
    try {
      TransformerHandler copier =
          ((SAXTransformerFactory) TransformerFactory.newDefaultInstance()).newTransformerHandler();
      copier.getTransformer().setOutputProperty(OutputKeys.METHOD, "xml");
      copier.getTransformer().setOutputProperty(OutputKeys.STANDALONE, "yes");
      copier.setResult(result);
      return copier;
    } catch (TransformerConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
