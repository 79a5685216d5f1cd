package org.drplanner.benchmark;

import org.drplanner.experiment.PaperProblem;
import org.drplanner.model.Goal;
import org.drplanner.model.Problem;
import org.drplanner.testing.CityProblems;
import org.drplanner.testing.LayeredProblems;

/** The models in the benchmark. A label gives subplans × resources, and any effects before them. */
enum Size {
  PAPER("Paper's problem 12"),
  CITY_FEW("100 × 50"),
  CITY("100 × 1,000"),
  THREE_CITIES("300 × 300"),
  FIVE_CITIES("500 × 1,000"),
  TEN_CITIES_FEW("1,000 × 2,000"),
  STOCK("Stock, 100 × 50"),
  MORE_STOCK("Stock, 300 × 300"),
  LAYERS("Layers, 25 × 100 × 0"),
  LAYERS_AND_STOCK("Layers, 25 × 100 × 100"),
  BEST_RETURN("Best return, 25 × 100 × 60"),
  LOWEST_COST("Lowest cost, 25 × 100 × 60");

  final String label;

  Size(String label) {
    this.label = label;
  }

  Problem problem(long seed) {
    return switch (this) {
      case PAPER -> PaperProblem.TABLE_2.get(11).generate(seed);
      case CITY_FEW -> CityProblems.of(seed, 100, 50, 15);
      case CITY -> CityProblems.of(seed, 100, 1000, 60);
      case THREE_CITIES -> CityProblems.of(seed, 300, 300, 15);
      case FIVE_CITIES -> CityProblems.of(seed, 500, 1000, 30);
      case TEN_CITIES_FEW -> CityProblems.of(seed, 1000, 2000, 30);
      case STOCK -> CityProblems.withStock(seed, 100, 50, 15);
      case MORE_STOCK -> CityProblems.withStock(seed, 300, 300, 15);
      case LAYERS -> LayeredProblems.of(seed, 25, 100, 0, Goal.MOST_PROTECTION);
      case LAYERS_AND_STOCK -> LayeredProblems.of(seed, 25, 100, 100, Goal.MOST_PROTECTION);
      case BEST_RETURN -> LayeredProblems.of(seed, 25, 100, 60, Goal.BEST_RETURN);
      case LOWEST_COST -> LayeredProblems.of(seed, 25, 100, 60, Goal.LOWEST_COST);
    };
  }
}
