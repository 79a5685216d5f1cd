package org.drplanner.workbook.schema;

/** A column or a setting: a named place for one type of value. */
public sealed interface Field permits Column, Setting {
  /** The column's header, or the setting's name. */
  String title();

  ValueType type();

  /** Whether it must be there, and filled in. */
  boolean required();

  /** What a blank stands for, as a planner would type it; empty where it stands for none. */
  String defaultText();

  /** One or two sentences, short enough for the prompt that Excel shows on a cell. */
  String help();
}
