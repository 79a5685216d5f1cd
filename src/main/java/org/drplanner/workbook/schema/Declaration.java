package org.drplanner.workbook.schema;

/**
 * What the schema says of a column or a setting, apart from its help.
 *
 * @param requiredUntil the last format version in which it must be filled in; 0 if in none
 * @param defaultText what a blank stands for; empty where it stands for none
 * @param since the format version that brought it
 * @param rare whether most planners never need it
 */
public record Declaration(
    String title, ValueType type, int requiredUntil, String defaultText, int since, boolean rare) {

  static Declaration mandatory(String title, ValueType type) {
    return new Declaration(title, type, Integer.MAX_VALUE, "", Format.PAPER, false);
  }

  static Declaration optional(String title, ValueType type) {
    return optional(title, type, "");
  }

  static Declaration optional(String title, ValueType type, String defaultText) {
    return new Declaration(title, type, 0, defaultText, Format.PAPER, false);
  }

  Declaration fromFormat2() {
    return new Declaration(title, type, requiredUntil, defaultText, Format.LAYERED, rare);
  }

  Declaration requiredInFormat1() {
    return new Declaration(title, type, Format.PAPER, defaultText, since, rare);
  }

  Declaration rarelyUsed() {
    return new Declaration(title, type, requiredUntil, defaultText, since, true);
  }
}
