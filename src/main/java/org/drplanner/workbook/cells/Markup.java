package org.drplanner.workbook.cells;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.drplanner.workbook.file.Xml;

/** Steps through spreadsheet XML by local names, so that prefixes make no difference. */
final class Markup {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** Excel's longest text, with every character escaped. */
  private static final int LONGEST_TEXT = 32_767 * 7;

  private Markup() {}

  /** Moves to the next child of the current element, or to that element's end. */
  static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    int event;
    do {
      event = xml.next();
    } while (event != START_ELEMENT && event != END_ELEMENT);
    return event == START_ELEMENT;
  }

  /** Moves from an element's start to its end. */
  static void skip(XMLStreamReader xml) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild(xml) ? 1 : -1;
    }
  }

  /** Empty if it is absent. */
  static String attribute(XMLStreamReader xml, String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  static int integer(XMLStreamReader xml, String name, int absent) {
    String value = attribute(xml, name);
    return value.isEmpty() ? absent : Integer.parseInt(value.strip());
  }

  static boolean isTrue(XMLStreamReader xml, String name) {
    return Xml.isTrue(attribute(xml, name));
  }

  /** Adds the content of an element that has no children. */
  static void appendText(XMLStreamReader xml, StringBuilder text) throws XMLStreamException {
    for (int event = xml.next(); event != END_ELEMENT; event = xml.next()) {
      if (event == CHARACTERS || event == CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
      if (event == START_ELEMENT || text.length() > LONGEST_TEXT) {
        throw new XMLStreamException("Not the content of a cell", xml.getLocation());
      }
    }
  }

  /** Adds the runs of a string, without the phonetic guides that Japanese text carries. */
  static void appendRuns(XMLStreamReader xml, StringBuilder text) throws XMLStreamException {
    boolean inRun = false;
    while (true) {
      if (!nextChild(xml)) {
        if (!inRun) {
          return;
        }
        inRun = false;
      } else if (xml.getLocalName().equals("t")) {
        appendText(xml, text);
      } else if (xml.getLocalName().equals("r") && !inRun) {
        inRun = true;
      } else {
        skip(xml);
      }
    }
  }

  /** Decodes Excel's own escapes, such as _x000D_ for a carriage return. */
  static String unescape(CharSequence escaped) {
    String text = escaped.toString();
    return text.contains("_x")
        ? ESCAPE.matcher(text).replaceAll(code -> character(code.group(1)))
        : text;
  }

  private static String character(String hex) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex, 16)));
  }
}
