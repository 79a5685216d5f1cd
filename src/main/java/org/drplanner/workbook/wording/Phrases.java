package org.drplanner.workbook.wording;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.style.Figure;

/** Names, counts and lists as they stand in a sentence. */
public final class Phrases {
  private static final int LONGEST_NAME = 120;
  private static final int NAMES_IN_A_SENTENCE = 4;

  private Phrases() {}

  /** As the reader's messages quote it. */
  public static String quoted(String name) {
    return Names.quoted(name);
  }

  /** Such as "1 subplan" or "1,200 subplans". */
  public static String count(long number, String noun) {
    return Figure.count(number)
        + " "
        + noun
        + (number == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
  }

  /** A sentence with a space after it, such as "Needs A; B. "; nothing if the list is empty. */
  public static String labelled(String label, String list) {
    return list.isEmpty() ? "" : label + " " + list + ". ";
  }

  /** The names, quoted, as "A", "B" and "C", or the first few and how many more there are. */
  public static String some(List<String> names) {
    return upTo(NAMES_IN_A_SENTENCE, names);
  }

  public static String upTo(int most, List<String> names) {
    int shown = names.size() > most ? most - 1 : names.size();
    List<String> quoted = names.stream().limit(shown).map(Phrases::quoted).toList();
    return shown == names.size()
        ? joined(quoted)
        : String.join(", ", quoted) + more(names.size() - shown);
  }

  /** As a, b and c. */
  public static String joined(List<String> words) {
    int last = words.size() - 1;
    return last <= 0
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  /** For one of our own headings, inside a sentence. */
  public static String lowerCase(String heading) {
    return heading.toLowerCase(Locale.ROOT);
  }

  public static String some(List<Integer> items, IntFunction<String> name) {
    return some(items.stream().map(name::apply).toList());
  }

  /** The names for a table's cell, parted by semicolons, up to about this many characters. */
  public static String list(List<Integer> items, IntFunction<String> name, int length) {
    StringBuilder text = new StringBuilder();
    int shown = 0;
    while (shown < items.size() && text.length() < length) {
      text.append(shown == 0 ? "" : "; ");
      text.append(CellText.shorten(name.apply(items.get(shown++)), LONGEST_NAME));
    }
    return text + more(items.size() - shown);
  }

  /** One line for each item, or for the first few. */
  public static String lines(List<Integer> items, IntFunction<String> line) {
    List<String> shown = items.stream().limit(2 * NAMES_IN_A_SENTENCE).map(line::apply).toList();
    return String.join("\n", shown) + more(items.size() - shown.size());
  }

  /** Ends a list that leaves out so many. */
  public static String more(int left) {
    return left == 0 ? "" : " and " + Figure.count(left) + " more";
  }
}
