package org.drplanner.workbook.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Edits a part as a DOM, by local names, in whatever namespace prefix the part uses. No parser here
 * reads a DTD or an external entity. A sheet that may be large is read and written a row at a time,
 * by {@link SheetXml}.
 */
public final class Xml {
  public static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  public static final String RELATIONSHIPS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /**
   * Newer JDKs count every escaped ampersand against these. With no DTD there is nothing to cap.
   */
  private static final List<String> ENTITY_LIMITS =
      List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");

  private static final String NO_DTD = "http://apache.org/xml/features/disallow-doctype-decl";

  /** Making a parser takes longer than parsing most parts. */
  private static final ThreadLocal<DocumentBuilder> PARSER =
      ThreadLocal.withInitial(Xml::newParser);

  /** One scan may run within another. */
  private static final ThreadLocal<Deque<XMLReader>> IDLE_SCANNERS =
      ThreadLocal.withInitial(ArrayDeque::new);

  /** Ends a {@link #scan} early. */
  public static final class Enough extends SAXException {
    private static final long serialVersionUID = 1L;
  }

  private Xml() {}

  /**
   * Streams a part of any size to a handler, which can end that by throwing {@link Enough} or an
   * {@link UncheckedIOException}.
   */
  public static void scan(InputStream in, ContentHandler handler) throws IOException {
    XMLReader reader = Objects.requireNonNullElseGet(IDLE_SCANNERS.get().poll(), Xml::newScanner);
    try {
      reader.setContentHandler(handler);
      reader.parse(new InputSource(in));
    } catch (Enough e) {
      // The handler has all that it wants.
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (SAXException | UnsupportedEncodingException e) {
      throw RefusedFileException.damaged(e);
    } finally {
      reader.setContentHandler(new DefaultHandler());
      IDLE_SCANNERS.get().push(reader);
    }
  }

  private static XMLReader newScanner() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(NO_DTD, true);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      for (String limit : ENTITY_LIMITS) {
        reader.setProperty(limit, "0");
      }
      reader.setErrorHandler(new DefaultHandler());
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException(e);
    }
  }

  static Document newDocument() {
    return PARSER.get().newDocument();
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
      factory.setFeature(NO_DTD, true);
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

  /** For reading attributes: an absent child is taken as one that has none. */
  public static Element childOrEmpty(Element parent, String name) {
    return child(parent, name).orElseGet(() -> create(parent, name));
  }

  /** The items of a list such as {@code sheets}; none if the list is absent. */
  public static List<Element> items(Element parent, String list) {
    return child(parent, list).map(Xml::children).orElse(List.of());
  }

  /** The elements of this name at any depth, in any namespace. */
  public static List<Element> descendants(Element parent, String name) {
    NodeList found = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, found.getLength()).mapToObj(at -> (Element) found.item(at)).toList();
  }

  public static int number(Element element, String attribute, int absent) {
    String value = element.getAttribute(attribute).strip();
    return value.isEmpty() ? absent : NumberUtils.toInt(value, absent);
  }

  /** The largest number that these elements have in the attribute, and at least 0. */
  public static int largest(List<Element> elements, String attribute) {
    return elements.stream().mapToInt(each -> number(each, attribute, 0)).reduce(0, Math::max);
  }

  /** Returns the element. */
  public static Element set(Element element, String attribute, Object value) {
    element.setAttribute(attribute, value.toString());
    return element;
  }

  /** Gives these attributes the model's values, where it has them. */
  public static void copyAttributes(Element model, Element element, String... names) {
    for (String name : names) {
      if (!model.getAttribute(name).isEmpty()) {
        element.setAttribute(name, model.getAttribute(name));
      }
    }
  }

  public static boolean isTrue(Element element, String attribute) {
    return isTrue(element.getAttribute(attribute));
  }

  /** XML has two spellings of true. */
  public static boolean isTrue(@Nullable String value) {
    return "1".equals(value) || "true".equals(value);
  }

  /** A new element in the namespace of another, which is not yet placed anywhere. */
  public static Element create(Element like, String name) {
    String prefix = like.getPrefix() == null ? "" : like.getPrefix() + ":";
    return like.getOwnerDocument().createElementNS(like.getNamespaceURI(), prefix + name);
  }

  /** A new last child. */
  public static Element append(Element parent, String name) {
    return (Element) parent.appendChild(create(parent, name));
  }

  /** Appends a copy of an element without text, from any document. */
  public static Element appendCopy(Element parent, Element original) {
    Element copy = append(parent, original.getLocalName());
    attributes(original).forEach(copy::setAttribute);
    children(original).forEach(child -> appendCopy(copy, child));
    return copy;
  }

  /**
   * The child of this name, which is made if it is absent.
   *
   * @param order the parent's children as the schema orders them, up to this one at least
   */
  public static Element ensure(Element parent, String name, List<String> order) {
    return child(parent, name).orElseGet(() -> insert(parent, name, order));
  }

  /** A new child, as {@link #ensure} makes it, whether or not there is one of this name. */
  public static Element insert(Element parent, String name, List<String> order) {
    List<String> earlier = order.subList(0, order.indexOf(name));
    Node next = parent.getFirstChild();
    for (Element sibling : children(parent)) {
      if (earlier.contains(sibling.getLocalName())) {
        next = sibling.getNextSibling();
      }
    }
    Element child = append(parent, name);
    parent.insertBefore(child, next);
    return child;
  }

  public static void remove(Element element) {
    element.getParentNode().removeChild(element);
  }

  /** The attributes that have no prefix, sorted by name. */
  public static Map<String, String> attributes(Element element) {
    Map<String, String> plain = new TreeMap<>();
    NamedNodeMap all = element.getAttributes();
    for (int index = 0; index < all.getLength(); index++) {
      if (all.item(index).getNamespaceURI() == null) {
        plain.put(all.item(index).getNodeName(), all.item(index).getNodeValue());
      }
    }
    return plain;
  }
}
