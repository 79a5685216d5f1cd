package org.drplanner.workbook.template;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.model.Impact;
import org.drplanner.model.Numbers;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.ProblemBuilder.SubplanDraft;
import org.drplanner.model.Settings;
import org.jspecify.annotations.Nullable;

/** A hospital with losses that grow by the hour, tolerances, measures in place and a roadmap. */
final class Hospital {
  private static final String NAME = "Marlow Fen General Hospital";

  private static final String RECORDS = "Patient records down";
  private static final String NETWORK = "Network down";
  private static final String PHONES = "Phones and bleeps down";
  private static final String SCANS = "Scan archive down";
  private static final String LAB = "Lab system down";
  private static final String OFFICE = "Office systems down";
  private static final String POWER = "Power lost";
  private static final String WATER = "Water lost";
  private static final String OXYGEN = "Piped oxygen lost";
  private static final String THEATRES = "Theatres unusable";
  private static final String STERILE = "No sterile instruments";
  private static final String STAFF = "Staff absent";
  private static final String DAYS_LOST = "Days of data lost";
  private static final String LATEST_LOST = "Latest data lost";
  private static final String IT_BILL = "IT rebuild bill";
  private static final String ROOM_BILL = "Server room repair bill";
  private static final String THEATRE_BILL = "Theatre repair bill";
  private static final String OVERTIME = "Overtime and call-out bill";

  private static final String RANSOMWARE = "Ransomware";
  private static final String UPGRADE = "Records system fault";
  private static final String SWITCH = "Core switch failure";
  private static final String SERVER_ROOM = "Server room fire";
  private static final String THEATRE_FIRE = "Theatre block fire";
  private static final String SUPPLIER = "Lab supplier hacked";

  private static final String STANDBY = "Records standby in the cloud";
  private static final String SECOND_ROOM = "Second server room";
  private static final String SECOND_CORE = "Second network core";

  private final ProblemBuilder hospital = new ProblemBuilder();
  private final List<String> services = new ArrayList<>();
  private final Map<String, String> notes = new HashMap<>();
  private final Map<String, String> owners = new HashMap<>();

  /** Of the subplans that are being added. */
  private String owner = "";

  private Hospital() {}

  static Contents contents() {
    return new Hospital().build();
  }

  private Contents build() {
    addServices();
    addEffects();
    addDisasters();
    addWhatIsInPlace();
    addDefencesAgainstAttack();
    addOtherComputerSubplans();
    addEstateAndStaffSubplans();
    hospital
        .exclusion("One standby for records", STANDBY, SECOND_ROOM)
        .capital("2027/28", 900_000)
        .capital("2028/29", 700_000)
        .capital("2029/30", 600_000);
    Settings settings =
        Template.IMPACT.design().defaults().toBuilder()
            .organisation(NAME)
            .yearlyBudget(Numbers.of(450_000))
            .discountRate(new BigDecimal("0.035"))
            .tolerableLoss(Numbers.of(3_000_000))
            .build();
    Story story =
        new Story(
            NAME,
            "A hospital knows what each of its 12 services loses as an outage goes on, and how long"
                + " each may be down. It has generators, a nightly backup and paper packs, and 25"
                + " more measures to choose from. Its capital comes in three yearly parts, and its"
                + " board wants no disaster to cost over £3 million.",
            List.of(
                "Set Tolerances first to Yes: the breaches left fall from 25 to 14, and the plan"
                    + " avoids less loss.",
                "On Capital, raise 2027/28 to 1,100,000: the clean recovery room starts a year"
                    + " sooner.",
                "Move on a year: mark what starts in 2027/28 as In place, and delete that row of"
                    + " Capital. The clean recovery room comes next."),
            "£");
    return story.around(
        Template.IMPACT,
        hospital.build(settings),
        new Story.Notes("Owner", owners),
        new Story.Notes("Notes", notes));
  }

  private void addServices() {
    service("Emergency care", 4.0, 15, 140, 560, 1500).withTolerances(0.6, 4.0);
    service("Intensive care", 2.0, 25, 200, 620, 1300).withTolerances(0.75, 4.0);
    service("Emergency surgery", 6.0, 12, 110, 420, 1100).withTolerances(0.6, null);
    service("Maternity", 4.0, 10, 90, 330, 850).withTolerances(0.6, null);
    service("Wards", 24.0, 8, 100, 480, 1500);
    service("Laboratory", 8.0, 5, 60, 260, 750).withTolerances(0.4, 12.0);
    service("X-ray and scans", 12.0, 4, 45, 190, 520).withTolerances(0.4, null);
    service("Pharmacy", 24.0, 2, 30, 150, 480).withTolerances(0.5, 24.0);
    service("Planned surgery", null, 20, 130, 400, 950);
    service("Clinics", null, 12, 75, 230, 560);
    service("Dialysis", 48.0, 2, 30, 190, 700);
    service("Payroll and purchasing", null, 0, 4, 25, 140);
  }

  /** Takes the service's whole row of matrix H, in thousands. */
  private ProblemBuilder service(String name, @Nullable Double mtdHours, int... losses) {
    services.add(name);
    return hospital
        .function(name, 0, mtdHours)
        .losing("4 hours", 4, 1000.0 * losses[0])
        .losing("1 day", 24, 1000.0 * losses[1])
        .losing("3 days", 72, 1000.0 * losses[2])
        .losing("1 week", 168, 1000.0 * losses[3]);
  }

  private void addEffects() {
    effect(RECORDS, 35, 20, 20, 25, 45, 20, 20, 60, 60, 80, 50);
    effect(NETWORK, 45, 30, 25, 30, 45, 70, 80, 60, 70, 85, 50, 60);
    effect(PHONES, 25, 20, 20, 30, 20, 0, 0, 0, 0, 30);
    effect(SCANS, 30, 0, 30, 0, 0, 0, 90, 0, 50, 20);
    effect(LAB, 30, 30, 40, 25, 20, 100, 0, 0, 70, 15, 60);
    effect(OFFICE, 0, 0, 0, 0, 0, 0, 0, 0, 0, 30, 0, 100);
    effect(POWER, 100, 100, 100, 100, 80, 100, 100, 70, 100, 50, 100, 30);
    effect(WATER, 50, 40, 70, 60, 70, 60, 0, 0, 100, 30, 100);
    effect(OXYGEN, 60, 100, 100, 60, 40, 0, 0, 0, 100);
    effect(THEATRES, 0, 100, 100, 0, 0, 0, 0, 0, 80);
    effect(STERILE, 0, 0, 60, 0, 0, 0, 0, 0, 100);
    effect(STAFF, 25, 20, 20, 25, 30, 15, 15, 15, 80, 50, 20);
    costing(effect(DAYS_LOST, 100, 100, 0, 0, 0, 100, 0, 100), 900_000).withDataLost(96);
    costing(effect(LATEST_LOST, 100, 100, 0, 0, 0, 100, 0, 100), 110_000).withDataLost(12);
    costing(effect(IT_BILL), 700_000);
    costing(effect(ROOM_BILL), 350_000);
    costing(effect(THEATRE_BILL), 1_200_000);
    costing(effect(OVERTIME), 20_000);
  }

  /** Takes the effect's row of matrix C, in percent. */
  private ProblemBuilder effect(String name, int... stops) {
    Map<String, Double> hit = new HashMap<>();
    for (int i = 0; i < stops.length; i++) {
      if (stops[i] > 0) {
        hit.put(services.get(i), stops[i] / 100.0);
      }
    }
    return hospital.effect(name, false, hit);
  }

  private static ProblemBuilder costing(ProblemBuilder effect, double impact) {
    return effect.withFigures(null, Impact.of(Numbers.of(impact)), null, null);
  }

  private void addDisasters() {
    hospital
        .disaster(
            RANSOMWARE,
            0.125,
            Map.of(
                RECORDS, 1.0, NETWORK, 1.0, PHONES, 0.7, SCANS, 0.8, LAB, 1.0, DAYS_LOST, 0.8,
                IT_BILL, 1.0))
        .lasting(240.0, 720.0, Map.of(NETWORK, 72.0, PHONES, 36.0, LAB, 192.0))
        .disaster(UPGRADE, 1, Map.of(RECORDS, 1.0, LATEST_LOST, 0.15))
        .lasting(6.0, 30.0, Map.of())
        .disaster(SWITCH, 0.7, Map.of(NETWORK, 1.0, PHONES, 1.0))
        .lasting(4.0, 20.0, Map.of())
        .disaster(
            SERVER_ROOM,
            0.05,
            Map.of(
                RECORDS, 1.0, NETWORK, 1.0, SCANS, 1.0, LAB, 1.0, LATEST_LOST, 1.0, ROOM_BILL, 1.0))
        .lasting(72.0, 288.0, Map.of(NETWORK, 12.0))
        .disaster(SUPPLIER, 0.05, Map.of(LAB, 1.0, OVERTIME, 1.0))
        .lasting(288.0, 960.0, Map.of())
        .disaster("Cloud outage", 0.5, Map.of(OFFICE, 1.0))
        .lasting(5.0, 20.0, Map.of())
        .disaster("Power cut", 0.5, Map.of(POWER, 1.0, OVERTIME, 0.5))
        .lasting(4.0, 20.0, Map.of())
        .disaster("Burst water main", 0.15, Map.of(WATER, 1.0, STERILE, 1.0, OVERTIME, 1.0))
        .lasting(16.0, 72.0, Map.of())
        .disaster("Oxygen plant fault", 0.04, Map.of(OXYGEN, 1.0, OVERTIME, 1.0))
        .lasting(10.0, 48.0, Map.of())
        .disaster(THEATRE_FIRE, 0.025, Map.of(THEATRES, 1.0, STERILE, 0.8, THEATRE_BILL, 1.0))
        .lasting(400.0, 1500.0, Map.of(STERILE, 200.0))
        .disaster("Snow or strike", 0.4, Map.of(STAFF, 1.0, OVERTIME, 1.0))
        .lasting(60.0, 160.0, Map.of());
  }

  private void addWhatIsInPlace() {
    subplan("Standby generators", 0.9, 0, 0, "Tested on load each month", POWER)
        .inPlace()
        .rtoHours(0.1);
    SubplanDraft backup =
        subplan(
            "Nightly backup", 0.6, 0, 0, "On the same network; never fully restored", DAYS_LOST);
    rebuilds(backup.inPlace().rtoHours(48).rpoHours(24), 0.3)
        .failsIn(RANSOMWARE, 0.3)
        .failsIn(SERVER_ROOM, 1);
    subplan("Paper packs on the wards", 0.8, 0, 0, "Few staff have used them")
        .inPlace()
        .rtoHours(1)
        .cuts(RECORDS, 0.1)
        .cuts(NETWORK, 0.1);
  }

  private void addDefencesAgainstAttack() {
    owner = "Head of IT";
    subplan("Multi-factor login", 1, 120, 45, "The insurer asks for it").prevents(RANSOMWARE, 0.35);
    subplan("Round-the-clock monitoring", 1, 60, 190, "A managed service")
        .prevents(RANSOMWARE, 0.4)
        .cuts(IT_BILL, 0.15);
    subplan("Segmented network", 0.75, 520, 40, "Ward by ward", NETWORK, PHONES, SCANS, LAB)
        .rtoHours(24)
        .leadYears(2)
        .failsIn(SWITCH, 1)
        .failsIn(SERVER_ROOM, 1)
        .failsIn(SUPPLIER, 1);
    rebuilds(
            subplan(
                "Locked backup vault",
                0.85,
                140,
                60,
                "Off site, and cannot be overwritten",
                DAYS_LOST,
                LATEST_LOST),
            0.5)
        .rtoHours(24)
        .rpoHours(4)
        .failsIn(RANSOMWARE, 0.2);
    rebuilds(
            subplan("Clean recovery room", 0.8, 430, 35, "Spare servers, kept off the network"),
            0.55)
        .rtoHours(12)
        .leadYears(1)
        .needs("Locked backup vault");
    rebuilds(subplan("Incident response retainer", 0.9, 0, 40, "Specialists on call"), 0.2)
        .rtoHours(8)
        .cuts(IT_BILL, 0.25)
        .failsIn(SERVER_ROOM, 1);
  }

  /** It brings back this share of the hospital's own systems, when their servers are lost. */
  private static SubplanDraft rebuilds(SubplanDraft subplan, double share) {
    List.of(RECORDS, NETWORK, PHONES, SCANS, LAB).forEach(effect -> subplan.cuts(effect, share));
    return subplan.failsIn(UPGRADE, 1).failsIn(SWITCH, 1).failsIn(SUPPLIER, 1);
  }

  private void addOtherComputerSubplans() {
    subplan(STANDBY, 0.8, 380, 130, "Ransomware would reach it too", RECORDS, LATEST_LOST)
        .rtoHours(4)
        .rpoHours(0.25)
        .leadYears(1)
        .failsIn(RANSOMWARE, 1)
        .failsIn(SERVER_ROOM, 0.4);
    subplan(
            SECOND_ROOM,
            0.95,
            1300,
            110,
            "The IT team's first choice",
            RECORDS,
            NETWORK,
            SCANS,
            LAB,
            LATEST_LOST)
        .rtoHours(1)
        .rpoHours(0)
        .leadYears(2)
        .needs(SECOND_CORE)
        .failsIn(RANSOMWARE, 1)
        .failsIn(SWITCH, 1)
        .failsIn(SUPPLIER, 1);
    subplan(SECOND_CORE, 0.85, 420, 25, "Shares a room with the first", NETWORK, PHONES)
        .rtoHours(0.25)
        .leadYears(1)
        .failsIn(RANSOMWARE, 1)
        .failsIn(SERVER_ROOM, 1);
    subplan("Read-only records on each ward", 0.9, 70, 15, "Stand-alone computers")
        .rtoHours(0.5)
        .cuts(RECORDS, 0.2)
        .cuts(NETWORK, 0.2);
    subplan("Scan archive in the cloud", 0.85, 160, 55, "Uses the same logins", SCANS)
        .rtoHours(6)
        .leadYears(1)
        .failsIn(RANSOMWARE, 0.75)
        .failsIn(SERVER_ROOM, 0.4);
    subplan("Radios for crash teams", 0.95, 55, 8, "Need no network", PHONES).rtoHours(0.5);
    owner = "Head of Estates";
    subplan("Gas suppression for servers", 1, 210, 12, "With new cooling")
        .leadYears(1)
        .prevents(SERVER_ROOM, 0.6);
    owner = "Head of IT";
    subplan("Second engineer on call", 1, 0, 85, "Nights and weekends")
        .rtoHours(1)
        .cuts(RECORDS, 0.15)
        .cuts(NETWORK, 0.15)
        .cuts(PHONES, 0.15)
        .failsIn(RANSOMWARE, 1)
        .failsIn(SERVER_ROOM, 1);
    owner = "Head of Pathology";
    subplan("Bedside blood analysers", 0.95, 180, 40, "Urgent tests only")
        .rtoHours(1)
        .cuts(LAB, 0.5);
    subplan("Neighbouring lab agreement", 0.75, 20, 22, "Samples go by courier", LAB)
        .rtoHours(96)
        .leadYears(1);
  }

  private void addEstateAndStaffSubplans() {
    owner = "Head of Estates";
    subplan("Extra generator", 0.9, 780, 25, "With new switchgear", POWER)
        .rtoHours(0.1)
        .leadYears(2);
    subplan("Hired generator", 0.85, 90, 18, "Includes the hook-up point", POWER).rtoHours(6);
    subplan("Second water main", 0.9, 340, 8, "From the north road", WATER, STERILE)
        .rtoHours(1)
        .leadYears(1)
        .failsIn(THEATRE_FIRE, 1);
    subplan("Water tankers", 0.8, 10, 14, "A call-off contract", WATER).rtoHours(12);
    subplan("Second oxygen tank", 0.95, 310, 10, "At the far end of the site", OXYGEN)
        .rtoHours(0.25)
        .leadYears(1);
    subplan("Sprinklers and fire doors", 1, 690, 10, "Fitted one theatre at a time")
        .leadYears(2)
        .prevents(THEATRE_FIRE, 0.6)
        .cuts(THEATRE_BILL, 0.3);
    owner = "Chief Nurse";
    subplan("Mobile theatre contract", 0.85, 60, 48, "Parks by the east wing", THEATRES, STERILE)
        .rtoHours(168);
    subplan("Reserve staff and transport", 0.9, 15, 35, "Volunteer drivers")
        .rtoHours(4)
        .cuts(STAFF, 0.35);
    SubplanDraft drills =
        subplan("Downtime drills", 0.9, 0, 35, "Every ward, by day and by night").rtoHours(0);
    List.of(RECORDS, NETWORK, PHONES, SCANS, LAB, WATER, OXYGEN, THEATRES, STERILE)
        .forEach(effect -> drills.cuts(effect, 0.08));
  }

  /** Takes its costs in thousands, and the effects on which it has an X. */
  private SubplanDraft subplan(
      String name, double reliability, int once, int yearly, String note, String... ends) {
    notes.put(name, note);
    owners.put(name, owner);
    return hospital
        .subplan(name, reliability, ends)
        .implementationCost(1000.0 * once)
        .yearlyCost(1000.0 * yearly);
  }
}
