package org.drplanner.cli;

import org.apache.commons.cli.Option;

/** Every flag, in the order of the help. */
enum Flag {
  OUTPUT("output", "FILE", "leave the workbook as it is, and write a solved copy"),
  BUDGET("budget", "AMOUNT", "try this budget in place of the workbook's"),
  RELIABILITY("reliability", "SHARE", "try this minimum average reliability: 0.9 or 90%"),
  TIME_LIMIT("time-limit", "SECONDS", "stop searching then, with the best plan so far"),
  PLAN_ONLY("plan-only", "", "the plan alone: no curve, alternatives or what-ifs"),
  METHOD("method", "NAME", "exact (the default), three-phase, bft or compare"),
  JSON("json", "", "print one line of JSON for each workbook"),
  EXPORT_LP("export-lp", "FILE", "also write the model in LP format, for another solver"),
  OPEN("open", "", "then open the workbook in your spreadsheet program"),
  WATCH("watch", "", "solve at each save; put the results in on closing"),
  CHECK("check", "", "only look for errors; the workbook is not changed"),
  SYNC("sync", "", "add the lists' names to each matrix; keeps a backup"),
  NEW("new", "FILE", "write a blank template; overwrites nothing"),
  TEMPLATE("template", "NAME", "with --new: layered, register or paper (the default)"),
  SAMPLES("samples", "FOLDER", "write the sample workbooks; overwrites nothing"),
  EXPERIMENT("experiment", "", "run the paper's experiment and print its table"),
  SEEDS("seeds", "COUNT", "with --experiment: how often each heuristic is optimal"),
  HELP("help", "", "print this help"),
  VERSION("version", "", "print the version");

  private final String word;
  private final String argument;
  private final String help;

  Flag(String word, String argument, String help) {
    this.word = word;
    this.argument = argument;
    this.help = help;
  }

  String word() {
    return word;
  }

  String help() {
    return help;
  }

  /** The flag with what follows it, such as {@code --output FILE}. */
  String usage() {
    return (this + " " + argument).strip();
  }

  Option option() {
    return new Option(this == HELP ? "h" : null, word, !argument.isEmpty(), help);
  }

  @Override
  public String toString() {
    return "--" + word;
  }
}
