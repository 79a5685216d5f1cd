package org.drplanner.workbook.schema;

/** A column or a setting: a named place for one type of value. */
public sealed interface Field permits Column, Setting {
  Declaration declaration();

  /** One to three sentences, short enough for the prompt that Excel shows on a cell. */
  String help(int version);

  /** The column's header, or the setting's name. */
  default String title() {
    return declaration().title();
  }

  default ValueType type() {
    return declaration().type();
  }

  /** Whether it must be there, and filled in. */
  default boolean required(int version) {
    return version <= declaration().requiredUntil();
  }

  /** What a blank stands for, as a planner would type it; empty where it stands for none. */
  default String defaultText() {
    return declaration().defaultText();
  }

  /** The format version that brought it. In an earlier one, its name is the planner's own. */
  default int since() {
    return declaration().since();
  }

  /** Whether most planners never need it, so that a template may tuck it away. */
  default boolean rare() {
    return declaration().rare();
  }
}
