package org.drplanner.workbook.schema;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.drplanner.model.Decision;
import org.drplanner.model.Goal;
import org.drplanner.model.Settings.TradeOffCover;

/** The words of a drop-down, and what each stands for in the model. */
public final class Choices<T> {
  public static final Choices<Decision> DECISION =
      new Choices<>(
          Decision.values(),
          decision ->
              switch (decision) {
                case OPEN -> "";
                case REQUIRE -> "Require";
                case FORBID -> "Forbid";
              });
  public static final Choices<TradeOffCover> TRADE_OFF_COVER =
      new Choices<>(
          TradeOffCover.values(),
          cover ->
              switch (cover) {
                case RECOMMENDED_EFFECTS -> "Recommended effects";
                case MUST_COVER_EFFECTS -> "Must-cover effects";
                case ALL_EFFECTS -> "All effects";
              });
  public static final Choices<Goal> GOAL =
      new Choices<>(
          Goal.values(),
          goal ->
              switch (goal) {
                case MOST_PROTECTION -> "Most protection";
                case BEST_RETURN -> "Best return";
                case LOWEST_COST -> "Lowest cost";
              });

  private final List<T> values;
  private final Function<T, String> wording;

  private Choices(T[] values, Function<T, String> wording) {
    this.values = Arrays.asList(values);
    this.wording = wording;
  }

  /** Empty for the value that only a blank cell states. */
  public String wordFor(T value) {
    return wording.apply(value);
  }

  public List<String> words() {
    return values.stream().map(wording).filter(word -> !word.isEmpty()).toList();
  }

  /** What one of the {@link #words} stands for. */
  public Optional<T> named(String word) {
    return values.stream().filter(value -> wordFor(value).equals(word)).findFirst();
  }
}
