package org.drplanner.workbook.template;

import java.util.stream.IntStream;

/** The three shapes of running cost in the paper's conclusion, each as figures and as formulas. */
enum CostCurve implements Contents.CostFormula {
  LINEAR("linear: it rises by a tenth of year 1 each year"),
  CONVEX("convex: it rises by 30% each year"),
  CONCAVE("concave: it rises with the square root of the year");

  private final String description;

  CostCurve(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  double[] costs(double firstYear, int years) {
    return IntStream.rangeClosed(1, years)
        .mapToDouble(year -> (double) Math.round(firstYear * growth(year)))
        .toArray();
  }

  /** The formula that gives this year's figure in {@link #costs}. */
  @Override
  public String formula(String firstYearCell, int year) {
    String growth =
        switch (this) {
          case LINEAR -> "(1+0.1*" + (year - 1) + ")";
          case CONVEX -> "1.3^" + (year - 1);
          case CONCAVE -> "SQRT(" + year + ")";
        };
    return "ROUND(" + firstYearCell + "*" + growth + ",0)";
  }

  private double growth(int year) {
    return switch (this) {
      case LINEAR -> 1 + 0.1 * (year - 1);
      case CONVEX -> StrictMath.pow(1.3, year - 1);
      case CONCAVE -> Math.sqrt(year);
    };
  }
}
