package org.drplanner.workbook.read.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** When one name is nearly another. */
public final class Spelling {
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final int LONGEST_COMPARED = 200;
  private static final int SHORTEST_STEM = 4;
  private static final Set<String> FILLERS = Set.of("", "in", "of", "the", "by", "per");
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("reuse", "reusable"),
          Map.entry("annual", "yearly"),
          Map.entry("min", "minimum"),
          Map.entry("avg", "average"),
          Map.entry("hr", "hour"),
          Map.entry("price", "cost"),
          Map.entry("time", "hour"),
          Map.entry("probability", "likelihood"),
          Map.entry("frequency", "likelihood"),
          Map.entry("max", "limit"),
          Map.entry("maximum", "limit"));

  private Spelling() {}

  /** Whether the two differ by no more than a slip of the fingers, or a word for its synonym. */
  public static boolean isSlip(String typed, String meant) {
    String key = Names.key(meant);
    int allowed = key.length() < 6 ? 1 : key.length() < 12 ? 2 : 3;
    return distance(Names.key(typed), key, allowed) >= 0 || sameWords(words(typed), words(meant));
  }

  private static boolean sameWords(Set<String> one, Set<String> other) {
    return !one.isEmpty() && one.equals(other);
  }

  /** The count of words that they share, if one has all the words of the other; otherwise 0. */
  public static int sharedWords(String typed, String meant) {
    Set<String> one = words(typed);
    Set<String> other = words(meant);
    return hasAll(one, other) || hasAll(other, one) ? Math.min(one.size(), other.size()) : 0;
  }

  private static boolean hasAll(Set<String> words, Set<String> wanted) {
    return wanted.stream()
        .allMatch(one -> words.stream().anyMatch(other -> isSameWord(one, other)));
  }

  /** Allows for a word cut short or drawn out, as in "impl." and "testing". */
  private static boolean isSameWord(String one, String other) {
    return Math.min(one.length(), other.length()) < SHORTEST_STEM
        ? one.equals(other)
        : one.startsWith(other) || other.startsWith(one);
  }

  /** The candidate that the writer most likely meant, if any is close. */
  public static Optional<String> closest(String typed, Collection<String> candidates) {
    String key = Names.key(typed);
    int allowed = key.length() < 4 ? 1 : Math.max(2, key.length() * 2 / 5);
    String best = null;
    for (String candidate : candidates) {
      int distance = allowed < 0 ? -1 : distance(key, Names.key(candidate), allowed);
      if (distance >= 0) {
        best = candidate;
        allowed = distance - 1;
      }
    }
    return Optional.ofNullable(best)
        .or(() -> candidates.stream().filter(name -> sharedWords(typed, name) > 0).findFirst());
  }

  /** A sentence with a space before it, or nothing. */
  public static String didYouMean(Optional<String> meant) {
    return meant.map(name -> " Did you mean " + Names.quoted(name) + "?").orElse("");
  }

  /** The words in lower case, without plurals and fillers. */
  public static Set<String> words(String text) {
    Set<String> words = new HashSet<>();
    for (String word : List.of(WORD_BREAK.split(Names.fold(text), -1))) {
      boolean plural = word.length() > 2 && word.endsWith("s");
      String singular = plural ? word.substring(0, word.length() - 1) : word;
      words.add(SYNONYMS.getOrDefault(singular, singular));
    }
    words.removeAll(FILLERS);
    return words;
  }

  /** -1 if it is more than allowed. */
  private static int distance(String one, String other, int allowed) {
    if (Math.abs(one.length() - other.length()) > allowed || one.length() > LONGEST_COMPARED) {
      return -1;
    }
    // The library's Damerau distance, which allows for swaps itself, miscounts beyond ASCII.
    return isSwap(one, other) && allowed > 0
        ? 1
        : new LevenshteinDistance(allowed).apply(one, other);
  }

  /** Whether they differ only in the order of two neighbouring letters. */
  private static boolean isSwap(String one, String other) {
    int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    return at >= 0
        && at + 1 < one.length()
        && other.equals(
            one.substring(0, at) + one.charAt(at + 1) + one.charAt(at) + one.substring(at + 2));
  }
}
