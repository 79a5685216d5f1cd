package org.drplanner.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Everything that a workbook states.
 *
 * @param targets the names of the target resources in matrices A1 and A2
 * @param years the last year of matrix F, or 0 without one
 */
public record Problem(
    Settings settings,
    List<BusinessFunction> functions,
    List<Disaster> disasters,
    List<Effect> effects,
    List<Subplan> subplans,
    List<Resource> resources,
    List<Exclusion> exclusions,
    List<String> targets,
    List<Vendor> vendors,
    List<Region> regions,
    int years) {
  public Problem {
    functions = List.copyOf(functions);
    disasters = List.copyOf(disasters);
    effects = List.copyOf(effects);
    subplans = List.copyOf(subplans);
    resources = List.copyOf(resources);
    exclusions = List.copyOf(exclusions);
    targets = List.copyOf(targets);
    vendors = List.copyOf(vendors);
    regions = List.copyOf(regions);
  }

  public Problem withSettings(Settings changed) {
    return with(changed, functions, disasters, effects);
  }

  /** The same problem with other figures for some of its estimates. */
  public Problem withEstimates(Map<Estimate, BigDecimal> figures) {
    List<BusinessFunction> newFunctions = new ArrayList<>(functions);
    List<Disaster> newDisasters = new ArrayList<>(disasters);
    List<Effect> newEffects = new ArrayList<>(effects);
    figures.forEach(
        (estimate, figure) -> {
          int item = estimate.item();
          switch (estimate.kind()) {
            case DISASTER_LIKELIHOOD -> {
              Disaster old = disasters.get(item);
              newDisasters.set(
                  item, new Disaster(old.name(), figure, old.effects(), old.targets()));
            }
            case FUNCTION_IMPORTANCE -> {
              BusinessFunction old = functions.get(item);
              newFunctions.set(
                  item, new BusinessFunction(old.name(), figure, old.mtdHours(), old.targets()));
            }
            case EFFECT_LIKELIHOOD -> {
              Effect old = newEffects.get(item);
              newEffects.set(item, old.withFigures(figure, old.impact()));
            }
            case EFFECT_IMPACT -> {
              Effect old = newEffects.get(item);
              Impact impact = Objects.requireNonNull(old.impact()).withMean(figure);
              newEffects.set(item, old.withFigures(old.likelihood(), impact));
            }
          }
        });
    return with(settings, newFunctions, newDisasters, newEffects);
  }

  /** The subplans marked Proposed: the planner's own plan, or empty. */
  public Plan proposal() {
    return new Plan(where(subplans, Subplan::proposed).boxed().toList());
  }

  /** Whether neither overlap nor prevention lets two subplans stand against one loss. */
  public boolean isAdditive() {
    return !settings.allowOverlap()
        && subplans.stream().allMatch(subplan -> subplan.prevents().size() == 0);
  }

  /** Whether there is both an RTO and an MTD, so that a subplan can be too slow. */
  public boolean comparesRecoveryTimes() {
    return subplans.stream().anyMatch(subplan -> subplan.rtoHours() != null)
        && functions.stream().anyMatch(function -> function.mtdHours() != null);
  }

  /** For each subplan, the rules that let a plan have only one of it and its rivals. */
  public List<List<Rule>> rivalries() {
    List<List<Rule>> rules = new ArrayList<>();
    for (Subplan subplan : subplans) {
      List<Integer> alone = settings.allowOverlap() ? List.of() : subplan.effects();
      rules.add(new ArrayList<>(alone.stream().map(Rule::oneSubplanPerEffect).toList()));
    }
    for (int q = 0; q < exclusions.size(); q++) {
      for (int member : exclusions.get(q).subplans()) {
        rules.get(member).add(Rule.exclusion(q));
      }
    }
    return rules;
  }

  /** Every rule that the planner has stated, by kind and then in list order. */
  public List<Rule> statedRules() {
    return Arrays.stream(Rule.Kind.values())
        .flatMap(kind -> stated(kind).mapToObj(item -> new Rule(kind, item)))
        .toList();
  }

  private IntStream stated(Rule.Kind kind) {
    return switch (kind) {
      case DECISION -> where(subplans, subplan -> subplan.decision() != Decision.OPEN);
      case NEEDS -> where(subplans, subplan -> !subplan.needs().isEmpty());
      case MUST_COVER -> where(effects, Effect::mustCover);
      case MINIMUM_PROTECTION -> where(effects, effect -> effect.minimumProtection() != null);
      case LIMIT -> where(resources, resource -> resource.limit() != null);
      case EXCLUSION -> IntStream.range(0, exclusions.size());
      case BUDGET -> setting(settings.budget() != null);
      case CAPITAL_BUDGET -> setting(settings.capitalBudget() != null);
      case YEARLY_BUDGET -> setting(settings.yearlyBudget() != null);
      case RELIABILITY_FLOOR -> setting(settings.reliabilityFloor().signum() > 0);
      case RECOVERY_TIMES -> setting(settings.enforceRecoveryTimes());
      case ONE_SUBPLAN_PER_EFFECT -> IntStream.empty();
    };
  }

  private static IntStream setting(boolean stated) {
    return stated ? IntStream.of(0) : IntStream.empty();
  }

  private static <T> IntStream where(List<T> items, Predicate<T> test) {
    return IntStream.range(0, items.size()).filter(i -> test.test(items.get(i)));
  }

  private Problem with(
      Settings newSettings,
      List<BusinessFunction> newFunctions,
      List<Disaster> newDisasters,
      List<Effect> newEffects) {
    return new Problem(
        newSettings,
        newFunctions,
        newDisasters,
        newEffects,
        subplans,
        resources,
        exclusions,
        targets,
        vendors,
        regions,
        years);
  }
}
