package org.drplanner.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.drplanner.app.Failures;
import org.drplanner.app.NewWorkbooks;
import org.drplanner.app.Planner;
import org.drplanner.app.Product;
import org.drplanner.app.Summary;
import org.drplanner.experiment.Experiment;

/** Runs one command line, and gives its exit code. */
public final class Cli {
  private final Terminal terminal;
  private final Arguments arguments;
  private final Presenter presenter;
  private final Planner planner;

  private Cli(Terminal terminal, Arguments arguments) {
    this.terminal = terminal;
    this.arguments = arguments;
    presenter = new Presenter(terminal, arguments);
    planner = new Planner(new Passwords(terminal));
  }

  public static int run(String... words) {
    Terminal terminal = Terminal.system();
    LastResort.install(terminal);
    if (words.length == 1 && words[0].equals(WindowsCommandLine.MARK)) {
      WindowsCommandLine typed = WindowsCommandLine.fromEnvironment();
      return run(terminal, typed.folder(), typed.words());
    }
    return run(terminal, Path.of(""), words);
  }

  static int run(Terminal terminal, Path folder, String... words) {
    try {
      return new Cli(terminal, new Arguments(folder, words)).perform();
    } catch (UsageException e) {
      terminal.message(String.valueOf(e.getMessage()));
      terminal.message("For the options and some examples, use --help.");
      return ExitCode.WRONG_COMMAND_LINE;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return ExitCode.DONE;
    } catch (IOException | RuntimeException | Error failure) {
      terminal.message(Failures.explain(failure));
      return ExitCode.FAILED;
    }
  }

  private int perform() throws UsageException, IOException, InterruptedException {
    return switch (Action.of(arguments)) {
      case HELP -> print(Help.text());
      case VERSION -> print(Product.NAME + " " + Product.VERSION);
      case NEW -> show(NewWorkbooks.template(arguments.template(), arguments.path(Flag.NEW)));
      case IMPORT -> new ImportCommand(terminal, planner, presenter, arguments).run();
      case SAMPLES -> show(NewWorkbooks.samples(arguments.path(Flag.SAMPLES)));
      case EXPERIMENT -> experiment();
      case SYNC -> new SyncCommand(terminal, planner, presenter, arguments).run();
      case CHECK, SOLVE -> SolveCommand.run(terminal, planner, presenter, arguments);
    };
  }

  private int print(String text) {
    text.lines().forEach(terminal::result);
    return ExitCode.DONE;
  }

  private int show(Summary summary) {
    presenter.show(summary);
    presenter.openIfAsked(summary.file());
    return ExitCode.DONE;
  }

  private int experiment() throws UsageException, IOException {
    if (arguments.has(Flag.SEEDS)) {
      Experiment.printRates(arguments.seeds(), terminal.output());
    } else {
      Experiment.printTable(terminal.output());
    }
    return ExitCode.DONE;
  }
}
