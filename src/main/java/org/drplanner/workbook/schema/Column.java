package org.drplanner.workbook.schema;

/** The columns of the lists, in the template's order. */
public enum Column implements Field {
  SETTING(
      InputSheet.SETTINGS, "Setting", ValueType.NAME, Blank.REFUSED, "The name of the setting."),
  SETTING_VALUE(
      InputSheet.SETTINGS,
      "Value",
      ValueType.SETTING_VALUE,
      Blank.REFUSED,
      "Your figure or choice. Only Budget must be filled in."),
  FUNCTION(
      InputSheet.FUNCTIONS,
      "Function",
      ValueType.NAME,
      Blank.REFUSED,
      "A business function, such as Payroll or Taking orders. Each name once."),
  IMPORTANCE(
      InputSheet.FUNCTIONS,
      "Importance",
      ValueType.NUMBER,
      Blank.REFUSED,
      "How much it matters: a score on any scale, such as 1 to 10, or the money lost if it"
          + " stops. Use one scale for all."),
  MTD_HOURS(
      InputSheet.FUNCTIONS,
      "MTD hours",
      ValueType.HOURS,
      Blank.NONE,
      "Maximum tolerable downtime: the most hours that you can do without it. Blank means"
          + " no limit."),
  DISASTER(
      InputSheet.DISASTERS,
      "Disaster",
      ValueType.NAME,
      Blank.REFUSED,
      "An event, such as Flood or Ransomware. Each name once."),
  LIKELIHOOD(
      InputSheet.DISASTERS,
      "Likelihood",
      ValueType.NUMBER,
      Blank.means("1"),
      "Times a year (0.1 is once in ten years), or any weight that compares the disasters."
          + " Blank means 1."),
  EFFECT(
      InputSheet.EFFECTS,
      "Effect",
      ValueType.NAME,
      Blank.REFUSED,
      "A harm to recover from, such as Loss of power. Each name once."),
  MUST_COVER(
      InputSheet.EFFECTS,
      "Must cover",
      ValueType.YES_NO,
      Blank.means("No"),
      "Yes if every plan has to cover this effect, whatever else it must give up."),
  SUBPLAN(
      InputSheet.SUBPLANS,
      "Subplan",
      ValueType.NAME,
      Blank.REFUSED,
      "One way to recover, such as Hot site or Standby generator. Each name once."),
  RELIABILITY(
      InputSheet.SUBPLANS,
      "Reliability",
      ValueType.FRACTION,
      Blank.REFUSED,
      "The chance that it works when it is needed, from 0% to 100%."),
  VALUE(
      InputSheet.SUBPLANS,
      "Value",
      ValueType.NUMBER,
      Blank.NONE,
      "Usually left blank: its value is then worked out from the effects that it covers. A"
          + " figure here is used instead."),
  DECISION(
      InputSheet.SUBPLANS,
      "Decision",
      ValueType.DECISION,
      Blank.NONE,
      "Require puts it in every plan, and Forbid keeps it out. Leave blank to have it"
          + " chosen on its merits."),
  RTO_HOURS(
      InputSheet.SUBPLANS,
      "RTO hours",
      ValueType.HOURS,
      Blank.NONE,
      "Recovery time objective: the hours that it takes to get you working again. It is"
          + " compared with each function's MTD hours."),
  IMPLEMENTATION_COST(
      InputSheet.SUBPLANS,
      "Implementation cost",
      ValueType.MONEY,
      Blank.means("0"),
      "What it costs to set up, on top of its resources."),
  TEST_COST(
      InputSheet.SUBPLANS,
      "Test cost",
      ValueType.MONEY,
      Blank.means("0"),
      "What it costs to test. It counts against the budget."),
  TEST_HOURS(
      InputSheet.SUBPLANS,
      "Test hours",
      ValueType.HOURS,
      Blank.means("0"),
      "The hours that it takes to test. With a test cost or test hours, you also get the"
          + " trade-offs between cost and testing."),
  SUBPLAN_VENDOR(
      InputSheet.SUBPLANS,
      "Vendor",
      ValueType.VENDOR_NAME,
      Blank.NONE,
      "The shared site that it relies on, from the Vendors sheet. The risk that the site is"
          + " full lowers its reliability."),
  RESOURCE(
      InputSheet.RESOURCES,
      "Resource",
      ValueType.NAME,
      Blank.REFUSED,
      "Something that subplans need, such as Laptops or Technician days. Each name once."),
  UNIT_COST(
      InputSheet.RESOURCES,
      "Unit cost",
      ValueType.MONEY,
      Blank.REFUSED,
      "The price of one unit, in the same currency as the budget."),
  WHOLE_UNITS(
      InputSheet.RESOURCES,
      "Whole units",
      ValueType.YES_NO,
      Blank.means("No"),
      "Yes if it is bought only in whole units, like a generator. The plan's total need is"
          + " then rounded up."),
  REUSABLE(
      InputSheet.RESOURCES,
      "Reusable",
      ValueType.YES_NO,
      Blank.means("No"),
      "Yes if subplans can share the same units, so that you need only as many as the most"
          + " demanding one uses."),
  ON_HAND(
      InputSheet.RESOURCES,
      "On hand",
      ValueType.NUMBER,
      Blank.means("0"),
      "The units that you already have. They cost nothing."),
  LIMIT(
      InputSheet.RESOURCES,
      "Limit",
      ValueType.NUMBER,
      Blank.NONE,
      "The most units that a plan may need, those on hand included. Blank means no limit."),
  REQUIRES(
      InputSheet.RESOURCES,
      "Requires",
      ValueType.RESOURCE_NAMES,
      Blank.NONE,
      "Other resources that this one is useless without, split by semicolons. You are told"
          + " if a subplan leaves one out. It never changes the plan."),
  GROUP(
      InputSheet.EXCLUSIONS,
      "Group",
      ValueType.NAME,
      Blank.REFUSED,
      "A name for this row, such as One recovery site."),
  /** Repeated as Subplan 1, Subplan 2 and so on. */
  GROUP_MEMBER(
      InputSheet.EXCLUSIONS,
      "Subplan",
      ValueType.SUBPLAN_NAME,
      Blank.NONE,
      "A subplan of this group, from the Subplans sheet. Add as many of these columns as"
          + " you need."),
  VENDOR(
      InputSheet.VENDORS,
      "Vendor",
      ValueType.NAME,
      Blank.REFUSED,
      "A provider of a shared recovery site. Each name once."),
  CAPACITY(
      InputSheet.VENDORS,
      "Capacity",
      ValueType.WHOLE_NUMBER,
      Blank.REFUSED,
      "How many customers it can host at once."),
  STAY_DAYS(
      InputSheet.VENDORS,
      "Stay days",
      ValueType.DAYS,
      Blank.REFUSED,
      "How many days a customer stays after declaring a disaster."),
  OUR_REGION(
      InputSheet.VENDORS,
      "Our region",
      ValueType.REGION_NAME,
      Blank.NONE,
      "The region that you are in, from the Regions sheet. Blank if no regional event"
          + " reaches you."),
  OUR_RATE(
      InputSheet.VENDORS,
      "Our rate",
      ValueType.NUMBER,
      Blank.means("0"),
      "Times a year that you would declare for reasons of your own, such as a fire (0.1 is"
          + " once in ten years)."),
  REGION(
      InputSheet.REGIONS,
      "Region",
      ValueType.NAME,
      Blank.REFUSED,
      "An area, such as Gulf coast. Each name once."),
  EVENT_RATE(
      InputSheet.REGIONS,
      "Event rate",
      ValueType.NUMBER,
      Blank.REFUSED,
      "Region-wide events a year (0.1 is once in ten years)."),
  SHARE_HIT(
      InputSheet.REGIONS,
      "Share hit",
      ValueType.FRACTION,
      Blank.REFUSED,
      "The share of the region's customers that one event makes declare, from 0% to 100%."),
  CUSTOMERS_VENDOR(
      InputSheet.VENDOR_CUSTOMERS,
      "Vendor",
      ValueType.VENDOR_NAME,
      Blank.REFUSED,
      "Whose customers these are, from the Vendors sheet. A vendor may have many rows."),
  CUSTOMERS_REGION(
      InputSheet.VENDOR_CUSTOMERS,
      "Region",
      ValueType.REGION_NAME,
      Blank.NONE,
      "Where they are, from the Regions sheet. Blank if no regional event reaches them."),
  CUSTOMERS(
      InputSheet.VENDOR_CUSTOMERS,
      "Customers",
      ValueType.WHOLE_NUMBER,
      Blank.REFUSED,
      "How many customers, not counting you."),
  OWN_RATE(
      InputSheet.VENDOR_CUSTOMERS,
      "Own rate",
      ValueType.NUMBER,
      Blank.means("0"),
      "Times a year that each of them declares for reasons of its own.");

  private final InputSheet sheet;
  private final String title;
  private final ValueType type;
  private final boolean required;
  private final String defaultText;
  private final String help;

  Column(InputSheet sheet, String title, ValueType type, Blank blank, String help) {
    this.sheet = sheet;
    this.title = title;
    this.type = type;
    this.required = blank.refused();
    this.defaultText = blank.text();
    this.help = help;
  }

  public InputSheet sheet() {
    return sheet;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public ValueType type() {
    return type;
  }

  @Override
  public boolean required() {
    return required;
  }

  @Override
  public String defaultText() {
    return defaultText;
  }

  @Override
  public String help() {
    return help;
  }
}
