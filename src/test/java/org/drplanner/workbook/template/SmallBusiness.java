package org.drplanner.workbook.template;

import java.util.List;
import java.util.Map;
import org.drplanner.model.ProblemBuilder;

/** A bakery with six options and the required sheets alone. */
final class SmallBusiness {
  private static final String POWER = "Power cut";
  private static final String BAKEHOUSE = "Bakehouse unusable";
  private static final String RECORDS = "Order records lost";
  private static final String INTERNET = "Internet down";

  private SmallBusiness() {}

  static Contents contents() {
    ProblemBuilder bakery =
        new ProblemBuilder()
            .function("Baking", 40_000, null)
            .function("Shop sales", 15_000, null)
            .function("Wholesale", 25_000, null)
            .effect(POWER, false, Map.of("Baking", 0.8, "Shop sales", 0.6))
            .effect(BAKEHOUSE, false, Map.of("Baking", 1.0, "Wholesale", 0.8))
            .effect(RECORDS, false, Map.of("Wholesale", 0.9))
            .effect(INTERNET, false, Map.of("Shop sales", 0.4, "Wholesale", 0.2))
            .disaster("Storm", 0.5, Map.of(POWER, 0.6, INTERNET, 0.5))
            .disaster("Fire", 0.05, Map.of(POWER, 0.3, BAKEHOUSE, 0.9))
            .disaster("Ransomware", 0.2, Map.of(RECORDS, 0.9, INTERNET, 0.2));

    bakery.resource("Generator", 7_000).wholeUnits();
    bakery.resource("Generator hire day", 400).wholeUnits();
    bakery.resource("Kitchen day", 300).wholeUnits();
    bakery.resource("Backup service", 600).wholeUnits();
    bakery.resource("Mobile router", 450).wholeUnits();
    bakery.resource("Staff day", 200);

    bakery.subplan("Own a generator", 0.98, POWER).uses("Generator", 1).uses("Staff day", 1);
    bakery
        .subplan("Hire a generator", 0.75, POWER)
        .uses("Generator hire day", 4)
        .uses("Staff day", 2);
    bakery.subplan("Rent a kitchen", 0.85, BAKEHOUSE).uses("Kitchen day", 10).uses("Staff day", 4);
    bakery.subplan("Cloud backup", 0.97, RECORDS).uses("Backup service", 1).uses("Staff day", 1);
    bakery.subplan("Retype the orders", 0.6, RECORDS).uses("Staff day", 3);
    bakery.subplan("Mobile broadband", 0.9, INTERNET).uses("Mobile router", 1);

    Story story =
        new Story(
            "Harbour Lane Bakery",
            "A bakery has 10,000 to spend, four things that can go wrong and six ways to recover."
                + " Importance is what a stoppage loses and Likelihood is times a year, so value"
                + " is the expected yearly loss that the plan addresses.",
            List.of(
                "Raise the Budget to 12,500: the bakehouse is covered too.",
                "Lower the Minimum average reliability to 85%: hiring a generator is then good"
                    + " enough, and everything is covered for less."));
    return story.around(Template.PAPER, bakery.build(10_000, 0.9));
  }
}
