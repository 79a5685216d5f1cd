package org.drplanner.workbook.save;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Adds to a part's XML in that part's own manner, whatever namespace prefix it uses. */
final class Elements {
  private Elements() {}

  /** A new last child. */
  static Element append(Element parent, String name) {
    String prefix = parent.getPrefix() == null ? "" : parent.getPrefix() + ":";
    Element child =
        parent.getOwnerDocument().createElementNS(parent.getNamespaceURI(), prefix + name);
    parent.appendChild(child);
    return child;
  }

  /** Appends a copy of an element without text, from any document. */
  static Element appendCopy(Element parent, Element original) {
    Element copy = append(parent, original.getLocalName());
    attributes(original).forEach(copy::setAttribute);
    Xml.children(original).forEach(child -> appendCopy(copy, child));
    return copy;
  }

  /**
   * The child of this name, which is made if it is absent.
   *
   * @param order the parent's children as the schema orders them, up to this one at least
   */
  static Element ensure(Element parent, String name, List<String> order) {
    return Xml.child(parent, name).orElseGet(() -> insert(parent, name, order));
  }

  private static Element insert(Element parent, String name, List<String> order) {
    List<String> earlier = order.subList(0, order.indexOf(name));
    Node next = parent.getFirstChild();
    for (Element sibling : Xml.children(parent)) {
      if (earlier.contains(sibling.getLocalName())) {
        next = sibling.getNextSibling();
      }
    }
    Element child = append(parent, name);
    parent.insertBefore(child, next);
    return child;
  }

  static void remove(Element element) {
    element.getParentNode().removeChild(element);
  }

  /** The attributes that have no prefix, sorted by name. */
  static Map<String, String> attributes(Element element) {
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
