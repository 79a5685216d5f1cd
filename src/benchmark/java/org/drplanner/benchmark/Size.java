package org.drplanner.benchmark;

import org.drplanner.experiment.PaperProblem;
import org.drplanner.model.Problem;
import org.drplanner.testing.CityProblems;

/**
 * The sizes of model in the benchmark, from the paper's largest test to ten times its large city.
 */
enum Size {
  PAPER("Paper's problem 12", 0, 0, 0),
  CITY_FEW("100 × 50", 100, 50, 15),
  CITY("100 × 1,000", 100, 1000, 60),
  THREE_CITIES("300 × 300", 300, 300, 15),
  FIVE_CITIES("500 × 1,000", 500, 1000, 30),
  TEN_CITIES_FEW("1,000 × 2,000", 1000, 2000, 30),
  TEN_CITIES("1,000 × 10,000", 1000, 10_000, 50);

  final String label;
  private final int subplans;
  private final int resources;
  private final int mostUses;

  Size(String label, int subplans, int resources, int mostUses) {
    this.label = label;
    this.subplans = subplans;
    this.resources = resources;
    this.mostUses = mostUses;
  }

  Problem problem(long seed) {
    return this == PAPER
        ? PaperProblem.TABLE_2.get(11).generate(seed)
        : CityProblems.of(seed, subplans, resources, mostUses);
  }
}
