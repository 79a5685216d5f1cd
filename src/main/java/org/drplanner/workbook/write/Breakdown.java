package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.drplanner.model.Numbers;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.Terms;

/**
 * The loss before and after the plan, split by disaster, by effect or by function.
 *
 * @param noun a heading, such as "Effect"
 */
record Breakdown<T>(
    Results results,
    String noun,
    List<T> items,
    Function<T, String> name,
    Function<T, BigDecimal> before,
    Function<T, BigDecimal> after) {
  Breakdown {
    items = items.stream().sorted(Comparator.comparing(before).reversed()).toList();
  }

  boolean isEmpty() {
    return total(before).signum() == 0;
  }

  /** Whether the parts add up to the summary's figures. */
  boolean isWhole() {
    return Numbers.sameValue(total(before), results.coverage().atStake())
        && Numbers.sameValue(
            total(this::saved), results.valuation().valueOnceReady(results.plan().plan()));
  }

  String heading() {
    return "By " + Phrases.lowerCase(noun);
  }

  /** So many of the largest losses, and the total of them all. */
  Table<T> table(int most) {
    List<T> shown = items.stream().limit(most).toList();
    String all = shown.size() < items.size() ? "All " + Figure.count(items.size()) + " " : "All ";
    Table<T> table =
        new Table<>(shown, isEmpty() ? "" : all + Phrases.lowerCase(noun) + "s").name(noun, name);
    if (isEmpty()) {
      return table;
    }
    Terms terms = results.terms();
    BigDecimal largest = before.apply(items.get(0));
    return table
        .figures(terms.before(), before.andThen(results::value), results.value(total(before)))
        .withBars(largest, Palette.BAR_BLUE)
        .figures(terms.after(), after.andThen(results::value), results.value(total(after)))
        .withBars(largest, Palette.BAR_ORANGE)
        .figures(
            terms.saved(),
            item -> Figures.share(saved(item), before.apply(item)),
            Figures.share(total(this::saved), total(before)));
  }

  /** Names the largest loss, and the largest that is left if that is another. */
  String finding() {
    T largest = items.get(0);
    T left = Collections.max(items, Comparator.comparing(after));
    String unit = results.terms().period();
    String finding =
        "%s has the most at stake: %s%s %s, and %s with the plan."
            .formatted(
                Phrases.quoted(name.apply(largest)),
                results.value(before.apply(largest)),
                unit,
                results.terms().withoutPlan(),
                results.value(after.apply(largest)));
    return after.apply(left).compareTo(after.apply(largest)) <= 0
        ? finding
        : "%s The largest loss left is %s, at %s%s."
            .formatted(
                finding, Phrases.quoted(name.apply(left)), results.value(after.apply(left)), unit);
  }

  private BigDecimal saved(T item) {
    return before.apply(item).subtract(after.apply(item));
  }

  private BigDecimal total(Function<T, BigDecimal> amount) {
    return items.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
