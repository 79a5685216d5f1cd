package org.drplanner.workbook.template;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.model.Numbers;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.ProblemBuilder.SubplanDraft;
import org.drplanner.model.Settings;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Setting;

/** A council with measures that overlap, two budgets, a plan of its own and three scenarios. */
final class Council {
  private static final List<String> FUNCTIONS =
      List.of(
          "Benefit payments",
          "Council tax collection",
          "Homelessness and housing",
          "Careline alarms",
          "Waste collection",
          "Contact centre",
          "Payroll and creditors",
          "Planning and land charges");
  private static final double[] LOSSES = {
    900_000, 1_200_000, 500_000, 400_000, 450_000, 250_000, 300_000, 350_000
  };
  private static final double[] TOLERABLE_HOURS = {72, 168, 24, 4, 72, 24, 120, 336};

  private static final String DATA = "Data lost";
  private static final String SERVERS = "Servers down";
  private static final String POWER = "Power lost";
  private static final String NETWORK = "Network down";
  private static final String PHONES = "Phones down";
  private static final String OFFICE = "Office unusable";
  private static final String STAFF = "Staff absent";
  private static final String DEPOT = "Depot unusable";
  private static final String SUPPLIER = "Supplier system down";

  private static final String RANSOMWARE = "Ransomware";
  private static final String FLOOD = "Civic centre flood";

  private static final String BACKUP = "Immutable backup";
  private static final String CLOUD = "Cloud recovery service";
  private static final String LOGIN = "MFA and endpoint detection";
  private static final String FIBRE = "Second fibre route";
  private static final String TELEPHONY = "Cloud telephony";

  private final ProblemBuilder council = new ProblemBuilder();

  private Council() {}

  static Contents contents() {
    return new Council().build();
  }

  private Contents build() {
    addFunctionsAndEffects();
    addDisasters();
    addComputerSubplans();
    addOtherSubplans();
    Settings settings =
        Template.LAYERED.design().defaults().toBuilder()
            .capitalBudget(BigDecimal.valueOf(250_000))
            .yearlyBudget(BigDecimal.valueOf(90_000))
            .years(5)
            .discountRate(new BigDecimal("0.035"))
            .build();
    Story story =
        new Story(
            "Wendle Vale District Council",
            "A council expects to lose about £910,000 in an average year. It has £250,000 of"
                + " capital, £90,000 a year to run things, and 18 measures that overlap. Its IT team"
                + " would build a second site: that plan is marked Proposed on Subplans. Scenarios"
                + " tries a lean year, more attacks and an insurer's demand.",
            List.of(
                "Raise the Yearly budget to 110,000: MFA and endpoint detection joins the plan. That"
                    + " avoids more loss than doubling the Capital budget would.",
                "Forbid the immutable backup: cloud recovery, which needs it, goes too.",
                "Clear Proposed beside the second fibre route: the summary names the rule that the"
                    + " IT team's plan then breaks."),
            "£");
    return story.around(
        Template.LAYERED,
        council.build(settings),
        List.of(),
        Map.of(),
        List.of(
            whatIf("Lean year", Setting.CAPITAL_BUDGET, 120_000),
            whatIf("Lean year", Setting.YEARLY_BUDGET, 50_000),
            whatIf("More attacks", RANSOMWARE, Column.LIKELIHOOD, 0.3),
            whatIf("Insurer insists", LOGIN, Column.DECISION, "Require")));
  }

  private void addFunctionsAndEffects() {
    for (int i = 0; i < FUNCTIONS.size(); i++) {
      council.function(FUNCTIONS.get(i), LOSSES[i], TOLERABLE_HOURS[i]);
    }
    effect(DATA, 0.8, 0.8, 0.5, 0.2, 0.1, 0.1, 0.6, 0.9);
    effect(SERVERS, 0.7, 0.6, 0.5, 0.3, 0.2, 0.6, 0.7, 0.7);
    effect(POWER, 0.1, 0.05, 0.1, 0.3, 0, 0.3, 0.05, 0.05);
    effect(NETWORK, 0.05, 0.03, 0.05, 0.1, 0, 0.2, 0.03, 0.05);
    effect(PHONES, 0, 0, 0.1, 0.3, 0, 0.3, 0, 0);
    effect(OFFICE, 0.2, 0.1, 0.4, 0.6, 0, 0.7, 0.1, 0.2);
    effect(STAFF, 0.2, 0.1, 0.3, 0.3, 0.6, 0.3, 0.1, 0.1);
    effect(DEPOT, 0, 0, 0, 0, 0.9, 0.1, 0, 0);
    effect(SUPPLIER, 0.4, 0.3, 0, 0, 0, 0, 0.5, 0);
  }

  /** Takes the effect's whole row of matrix C. */
  private void effect(String name, double... stops) {
    Map<String, Double> hit = new HashMap<>();
    for (int i = 0; i < stops.length; i++) {
      if (stops[i] > 0) {
        hit.put(FUNCTIONS.get(i), stops[i]);
      }
    }
    council.effect(name, false, hit);
  }

  private void addDisasters() {
    council
        .disaster(RANSOMWARE, 0.1, Map.of(DATA, 0.7, SERVERS, 0.95, PHONES, 0.5))
        .disaster(
            "Server room fire or leak",
            0.02,
            Map.of(DATA, 0.4, SERVERS, 1.0, NETWORK, 0.6, PHONES, 0.6))
        .disaster("Long power cut", 0.1, Map.of(POWER, 1.0, PHONES, 0.5))
        .disaster("Fibre cut", 0.3, Map.of(NETWORK, 1.0, PHONES, 0.6))
        .disaster(FLOOD, 0.02, Map.of(SERVERS, 0.4, POWER, 0.7, OFFICE, 1.0))
        .disaster("Pandemic or strike", 0.08, Map.of(OFFICE, 0.3, STAFF, 1.0))
        .disaster("Depot fire", 0.02, Map.of(DEPOT, 1.0))
        .disaster("Hosted supplier fails", 0.08, Map.of(DATA, 0.1, SUPPLIER, 1.0));
  }

  private void addComputerSubplans() {
    subplan(BACKUP, 0.95, 45_000, 14_000).rtoHours(72).cuts(DATA, 0.85).cuts(SERVERS, 0.2);
    subplan("Offline tape copy", 0.8, 8_000, 4_000).rtoHours(168).cuts(DATA, 0.5).proposed();
    subplan("Replication to second site", 0.9, 110_000, 22_000)
        .rtoHours(4)
        .cuts(DATA, 0.25)
        .cuts(SERVERS, 0.5)
        .needs(FIBRE)
        .proposed();
    subplan(CLOUD, 0.9, 30_000, 34_000).rtoHours(24).cuts(SERVERS, 0.7).needs(BACKUP);
    subplan("Incident response retainer", 0.9, 0, 12_000)
        .rtoHours(48)
        .cuts(DATA, 0.1)
        .cuts(SERVERS, 0.2);
    subplan(LOGIN, 0.95, 25_000, 18_000).prevents(RANSOMWARE, 0.5).proposed();
    subplan(FIBRE, 0.95, 28_000, 7_000).rtoHours(1).cuts(NETWORK, 0.9).proposed();
    subplan("5G failover", 0.85, 4_000, 1_500).rtoHours(1).cuts(NETWORK, 0.4);
    subplan(TELEPHONY, 0.95, 22_000, 9_000).rtoHours(1).cuts(PHONES, 0.85);
  }

  private void addOtherSubplans() {
    subplan("Standby generator", 0.95, 75_000, 4_000).rtoHours(1).cuts(POWER, 0.9).proposed();
    subplan("Generator hook-up and hire", 0.75, 12_000, 2_000).rtoHours(8).cuts(POWER, 0.6);
    subplan("Laptops for home working", 0.9, 70_000, 8_000)
        .rtoHours(8)
        .cuts(POWER, 0.2)
        .cuts(OFFICE, 0.7)
        .cuts(STAFF, 0.2)
        .needs(TELEPHONY);
    subplan("Desks at neighbouring council", 0.8, 3_000, 1_000).rtoHours(48).cuts(OFFICE, 0.4);
    subplan("Flood barriers", 0.85, 35_000, 1_000).prevents(FLOOD, 0.7);
    subplan("Cross-training and agency staff", 0.8, 6_000, 5_000).rtoHours(48).cuts(STAFF, 0.35);
    subplan("Depot mutual aid", 0.75, 2_000, 1_000).rtoHours(48).cuts(DEPOT, 0.5);
    subplan("Supplier escrow and data export", 0.7, 9_000, 5_000).rtoHours(120).cuts(SUPPLIER, 0.4);
    subplan("Paper workarounds", 0.85, 3_000, 1_000)
        .rtoHours(4)
        .cuts(SERVERS, 0.1)
        .cuts(NETWORK, 0.1)
        .cuts(SUPPLIER, 0.15);
  }

  private SubplanDraft subplan(String name, double reliability, double once, double yearly) {
    return council.subplan(name, reliability).implementationCost(once).yearlyCost(yearly);
  }

  private static WhatIf whatIf(String scenario, Setting setting, double number) {
    return new WhatIf(
        scenario,
        new WhatIf.Input(InputSheet.SETTINGS, setting.title(), ""),
        new TypedNumber(Numbers.of(number), setting.type()));
  }

  private static WhatIf whatIf(String scenario, String item, Column column, double number) {
    return new WhatIf(
        scenario, inputAt(item, column), new TypedNumber(Numbers.of(number), column.type()));
  }

  private static WhatIf whatIf(String scenario, String item, Column column, String word) {
    return new WhatIf(scenario, inputAt(item, column), word);
  }

  private static WhatIf.Input inputAt(String item, Column column) {
    return new WhatIf.Input(column.sheet(), item, column.title());
  }
}
