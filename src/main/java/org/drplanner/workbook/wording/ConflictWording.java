package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.analysis.Conflict;
import org.drplanner.analysis.Outlay;
import org.drplanner.model.Decision;
import org.drplanner.model.Plan;
import org.drplanner.model.PlanChecker;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Figure;
import org.jspecify.annotations.Nullable;

/** Says what each clashing rule demands, and what would end the clash. */
final class ConflictWording {
  private final Valuation valuation;
  private final @Nullable Conflict conflict;
  private final Problem problem;
  private final Figures figures;
  private final ItemNames names;
  private final List<Rule> rules;

  ConflictWording(Valuation valuation, @Nullable Conflict conflict, Figures figures) {
    this.valuation = valuation;
    this.conflict = conflict;
    this.figures = figures;
    problem = valuation.problem();
    names = new ItemNames(problem);
    rules = conflict == null ? List.of() : conflict.rules();
  }

  String rule(Rule rule) {
    int item = rule.item();
    return switch (rule.kind()) {
      case DECISION ->
          problem.subplans().get(item).decision() == Decision.REQUIRE
              ? required(item)
              : "The Decision for " + Phrases.quoted(names.subplan(item)) + " forbids it.";
      case MUST_COVER -> mustCover(item);
      case LIMIT ->
          "The Limit for %s allows at most %s."
              .formatted(Phrases.quoted(names.resource(item)), limit(item));
      case EXCLUSION ->
          "The exclusion group %s allows only one of %s."
              .formatted(
                  Phrases.quoted(names.exclusion(item)),
                  Phrases.some(problem.exclusions().get(item).subplans(), names::subplan));
      case BUDGET -> "The Budget lets the plan cost at most " + setting(rule) + ".";
      case CAPITAL_BUDGET ->
          "The Capital budget lets the plan cost at most " + setting(rule) + " to set up.";
      case NEEDS ->
          "%s needs %s."
              .formatted(
                  Phrases.quoted(names.subplan(item)),
                  Phrases.some(problem.subplans().get(item).needs(), names::subplan));
      case MINIMUM_PROTECTION -> minimumProtection(item);
      case YEARLY_BUDGET ->
          "The Yearly budget lets the plan cost at most " + setting(rule) + " to run in any year.";
      case RELIABILITY_FLOOR ->
          "The Minimum average reliability of the chosen subplans is " + setting(rule) + ".";
      case RECOVERY_TIMES ->
          "Enforce recovery times forbids every subplan whose RTO exceeds the MTD of a function"
              + " that it protects"
              + (problem.settings().allowOverlap() ? ", unless a faster X is chosen too." : ".");
      case ONE_SUBPLAN_PER_EFFECT ->
          "Only one chosen subplan may cover " + Phrases.quoted(names.effect(item)) + ".";
    };
  }

  /** A sentence for each setting that has a figure that would do. */
  Map<Rule, String> waysOut() {
    Map<Rule, String> ways = new LinkedHashMap<>();
    if (conflict != null) {
      conflict.remedies().forEach(remedy -> ways.put(remedy.rule(), wayOut(remedy)));
    }
    return ways;
  }

  private String wayOut(Conflict.Remedy remedy) {
    boolean floor = remedy.rule().equals(Rule.RELIABILITY_FLOOR);
    return "%s from %s to %s. %s%s"
        .formatted(
            floor
                ? "Lower the Minimum average reliability"
                : "Raise the " + Budgets.name(remedy.rule()),
            setting(remedy.rule()),
            floor ? Figure.exactPercent(remedy.figure()) : figures.exactMoney(remedy.figure()),
            remedy.allowsPlan()
                ? "That alone allows a plan."
                : "That ends this clash, but other rules may then clash.",
            remedy.proven() ? "" : " Not proven: a smaller change may do.");
  }

  private Figure setting(Rule rule) {
    Settings settings = problem.settings();
    if (rule.equals(Rule.RELIABILITY_FLOOR)) {
      return Figure.exactPercent(settings.reliabilityFloor());
    }
    return new Budgets(settings, figures).amount(rule);
  }

  private Figure limit(int resource) {
    return Figure.quantity(Objects.requireNonNull(problem.resources().get(resource).limit()));
  }

  private List<Integer> candidates(int effect) {
    return IntStream.range(0, problem.subplans().size())
        .filter(s -> problem.subplans().get(s).effects().contains(effect))
        .boxed()
        .toList();
  }

  /** The demand, and the most that could be reached where even that is too little. */
  private String minimumProtection(int effect) {
    BigDecimal least = Objects.requireNonNull(problem.effects().get(effect).minimumProtection());
    String demand =
        "The Minimum protection of %s is %s"
            .formatted(Phrases.quoted(names.effect(effect)), Figure.exactPercent(least));
    List<Integer> candidates = candidates(effect);
    if (candidates.isEmpty()) {
      return demand + ", but no subplan covers it in matrix D.";
    }
    boolean overlap = problem.settings().allowOverlap();
    BigDecimal most =
        (overlap ? Stream.of(new Plan(candidates)) : candidates.stream().map(Plan::of))
            .map(plan -> valuation.protection(effect, plan))
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    return "%s. It can come from %s, and %s %s."
        .formatted(
            demand,
            Phrases.some(candidates, names::subplan),
            candidates.size() == 1
                ? "that gives"
                : overlap ? "together they give" : "the best gives",
            Figure.percentBeside(most, least));
  }

  private String mustCover(int effect) {
    List<Integer> candidates = candidates(effect);
    String demand = Phrases.quoted(names.effect(effect)) + " is marked Must cover";
    return candidates.isEmpty()
        ? demand + ", but no subplan covers it in matrix D."
        : demand + ", and only " + Phrases.some(candidates, names::subplan) + " can cover it.";
  }

  /** The demand, and the subplan's own figure for each other rule in the clash. */
  private String required(int index) {
    Subplan subplan = problem.subplans().get(index);
    StringBuilder text =
        new StringBuilder("The Decision for " + Phrases.quoted(subplan.name()) + " requires it.");
    for (Rule other : rules) {
      if (other.equals(Rule.BUDGET)) {
        BigDecimal cost = PlanChecker.check(valuation, Plan.of(index)).cost();
        text.append(" On its own it costs ").append(figures.exactMoney(cost)).append('.');
      } else if (other.equals(Rule.CAPITAL_BUDGET)) {
        Figure capital = figures.exactMoney(outlay(index).capital());
        text.append(" On its own it costs ").append(capital).append(" to set up.");
      } else if (other.equals(Rule.YEARLY_BUDGET)) {
        Figure dearest = figures.exactMoney(outlay(index).dearestYear());
        text.append(" It costs ").append(dearest).append(" to run in its dearest year.");
      } else if (other.equals(Rule.RELIABILITY_FLOOR)) {
        Figure reliability = Figure.exactPercent(valuation.reliability(index));
        text.append(" Its reliability is ").append(reliability);
        text.append(subplan.vendor() == null ? "." : ", after its vendor's risk of lock-out.");
      } else if (other.equals(Rule.RECOVERY_TIMES)) {
        text.append(slowness(index));
      } else if (other.kind() == Rule.Kind.LIMIT && subplan.uses().has(other.item())) {
        text.append(" It uses ").append(Figure.quantity(subplan.uses().amountFor(other.item())));
        text.append(" of ").append(Phrases.quoted(names.resource(other.item()))).append('.');
      }
    }
    return text + (problem.settings().allowOverlap() ? "" : overlap(index));
  }

  private Outlay outlay(int subplan) {
    return Outlay.of(valuation, PlanChecker.check(valuation, Plan.of(subplan)));
  }

  private String slowness(int subplan) {
    List<Integer> waiting = valuation.functionsTooSlowFor(subplan);
    return waiting.isEmpty()
        ? ""
        : " It is too slow for " + Phrases.some(waiting, names::function) + ".";
  }

  // No cell states that an effect has one subplan at most, so a clash with it needs explaining.
  private String overlap(int subplan) {
    for (Rule other : rules) {
      if (other.kind() == Rule.Kind.DECISION && other.item() != subplan) {
        Subplan rival = problem.subplans().get(other.item());
        List<Integer> shared =
            rival.decision() == Decision.REQUIRE
                ? problem.subplans().get(subplan).effects().stream()
                    .filter(rival.effects()::contains)
                    .toList()
                : List.of();
        if (!shared.isEmpty()) {
          return " It covers %s, as %s does, and an effect can have only one subplan."
              .formatted(Phrases.some(shared, names::effect), Phrases.quoted(rival.name()));
        }
      }
    }
    return "";
  }
}
