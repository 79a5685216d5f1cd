package org.drplanner.workbook.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's XML tools, set up never to read a DTD or an external entity. */
public final class Xml {
  public static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  public static final String RELATIONSHIPS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /**
   * Newer JDKs count every escaped ampersand against these. With no DTD there is nothing to cap.
   */
  private static final List<String> ENTITY_LIMITS =
      List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");

  /** Making a parser takes longer than parsing most parts. */
  private static final ThreadLocal<DocumentBuilder> PARSER =
      ThreadLocal.withInitial(Xml::newParser);

  private Xml() {}

  /** For parts that may be large. */
  public static XMLStreamReader reader(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    ENTITY_LIMITS.forEach(limit -> factory.setProperty(limit, "0"));
    return factory.createXMLStreamReader(in);
  }

  /** The root element of a small part. */
  public static Element parse(InputStream in) throws IOException {
    try {
      return PARSER.get().parse(in).getDocumentElement();
    } catch (SAXException | UnsupportedEncodingException e) {
      throw RefusedFileException.damaged(e);
    }
  }

  private static DocumentBuilder newParser() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      ENTITY_LIMITS.forEach(limit -> factory.setAttribute(limit, "0"));
      DocumentBuilder parser = factory.newDocumentBuilder();
      // The parser's own handler prints to standard error.
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A whole part, in UTF-8. */
  public static byte[] toBytes(Element root) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
      transformer.setOutputProperty(OutputKeys.STANDALONE, "yes");
      transformer.transform(new DOMSource(root), new StreamResult(out));
      return out.toByteArray();
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
  }

  public static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }

  public static Optional<Element> child(Element parent, String name) {
    return children(parent).stream().filter(e -> name.equals(e.getLocalName())).findFirst();
  }

  /** The items of a list such as {@code sheets}; none if the list is absent. */
  public static List<Element> items(Element parent, String list) {
    return child(parent, list).map(Xml::children).orElse(List.of());
  }

  public static boolean isTrue(Element element, String attribute) {
    return isTrue(element.getAttribute(attribute));
  }

  /** XML has two spellings of true. */
  public static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }
}
