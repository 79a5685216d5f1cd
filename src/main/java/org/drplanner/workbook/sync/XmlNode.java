package org.drplanner.workbook.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.function.IOConsumer;
import org.drplanner.workbook.file.Xml;
import org.jspecify.annotations.Nullable;

/**
 * An element that is written back with the prefixes, attributes and text that it was read with.
 * Unlike a DOM's, its content can be produced while it is written, so a sheet's rows need never be
 * in memory together.
 */
final class XmlNode {
  private final String prefix;
  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<XmlNode> children = new ArrayList<>();
  private String text = "";
  private @Nullable IOConsumer<Writer> streamed;

  private XmlNode(@Nullable String prefix, String name) {
    this.prefix = Objects.requireNonNullElse(prefix, "");
    this.name = name;
  }

  /** The start tag at which the reader stands. */
  static XmlNode at(XMLStreamReader xml) {
    XmlNode node = new XmlNode(xml.getPrefix(), xml.getLocalName());
    for (int i = 0; i < xml.getNamespaceCount(); i++) {
      String declared = Objects.requireNonNullElse(xml.getNamespacePrefix(i), "");
      node.set(
          declared.isEmpty() ? "xmlns" : "xmlns:" + declared,
          Objects.requireNonNullElse(xml.getNamespaceURI(i), ""));
    }
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      node.set(
          qualified(xml.getAttributePrefix(i), xml.getAttributeLocalName(i)),
          xml.getAttributeValue(i));
    }
    return node;
  }

  /** A new element in this one's namespace, which is not yet anywhere. */
  XmlNode make(String localName) {
    return new XmlNode(prefix, localName);
  }

  /** A new last child. */
  XmlNode add(String localName) {
    XmlNode child = make(localName);
    children.add(child);
    return child;
  }

  XmlNode copyOfTag() {
    XmlNode copy = make(name);
    copy.attributes.putAll(attributes);
    return copy;
  }

  boolean is(String localName) {
    return name.equals(localName);
  }

  /** The list itself, to read or change. */
  List<XmlNode> children() {
    return children;
  }

  Optional<XmlNode> child(String localName) {
    return children.stream().filter(child -> child.is(localName)).findFirst();
  }

  /** The elements of this name at any depth. */
  List<XmlNode> all(String localName) {
    List<XmlNode> found = new ArrayList<>();
    for (XmlNode child : children) {
      found.addAll(child.is(localName) ? List.of(child) : child.all(localName));
    }
    return found;
  }

  /** Empty if the attribute is absent. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  int number(String attribute, int absent) {
    return get(attribute).isBlank() ? absent : Integer.parseInt(get(attribute).strip());
  }

  boolean isTrue(String attribute) {
    return Xml.isTrue(get(attribute));
  }

  XmlNode set(String attribute, Object value) {
    attributes.put(attribute, value.toString());
    return this;
  }

  void unset(String attribute) {
    attributes.remove(attribute);
  }

  /** Gives these attributes the model's values, where it has them. */
  void copy(XmlNode model, String... names) {
    for (String attribute : names) {
      if (!model.get(attribute).isEmpty()) {
        set(attribute, model.get(attribute));
      }
    }
  }

  String text() {
    return text;
  }

  void setText(String content) {
    text = content;
  }

  void stream(IOConsumer<Writer> content) {
    streamed = content;
  }

  void writePart(OutputStream bytes) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
    write(out);
    out.flush();
  }

  void write(Writer out) throws IOException {
    String tag = qualified(prefix, name);
    out.append('<').append(tag);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      out.append(' ').append(attribute.getKey()).append("=\"");
      escape(attribute.getValue(), "<>&\"\r\n\t", out);
      out.append('"');
    }
    if (text.isEmpty() && children.isEmpty() && streamed == null) {
      out.append("/>");
      return;
    }
    out.append('>');
    escape(text, "<>&\r", out);
    for (XmlNode child : children) {
      child.write(out);
    }
    if (streamed != null) {
      streamed.accept(out);
    }
    out.append("</").append(tag).append('>');
  }

  // The JDK's stream writer leaves line breaks bare, and the next parser would change them.
  private static void escape(String text, String special, Writer out) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (special.indexOf(character) < 0) {
        out.write(character);
      } else {
        out.write("&#" + (int) character + ";");
      }
    }
  }

  private static String qualified(@Nullable String prefix, String name) {
    return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
  }
}
