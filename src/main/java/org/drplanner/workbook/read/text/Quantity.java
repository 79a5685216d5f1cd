package org.drplanner.workbook.read.text;

/**
 * What the figures of one column, setting or matrix stand for.
 *
 * @param meaning completes "It is read as …"
 * @param synonyms a pattern for the other names that planners give it; may be empty
 * @param opposites a pattern for words that turn its meaning round; may be empty
 */
public record Quantity(
    String title, Dimension dimension, String meaning, String synonyms, String opposites) {
  public Quantity readAs(String words) {
    return new Quantity(title, dimension, words, synonyms, opposites);
  }

  public Quantity alsoCalled(String pattern) {
    return new Quantity(title, dimension, meaning, pattern, opposites);
  }

  public Quantity unlike(String pattern) {
    return new Quantity(title, dimension, meaning, synonyms, pattern);
  }

  /** Whether a folded text has its title or one of its other names. */
  public boolean isNamedIn(String text) {
    return text.contains(Names.fold(title)) || hasSynonymIn(text);
  }

  public boolean hasSynonymIn(String text) {
    return !synonyms.isEmpty() && Words.pattern(synonyms).matcher(text).find();
  }

  /** A folded text without the words that only name it again. */
  String withoutNames(String text) {
    String rest = text.replace(Names.fold(title), " ");
    return synonyms.isEmpty() ? rest : Words.pattern(synonyms).matcher(rest).replaceAll(" ");
  }
}
