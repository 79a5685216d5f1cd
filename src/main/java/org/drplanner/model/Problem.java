package org.drplanner.model;

import java.util.List;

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
    return new Problem(
        changed,
        functions,
        disasters,
        effects,
        subplans,
        resources,
        exclusions,
        targets,
        vendors,
        regions,
        years);
  }
}
