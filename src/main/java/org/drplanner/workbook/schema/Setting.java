package org.drplanner.workbook.schema;

/** The rows of the Settings sheet, in the template's order. */
public enum Setting implements Field {
  BUDGET("Budget", ValueType.MONEY, Blank.REFUSED, "The most that the whole plan may cost."),
  RELIABILITY_FLOOR(
      "Minimum average reliability",
      ValueType.FRACTION,
      Blank.means("0"),
      "The chosen subplans must be at least this reliable on average, such as 85%."),
  WEIGHT_VALUE_BY_RELIABILITY(
      "Weight value by reliability",
      ValueType.YES_NO,
      Blank.means("No"),
      "Yes multiplies each subplan's value by its reliability, which favours the dependable"
          + " ones."),
  ENFORCE_RECOVERY_TIMES(
      "Enforce recovery times",
      ValueType.YES_NO,
      Blank.means("No"),
      "Yes forbids every subplan whose RTO hours exceed the MTD hours of a function that it"
          + " protects. With No, you are only told."),
  DISCOUNT_RATE(
      "Discount rate",
      ValueType.RATE,
      Blank.means("0"),
      "The yearly rate, such as 5%, that turns the running costs of matrix F into today's"
          + " money."),
  YEARLY_BUDGET(
      "Yearly budget",
      ValueType.MONEY,
      Blank.NONE,
      "The most that the running costs of matrix F may total in any one year. Blank means"
          + " no cap."),
  TRADE_OFF_COVER(
      "Trade-offs cover",
      ValueType.TRADE_OFF_COVER,
      Blank.means("Recommended effects"),
      "The effects that each plan among the trade-offs must cover: those that the best plan"
          + " covers, those marked Must cover, or all."),
  TIME_LIMIT(
      "Time limit seconds",
      ValueType.SECONDS,
      Blank.means("60"),
      "The longest that a run may search. The best plan comes first, and the analyses get"
          + " the rest."),
  FORMAT_VERSION(
      "Format version",
      ValueType.WHOLE_NUMBER,
      Blank.means("1"),
      "The layout of this workbook. Leave it as it is.");

  private final String title;
  private final ValueType type;
  private final boolean required;
  private final String defaultText;
  private final String help;

  Setting(String title, ValueType type, Blank blank, String help) {
    this.title = title;
    this.type = type;
    this.required = blank.refused();
    this.defaultText = blank.text();
    this.help = help;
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
