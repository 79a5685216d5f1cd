package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.drplanner.analysis.Alternative;
import org.drplanner.analysis.Change;
import org.drplanner.model.Decision;
import org.drplanner.model.Rule;
import org.drplanner.model.Subplan;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.wording.Budgets;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.ItemNames;
import org.drplanner.workbook.wording.Phrases;
import org.jspecify.annotations.Nullable;

/** Result Alternatives: why each subplan is in or out, and what the opposite would mean. */
final class AlternativesSheet {
  private static final int MOVES_WIDTH = 38;
  private static final int MOST_REASONS = 4;

  private final Results results;
  private final ItemNames names;
  private final Figures figures;

  private AlternativesSheet(Results results) {
    this.results = results;
    names = results.names();
    figures = results.figures();
  }

  static TableSheet of(Results results) {
    List<Alternative> all = results.report().alternatives();
    long unproven = all.stream().filter(each -> !each.proven()).count();
    return results
        .sheet(
            "Why these subplans, and not the others",
            "Each row is the best plan with one choice reversed: a chosen subplan left out, or a"
                + " rejected one forced in.",
            new AlternativesSheet(results).table(all))
        .cautionIf(
            unproven > 0,
            "%s of %s are not proven, because %s. Reversing those choices may lose less than is shown."
                .formatted(
                    Figure.count(unproven),
                    Phrases.count(all.size(), "row"),
                    results.wording().interruption()))
        .note(
            "Changes are measured from the recommended plan. Chosen subplans come first, the most"
                + " missed at the top; then the rejected, the nearest miss at the top.")
        .note("Reversing a choice overrides that subplan's own Decision, and no other rule.");
  }

  private Table<Alternative> table(List<Alternative> all) {
    Comparator<Change> byValue = Comparator.comparing(Change::value).reversed();
    Comparator<Change> byGoal =
        switch (results.settings().goal()) {
          case MOST_PROTECTION -> byValue.thenComparing(Change::cost);
          case BEST_RETURN ->
              Comparator.comparing(this::netBenefit).reversed().thenComparing(Change::cost);
          case LOWEST_COST -> Comparator.comparing(Change::cost).thenComparing(byValue);
        };
    Comparator<Alternative> byHarm =
        Comparator.comparing(Alternative::change, Comparator.nullsLast(byGoal));
    boolean money = results.settings().lossesAreMoney();
    List<Alternative> rows = new ArrayList<>();
    all.stream().filter(Alternative::chosen).sorted(byHarm.reversed()).forEach(rows::add);
    all.stream().filter(each -> !each.chosen()).sorted(byHarm).forEach(rows::add);
    return new Table<>(rows)
        .name("Subplan", each -> names.subplan(each.subplan()))
        .entries(
            "Outcome",
            Table.NAME,
            each -> each.chosen() ? Tone.GOOD.mark("Chosen") : Entry.of("Rejected"))
        .text("Why", Table.PROSE, this::why)
        .figures(
            "Change in " + (money ? Phrases.lowerCase(results.terms().value()) : "value"),
            change(each -> figures.value(each.value())))
        .figures("Change in cost", change(each -> figures.money(each.cost())))
        .figures(
            "Change in net benefit",
            money ? change(each -> figures.value(netBenefit(each))) : each -> null)
        .text("Others that would come in", MOVES_WIDTH, each -> moves(each, Change::entering))
        .text("Others that would go out", MOVES_WIDTH, each -> moves(each, Change::leaving))
        .entries("Proof", Table.NAME, each -> Tone.CAUTION.mark(each.proven() ? "" : "Not proven"));
  }

  private static Function<Alternative, @Nullable Figure> change(Function<Change, Figure> figure) {
    return each -> each.change() == null ? null : figure.apply(each.change()).asChange();
  }

  private BigDecimal netBenefit(Change change) {
    return change.value().multiply(results.valuation().annuity()).subtract(change.cost());
  }

  private String moves(Alternative alternative, Function<Change, List<Integer>> side) {
    List<Integer> moved =
        alternative.change() == null ? List.of() : side.apply(alternative.change());
    return names.subplans(moved.stream().filter(other -> other != alternative.subplan()).toList());
  }

  private String why(Alternative alternative) {
    List<String> sentences = new ArrayList<>();
    if (alternative.chosen() && alternative.reasons().isEmpty()) {
      role(results.subplan(alternative.subplan())).ifPresent(sentences::add);
    }
    String move =
        (alternative.chosen() ? "Dropping it" : swaps(alternative) ? "A swap" : adding(alternative))
            + " would";
    Map<Integer, List<Integer>> sharedByRival = new LinkedHashMap<>();
    for (Alternative.Reason reason : alternative.reasons()) {
      if (reason.rule().kind() == Rule.Kind.ONE_SUBPLAN_PER_EFFECT) {
        for (int rival : reason.items()) {
          sharedByRival.computeIfAbsent(rival, r -> new ArrayList<>()).add(reason.rule().item());
        }
      } else if (sentences.size() < MOST_REASONS) {
        // Of several things that the same move would do, only the first names the move.
        boolean named = sentences.stream().anyMatch(sentence -> sentence.startsWith(move));
        sentences.add(reason(alternative, reason, named ? "It would also" : move));
      }
    }
    if (!sharedByRival.isEmpty()) {
      boolean ownFirst =
          !sentences.isEmpty() && isOwnDecision(alternative, alternative.reasons().get(0));
      sentences.add(ownFirst ? 1 : 0, overlap(sharedByRival));
    }
    sentences.add(outcome(alternative));
    return String.join(" ", sentences);
  }

  private Optional<String> role(Subplan subplan) {
    List<String> deeds = new ArrayList<>();
    if (!subplan.effects().isEmpty()) {
      deeds.add("covers " + Phrases.some(subplan.effects(), names::effect));
    }
    List<Integer> prevented = subplan.prevents().indices().boxed().toList();
    if (!prevented.isEmpty()) {
      deeds.add("makes " + Phrases.some(prevented, names::disaster) + " rarer");
    }
    return deeds.isEmpty()
        ? Optional.empty()
        : Optional.of("It " + String.join(", and ", deeds) + ".");
  }

  private String overlap(Map<Integer, List<Integer>> sharedByRival) {
    List<Integer> rivals = List.copyOf(sharedByRival.keySet());
    return rivals.size() == 1
        ? "%s already covers %s."
            .formatted(
                Phrases.some(rivals, names::subplan),
                Phrases.some(sharedByRival.values().iterator().next(), names::effect))
        : "It overlaps with " + Phrases.some(rivals, names::subplan) + ".";
  }

  private String reason(Alternative alternative, Alternative.Reason reason, String move) {
    int item = reason.rule().item();
    BigDecimal figure = Objects.requireNonNullElse(reason.figure(), BigDecimal.ZERO);
    return switch (reason.rule().kind()) {
      case DECISION ->
          isOwnDecision(alternative, reason)
              ? "Your Decision " + (alternative.chosen() ? "requires it." : "forbids it.")
              : (results.subplan(item).decision() == Decision.REQUIRE
                      ? "You require "
                      : "You forbid ")
                  + Phrases.quoted(names.subplan(item))
                  + ".";
      case EXCLUSION ->
          "The group %s rules it out beside %s."
              .formatted(
                  Phrases.quoted(names.exclusion(item)),
                  Phrases.some(reason.items(), names::subplan));
      case RECOVERY_TIMES ->
          (results
                          .valuation()
                          .functionsTooSlowFor(alternative.subplan())
                          .containsAll(reason.items())
                      && !alternative.chosen()
                  ? "It is too slow for %2$s."
                  : "%s keep %s waiting too long.")
              .formatted(move, Phrases.some(reason.items(), names::function));
      case MUST_COVER ->
          "%s expose %s, which must be covered."
              .formatted(move, Phrases.quoted(names.effect(item)));
      case BUDGET, CAPITAL_BUDGET, YEARLY_BUDGET -> {
        BigDecimal limit = Objects.requireNonNull(results.settings().moneyLimit(reason.rule()));
        yield "%s go %s over the %s."
            .formatted(
                move,
                figures.money(figure.subtract(limit)),
                Phrases.lowerCase(Budgets.name(reason.rule())));
      }
      case NEEDS ->
          item == alternative.subplan()
              ? "It needs " + Phrases.some(reason.items(), names::subplan) + " as well."
              : "%s leave %s without a subplan that it needs."
                  .formatted(move, Phrases.quoted(names.subplan(item)));
      case MINIMUM_PROTECTION ->
          "%s leave %s with a protection of %s, under its minimum."
              .formatted(move, Phrases.quoted(names.effect(item)), Figure.percent(figure));
      case LIMIT ->
          "%s need %s of %s, over its limit."
              .formatted(move, Figure.quantity(figure), Phrases.quoted(names.resource(item)));
      case RELIABILITY_FLOOR ->
          "%s bring average reliability down to %s, under the minimum."
              .formatted(move, Figure.percentBeside(figure, results.settings().reliabilityFloor()));
      case ONE_SUBPLAN_PER_EFFECT ->
          throw new IllegalArgumentException("Said of all rivals at once");
    };
  }

  private String outcome(Alternative alternative) {
    String side = alternative.chosen() ? "without it" : "with it";
    String best = (alternative.proven() ? "The best plan " : "The best plan found ") + side;
    return switch (alternative.result()) {
      case NOT_ALLOWED -> "No plan " + side + " meets your rules.";
      case NOT_FOUND_IN_TIME -> "No plan " + side + " was found in time.";
      case LESS_VALUE -> best + " is worth " + loss(alternative) + " less.";
      case SAME_VALUE_DEARER -> best + " is worth the same, but costs more.";
      case LOWER_RETURN -> best + " has a lower net benefit.";
      case SAME_RETURN_DEARER -> best + " has the same net benefit, but costs more.";
      case DEARER -> best + " costs more.";
      case SAME_COST_LESS_VALUE -> best + " costs the same, but is worth less.";
      case EQUAL -> best + " is just as good, so this is a free choice.";
      case BETTER -> best + " is better than the recommended one.";
    };
  }

  private Figure loss(Alternative alternative) {
    BigDecimal lost = Objects.requireNonNull(alternative.change()).value().negate();
    return Figure.percent(lost.divide(results.plan().value(), MathContext.DECIMAL64));
  }

  private static boolean isOwnDecision(Alternative alternative, Alternative.Reason reason) {
    return reason.rule().equals(Rule.decision(alternative.subplan()));
  }

  private static String adding(Alternative alternative) {
    Rule needs = Rule.needs(alternative.subplan());
    return alternative.reasons().stream().anyMatch(reason -> reason.rule().equals(needs))
        ? "Adding them"
        : "Adding it";
  }

  private static boolean swaps(Alternative alternative) {
    return alternative.reasons().stream()
        .map(reason -> reason.rule().kind())
        .anyMatch(kind -> kind == Rule.Kind.ONE_SUBPLAN_PER_EFFECT || kind == Rule.Kind.EXCLUSION);
  }
}
