package org.drplanner.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
            case DISASTER_LIKELIHOOD ->
                newDisasters.set(item, disasters.get(item).withLikelihood(figure));
            case FUNCTION_IMPORTANCE ->
                newFunctions.set(item, functions.get(item).withImportance(figure));
            case EFFECT_LIKELIHOOD ->
                newEffects.set(item, newEffects.get(item).withLikelihood(figure));
            case EFFECT_IMPACT -> newEffects.set(item, newEffects.get(item).withMeanImpact(figure));
          }
        });
    return with(settings, newFunctions, newDisasters, newEffects);
  }

  /** The subplans marked Proposed: the planner's own plan, or empty. */
  public Plan proposal() {
    return new Plan(
        IntStream.range(0, subplans.size())
            .filter(s -> subplans.get(s).proposed())
            .boxed()
            .toList());
  }

  /** The plan that every "before" is measured with. */
  public Plan baseline() {
    return Plan.EMPTY;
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
    return Arrays.stream(Rule.Kind.values()).flatMap(kind -> kind.statedIn(this).stream()).toList();
  }

  /** Whether the planner has stated any rule of this category. */
  public boolean states(Rule.Category category) {
    return statedRules().stream().anyMatch(rule -> rule.category() == category);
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
