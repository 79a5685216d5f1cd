package org.drplanner.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one thing that a command line asks for. A flag that would be ignored is an error. */
enum Action {
  HELP,
  VERSION,
  IMPORT,
  NEW,
  SAMPLES,
  EXPERIMENT,
  SYNC,
  CHECK,
  SOLVE;

  /** Each has the name of its action; the first one present wins. */
  private static final List<Flag> ACTION_FLAGS =
      List.of(
          Flag.HELP,
          Flag.VERSION,
          Flag.IMPORT,
          Flag.NEW,
          Flag.SAMPLES,
          Flag.EXPERIMENT,
          Flag.SYNC,
          Flag.CHECK);

  /** The flags that mean nothing without another. */
  private static final Map<Flag, Flag> COMPANIONS =
      Map.of(
          Flag.SEEDS,
          Flag.EXPERIMENT,
          Flag.TEMPLATE,
          Flag.NEW,
          Flag.SHEET,
          Flag.IMPORT,
          Flag.COLUMN,
          Flag.IMPORT);

  static Action of(Arguments arguments) throws UsageException {
    if (arguments.flags().isEmpty() && arguments.workbooks().isEmpty()) {
      return HELP;
    }
    Flag actionFlag = ACTION_FLAGS.stream().filter(arguments::has).findFirst().orElse(null);
    Action action = actionFlag == null ? SOLVE : valueOf(actionFlag.name());
    if (action != HELP && action != VERSION) {
      action.checkFlags(arguments, actionFlag);
      action.checkWorkbooks(arguments, actionFlag);
    }
    return action;
  }

  private boolean takes(Flag flag) {
    return switch (this) {
      case HELP, VERSION, SAMPLES -> false;
      case IMPORT ->
          Set.of(Flag.NEW, Flag.BUDGET, Flag.SHEET, Flag.COLUMN, Flag.JSON, Flag.OPEN)
              .contains(flag);
      case NEW -> flag == Flag.OPEN || flag == Flag.TEMPLATE;
      case SYNC -> flag == Flag.OPEN || flag == Flag.WATCH;
      case EXPERIMENT -> flag == Flag.SEEDS;
      case CHECK ->
          Set.of(Flag.JSON, Flag.WATCH, Flag.EXPORT_LP, Flag.BUDGET, Flag.RELIABILITY)
              .contains(flag);
      case SOLVE -> !COMPANIONS.containsKey(flag);
    };
  }

  private void checkFlags(Arguments arguments, @Nullable Flag actionFlag) throws UsageException {
    for (Flag flag : arguments.flags()) {
      if (flag != actionFlag && !takes(flag)) {
        throw new UsageException(
            actionFlag == null
                ? flag + " goes only with " + requireNonNull(COMPANIONS.get(flag)).usage() + "."
                : flag + " does not go with " + actionFlag + ".");
      }
    }
  }

  private void checkWorkbooks(Arguments arguments, @Nullable Flag actionFlag)
      throws UsageException {
    int count = arguments.workbooks().size();
    boolean wanted = this == SYNC || this == CHECK || this == SOLVE;
    if (!wanted && count > 0) {
      throw new UsageException(actionFlag + " takes no workbook: " + arguments.workbooks().get(0));
    }
    if (wanted && count == 0) {
      throw new UsageException(
          "Name a workbook, or start one with --new plan.xlsx --template impact.");
    }
    if (count == 1) {
      // With a single workbook, an invalid path is a usage error.
      arguments.path(arguments.workbooks().get(0));
    }
    for (Flag flag : List.of(Flag.OUTPUT, Flag.BOARD_PAPER, Flag.EXPORT_LP)) {
      if (count > 1 && arguments.has(flag)) {
        throw new UsageException(flag + " names one file, so it goes with one workbook only.");
      }
    }
  }
}
