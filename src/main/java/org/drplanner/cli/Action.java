package org.drplanner.cli;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one thing that a command line asks for. A flag that would be ignored is an error. */
enum Action {
  HELP,
  VERSION,
  NEW,
  SAMPLES,
  EXPERIMENT,
  SYNC,
  CHECK,
  SOLVE;

  /** Each is named as the action that it asks for; the first one present wins. */
  private static final List<Flag> ASKING =
      List.of(
          Flag.HELP, Flag.VERSION, Flag.NEW, Flag.SAMPLES, Flag.EXPERIMENT, Flag.SYNC, Flag.CHECK);

  static Action of(Arguments arguments) throws UsageException {
    if (arguments.flags().isEmpty() && arguments.workbooks().isEmpty()) {
      return HELP;
    }
    Flag asking = ASKING.stream().filter(arguments::has).findFirst().orElse(null);
    Action action = asking == null ? SOLVE : valueOf(asking.name());
    if (action != HELP && action != VERSION) {
      action.checkFlags(arguments, asking);
      action.checkWorkbooks(arguments, asking);
    }
    return action;
  }

  private boolean takes(Flag flag) {
    return switch (this) {
      case HELP, VERSION, SAMPLES -> false;
      case NEW -> flag == Flag.OPEN || flag == Flag.TEMPLATE;
      case SYNC -> flag == Flag.OPEN || flag == Flag.WATCH;
      case EXPERIMENT -> flag == Flag.SEEDS;
      case CHECK ->
          Set.of(Flag.JSON, Flag.WATCH, Flag.EXPORT_LP, Flag.BUDGET, Flag.RELIABILITY)
              .contains(flag);
      case SOLVE -> flag != Flag.SEEDS && flag != Flag.TEMPLATE;
    };
  }

  private void checkFlags(Arguments arguments, @Nullable Flag asking) throws UsageException {
    for (Flag flag : arguments.flags()) {
      if (flag != asking && !takes(flag)) {
        throw new UsageException(
            asking == null
                ? flag
                    + " goes only with "
                    + (flag == Flag.SEEDS ? Flag.EXPERIMENT : Flag.NEW.usage())
                    + "."
                : flag + " does not go with " + asking + ".");
      }
    }
  }

  private void checkWorkbooks(Arguments arguments, @Nullable Flag asking) throws UsageException {
    int count = arguments.workbooks().size();
    boolean wanted = this == SYNC || this == CHECK || this == SOLVE;
    if (!wanted && count > 0) {
      throw new UsageException(asking + " takes no workbook: " + arguments.workbooks().get(0));
    }
    if (wanted && count == 0) {
      throw new UsageException(
          "Name a workbook, or start one with --new plan.xlsx --template layered.");
    }
    if (count == 1) {
      // With nothing else to do, a name that can be no file's is a wrong command line.
      arguments.path(arguments.workbooks().get(0));
    }
    for (Flag flag : List.of(Flag.OUTPUT, Flag.EXPORT_LP)) {
      if (count > 1 && arguments.has(flag)) {
        throw new UsageException(flag + " names one file, so it goes with one workbook only.");
      }
    }
  }
}
