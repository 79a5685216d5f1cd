package org.drplanner.workbook.template;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.model.Impact;
import org.drplanner.model.Numbers;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.ProblemBuilder.SubplanDraft;
import org.drplanner.model.Settings;

/** Ten risks and ten measures. A figure that is on the template's scales is written as its word. */
final class RiskRegister {
  private static final double LOW = 0.2;
  private static final double MEDIUM = 0.5;
  private static final double HIGH = 0.8;

  private static final String RANSOMWARE = "Ransomware";
  private static final String BREACH = "Data breach";
  private static final String FRAUD = "Payment fraud";
  private static final String SERVER = "Server failure";
  private static final String INTERNET = "Internet outage";
  private static final String POWER = "Power cut";
  private static final String FIRE = "Warehouse fire";
  private static final String FLOOD = "Flood";
  private static final String LEAVER = "Key person leaves";
  private static final String SUPPLIER = "Supplier fails";

  private static final String BACKUP = "Offsite backup";

  private final ProblemBuilder firm = new ProblemBuilder();
  private final Map<String, String> owners = new HashMap<>();

  private RiskRegister() {}

  static Contents contents() {
    return new RiskRegister().build();
  }

  private Contents build() {
    addRisks();
    addMeasures();
    Settings settings =
        Template.REGISTER.design().defaults().toBuilder()
            .budget(BigDecimal.valueOf(120_000))
            .years(3)
            .build();
    Story story =
        new Story(
            "Thornby Wholesale Foods",
            "A food wholesaler has only its risk register: ten risks, rated in words, and ten"
                + " measures. It has $120,000 to last three years. Scales says what each word stands"
                + " for, and a plain figure stands wherever one is known.",
            List.of(
                "Raise the Budget to 200,000: the sprinklers join the plan.",
                "Then set the Goal to Best return: over three years the sprinklers do not pay for"
                    + " themselves, and go again."));
    return story.around(
        Template.REGISTER, firm.build(settings), new Contents.OwnColumn("Owner", owners));
  }

  private void addRisks() {
    risk(RANSOMWARE, 0.1, 1_000_000);
    risk(BREACH, 0.1, 250_000);
    risk(FRAUD, 0.5, 50_000);
    risk(SERVER, 0.25, 50_000);
    risk(INTERNET, 1, 10_000);
    risk(POWER, 0.5, 35_000);
    risk(FIRE, 0.02, 1_000_000);
    risk(FLOOD, 0.02, 250_000);
    risk(LEAVER, 0.25, 50_000);
    risk(SUPPLIER, 0.1, 250_000);
  }

  private void addMeasures() {
    measure("Multi-factor login", "IT", 6_000, 4_000)
        .cuts(RANSOMWARE, MEDIUM)
        .cuts(BREACH, MEDIUM)
        .cuts(FRAUD, LOW);
    measure(BACKUP, "IT", 8_000, 5_000).cuts(RANSOMWARE, MEDIUM).cuts(SERVER, MEDIUM);
    measure("Standby servers", "IT", 15_000, 9_000)
        .cuts(RANSOMWARE, LOW)
        .cuts(SERVER, HIGH)
        .needs(BACKUP);
    measure("Phishing training", "People", 1_000, 3_000)
        .cuts(RANSOMWARE, LOW)
        .cuts(BREACH, LOW)
        .cuts(FRAUD, MEDIUM);
    measure("Two approvers for payments", "Finance", 1_000, 2_000).cuts(FRAUD, HIGH);
    measure("Second internet line", "IT", 2_000, 2_000).cuts(INTERNET, HIGH);
    measure("Cold store generator", "Facilities", 28_000, 1_500).cuts(POWER, 0.9);
    measure("Sprinklers", "Facilities", 55_000, 2_000).cuts(FIRE, HIGH);
    measure("Written handover notes", "People", 5_000, 1_000).cuts(LEAVER, MEDIUM);
    measure("Second supplier", "Purchasing", 4_000, 5_000).cuts(SUPPLIER, MEDIUM);
  }

  private void risk(String name, double timesAYear, double loss) {
    firm.effect(name).withFigures(timesAYear, Impact.of(Numbers.of(loss)), null, null);
  }

  private SubplanDraft measure(String name, String owner, double once, double yearly) {
    owners.put(name, owner);
    return firm.subplan(name, 1).implementationCost(once).yearlyCost(yearly);
  }
}
