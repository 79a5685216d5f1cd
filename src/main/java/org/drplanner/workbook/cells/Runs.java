package org.drplanner.workbook.cells;

import java.util.EnumSet;
import java.util.Set;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.file.Xml;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/**
 * Follows the runs of one text as they are parsed. POI joins them, so that 2400 with a raised
 * footnote mark 1 becomes 24001; this notes where that has happened.
 */
final class Runs {
  /** Excel's longest text, with every character escaped. */
  static final int LONGEST_STORED = CellText.LONGEST * 7;

  /** What the fonts of a text's runs do to its meaning, from the least to the most. */
  enum Look {
    PLAIN,
    PARTLY_STRUCK,
    /** Digits in the cell's own font run into digits that are neither struck out nor raised. */
    JOINED_IF_CELL_IS_STRUCK,
    JOINED
  }

  private enum Face {
    OF_THE_CELL,
    PLAIN,
    STRUCK,
    RAISED_OR_LOWERED
  }

  private static final Set<Face> UNMARKED = EnumSet.of(Face.OF_THE_CELL, Face.PLAIN);

  private Look look = Look.PLAIN;
  private Face face = Face.OF_THE_CELL;
  private @Nullable Face lastDigit;
  private boolean phonetic;
  private boolean open;
  private int length;

  /** Decodes Excel's own escapes, such as _x000D_ for a carriage return. */
  static String decode(String stored) {
    return stored.contains("_x") ? new XSSFRichTextString(stored).getString() : stored;
  }

  void clear() {
    look = Look.PLAIN;
    face = Face.OF_THE_CELL;
    lastDigit = null;
    length = 0;
  }

  void start(String element, Attributes attributes) {
    switch (element) {
      case "v", "t" -> open = !phonetic;
      case "rPh" -> phonetic = true;
      case "r" -> face = Face.OF_THE_CELL;
      case "rPr" -> face = Face.PLAIN;
      case "strike" -> {
        String value = attributes.getValue("val");
        face = value == null || Xml.isTrue(value) ? Face.STRUCK : face;
      }
      case "vertAlign" ->
          face = "baseline".equals(attributes.getValue("val")) ? face : Face.RAISED_OR_LOWERED;
      default -> {}
    }
  }

  void end(String element) {
    open = false;
    phonetic &= !element.equals("rPh");
  }

  /** Whether these characters count: not a Japanese phonetic guide, nor far past the limit. */
  boolean take(char[] text, int start, int count) {
    if (!open || length > LONGEST_STORED) {
      return false;
    }
    length += count;
    for (int at = start; at < start + count; at++) {
      if (face == Face.STRUCK && !Character.isWhitespace(text[at])) {
        note(Look.PARTLY_STRUCK);
      }
      if (Character.isDigit(text[at])) {
        if (lastDigit != null && lastDigit != face) {
          boolean plain = EnumSet.of(lastDigit, face).equals(UNMARKED);
          note(plain ? Look.JOINED_IF_CELL_IS_STRUCK : Look.JOINED);
        }
        lastDigit = face;
      } else if (Character.isLetter(text[at])) {
        lastDigit = null;
      }
    }
    return true;
  }

  private void note(Look found) {
    look = ObjectUtils.max(look, found);
  }

  Look look() {
    return look;
  }
}
