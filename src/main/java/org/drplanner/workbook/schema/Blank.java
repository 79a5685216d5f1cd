package org.drplanner.workbook.schema;

/** What a blank cell stands for. */
record Blank(boolean refused, String text) {
  static final Blank REFUSED = new Blank(true, "");
  static final Blank NONE = new Blank(false, "");

  static Blank means(String text) {
    return new Blank(false, text);
  }
}
