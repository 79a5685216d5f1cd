package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drplanner.model.Numbers;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.Terms;

/** The loss with no plan and with the plan, split by disaster, by effect or by function. */
final class BeforeAndAfter<T> {
  /** How many bars a sheet of its own has room for. */
  static final int MOST_BARS = 18;

  private final Results results;
  private final String noun;
  private final List<T> items;
  private final Function<T, String> name;
  private final Function<T, BigDecimal> before;
  private final Function<T, BigDecimal> after;

  /** The noun is a heading, such as "Effect". */
  BeforeAndAfter(
      Results results,
      String noun,
      List<T> items,
      Function<T, String> name,
      Function<T, BigDecimal> before,
      Function<T, BigDecimal> after) {
    this.results = results;
    this.noun = noun;
    this.items = items.stream().sorted(Comparator.comparing(before).reversed()).toList();
    this.name = name;
    this.before = before;
    this.after = after;
  }

  boolean isEmpty() {
    return total(before).signum() == 0;
  }

  /** Whether the parts add up to the summary's figures. */
  boolean isWhole() {
    return Numbers.sameValue(total(before), results.coverage().atStake())
        && Numbers.sameValue(total(this::saved), results.plan().value());
  }

  /** A table of the names, the largest loss first. */
  Table<T> table() {
    return new Table<>(items, "All " + plural()).name(noun, name);
  }

  Table<T> addFigures(Table<T> table) {
    Figures figures = results.figures();
    Terms terms = results.terms();
    return table
        .figures(terms.before(), before.andThen(figures::value), figures.value(total(before)))
        .figures(terms.after(), after.andThen(figures::value), figures.value(total(after)))
        .figures(
            terms.share(),
            item -> Figures.share(saved(item), before.apply(item)),
            Figures.share(total(this::saved), total(before)));
  }

  /** Names the largest loss, and the largest that is left if that is another. */
  String finding() {
    T largest = items.get(0);
    T left = mostLeftFirst().findFirst().orElseThrow();
    Figures figures = results.figures();
    String unit = results.terms().period();
    String finding =
        "%s has the most at stake: %s%s with no plan, and %s with the plan."
            .formatted(
                Phrases.quoted(name.apply(largest)),
                figures.value(before.apply(largest)),
                unit,
                figures.value(after.apply(largest)));
    return after.apply(left).compareTo(after.apply(largest)) <= 0
        ? finding
        : "%s The largest loss left is %s, at %s%s."
            .formatted(
                finding, Phrases.quoted(name.apply(left)), figures.value(after.apply(left)), unit);
  }

  /** Each bar is the loss with no plan, and its dark part what is left. Empty if there is none. */
  Optional<Chart> chart(int mostBars) {
    List<T> all = items.stream().filter(item -> before.apply(item).signum() > 0).toList();
    // What stays exposed is the point of the chart, so the largest of those always have a bar.
    Stream<T> exposed =
        mostLeftFirst().filter(item -> after.apply(item).signum() > 0).limit(mostBars / 3);
    List<T> shown =
        Stream.concat(exposed, all.stream())
            .distinct()
            .limit(mostBars)
            .sorted(Comparator.comparing(before).reversed())
            .toList();
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    Figures figures = results.figures();
    Terms terms = results.terms();
    return Optional.of(
        Chart.bars(
            shown.size() < all.size()
                ? "Before and after: "
                    + shown.size()
                    + " of "
                    + Figure.count(all.size())
                    + " "
                    + plural()
                : "Before and after, by " + Phrases.lowerCase(noun),
            shown.stream().map(name).toList(),
            Chart.Axis.of(terms.loss(), figures.ofValues()),
            List.of(
                Chart.Series.of(
                    terms.after(),
                    shown.stream().map(after).map(figures::value).toList(),
                    Palette.ORANGE,
                    Chart.Stroke.SOLID),
                Chart.Series.of(
                    terms.saved(),
                    shown.stream().map(this::saved).map(figures::value).toList(),
                    Palette.BLUE,
                    Chart.Stroke.OUTLINED))));
  }

  private Stream<T> mostLeftFirst() {
    return items.stream().sorted(Comparator.comparing(after).reversed());
  }

  private BigDecimal saved(T item) {
    return before.apply(item).subtract(after.apply(item));
  }

  private BigDecimal total(Function<T, BigDecimal> amount) {
    return items.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private String plural() {
    return Phrases.lowerCase(noun) + "s";
  }
}
