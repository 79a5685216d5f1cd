package org.drplanner.cli;

import java.util.Locale;
import org.apache.commons.cli.Option;

/** Every flag, in the order of the help. */
enum Flag {
  OUTPUT("FILE", "leave the workbook as it is, and write a solved copy"),
  BUDGET("AMOUNT", "try this budget in place of the workbook's"),
  RELIABILITY("SHARE", "try this minimum average reliability: 0.9 or 90%"),
  TIME_LIMIT("SECONDS", "stop searching then, with the best plan so far"),
  PLAN_ONLY("", "quicker: no budget curve, what-ifs or trials"),
  METHOD("NAME", "exact (the default), three-phase, bft or compare"),
  JSON("", "print one line of JSON for each workbook"),
  BOARD_PAPER("FILE", "also write the summary alone, as a file to send"),
  EXPORT_LP("FILE", "also write the model in LP format, for another solver"),
  OPEN("", "then open the workbook in your spreadsheet program"),
  WATCH("", "solve at each save; put the results in on closing"),
  CHECK("", "only look for errors; the workbook is not changed"),
  SYNC("", "add the lists' names to each matrix; keeps a backup"),
  NEW("FILE", "write a blank template; overwrites nothing"),
  TEMPLATE("NAME", "with --new: impact, risks, layered, paper (default)"),
  IMPORT("REGISTER", "with --new: draft it from your risk register"),
  SHEET("NAME", "with --import: the sheet that holds the register"),
  COLUMN("ROLE=LETTER", "with --import: the column for a role, as in impact=F"),
  SAMPLES("FOLDER", "write the sample workbooks; overwrites nothing"),
  EXPERIMENT("", "run the paper's experiment and print its table"),
  SEEDS("COUNT", "with --experiment: how often each heuristic is optimal"),
  HELP("", "print this help"),
  VERSION("", "print the version");

  private final String argument;
  private final String help;

  Flag(String argument, String help) {

    this.argument = argument;
    this.help = help;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String help() {
    return help;
  }

  /** The flag with what follows it, such as {@code --output FILE}. */
  String usage() {
    return (this + " " + argument).strip();
  }

  Option option() {
    return new Option(this == HELP ? "h" : null, word(), !argument.isEmpty(), help);
  }

  @Override
  public String toString() {
    return "--" + word();
  }
}
