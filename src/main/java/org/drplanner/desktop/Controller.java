package org.drplanner.desktop;

import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.apache.commons.io.function.IORunnable;
import org.drplanner.app.BoardPaper;
import org.drplanner.app.Control;
import org.drplanner.app.Failures;
import org.drplanner.app.Loop;
import org.drplanner.app.Manual;
import org.drplanner.app.NewWorkbooks;
import org.drplanner.app.Planner;
import org.drplanner.app.Request;
import org.drplanner.app.Run;
import org.drplanner.app.SpreadsheetProgram;
import org.drplanner.app.Summary;
import org.drplanner.app.Watcher;
import org.drplanner.desktop.MainWindow.Choice;
import org.drplanner.workbook.template.Sample;
import org.drplanner.workbook.template.Template;
import org.jspecify.annotations.Nullable;

/**
 * What the window's buttons do. Its fields belong to Swing's thread. All work on files, watching
 * included, takes turns on one other thread, so the watcher never meets a write of ours half done.
 */
final class Controller {
  private static final int REDRAW_MILLIS = 100;
  private static final String SAMPLES_FOLDER = "DRP Planner samples";
  private static final Path MANUAL_FOLDER =
      Path.of(System.getProperty("user.home"), ".drp-planner", "manual");

  private final MainWindow window = new MainWindow(this::perform, this::watchChanged);
  private final Dialogs dialogs = new Dialogs(window.frame());
  private final Planner planner = new Planner(dialogs::password);
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final RecentFiles recent;

  /** Used only on the worker's thread, except for its path. Null until a workbook is chosen. */
  private @Nullable Loop loop;

  private @Nullable Path lastWritten;
  private @Nullable Control solving;
  private boolean busy;

  private boolean polling;

  Controller(RecentFiles recent) {
    this.recent = recent;
  }

  void start() {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) ->
            SwingUtilities.invokeLater(() -> show(Summary.failure("That did not work.", fault))));
    window.frame().setTransferHandler(new FileDrop(() -> !busy, this::choose));
    window
        .frame()
        .addWindowListener(
            new WindowAdapter() {
              @Override
              public void windowClosing(WindowEvent event) {
                close();
              }
            });
    window.results().showFirstSteps();
    refresh();
    window.open();
    worker.execute(planner::warmUp);
    new Timer((int) Watcher.INTERVAL.toMillis(), tick -> poll()).start();
  }

  private void perform(Command command) {
    switch (command) {
      case CHOOSE -> dialogs.existingWorkbook(folder()).ifPresent(this::choose);
      case RECENT -> window.showMenu(command, recentChoices());
      case NEW -> window.showMenu(command, templateChoices());
      case SAMPLE -> window.showMenu(command, sampleChoices());
      case SOLVE -> solve(Loop::solve, !window.watching());
      case TRY -> tryBudget(window.budgetToTry());
      case PAPER -> writePaper();
      case STOP -> stop();
      case SYNC -> sync();
      case OPEN -> open(lastWritten == null ? workbook() : lastWritten);
      // The manual has a thread of its own, so that it opens during a long solve too.
      case HELP -> new Thread(() -> launch(() -> Manual.open(MANUAL_FOLDER)), "help").start();
    }
  }

  private Path folder() {
    return recent.present().stream()
        .findFirst()
        .map(last -> last.resolveSibling(""))
        .orElseGet(Dialogs::usersFolder);
  }

  private List<Choice> recentChoices() {
    return recent.present().stream()
        .map(
            file ->
                new Choice("" + file.getFileName(), MainWindow.folderOf(file), () -> choose(file)))
        .toList();
  }

  private List<Choice> templateChoices() {
    return Arrays.stream(Template.values())
        .filter(each -> !each.isSuperseded())
        .map(each -> new Choice(each.title(), each.description(), () -> create(each)))
        .toList();
  }

  private List<Choice> sampleChoices() {
    return Arrays.stream(Sample.values())
        .filter(each -> !each.isSuperseded())
        .map(each -> new Choice(each.fileName(), each.description(), () -> copy(each)))
        .toList();
  }

  private void copy(Sample sample) {
    Path folder = Dialogs.usersFolder().resolve(SAMPLES_FOLDER);
    work("Writing the sample", () -> NewWorkbooks.sample(sample, folder), this::adopt);
  }

  /** A workbook of ours is ready to solve, and any other table is offered for import. */
  private void choose(Path file) {
    ImportOffer offer = new ImportOffer(planner, file.toAbsolutePath(), worker);
    work(
        "Opening " + file.getFileName(),
        offer::look,
        summary -> {
          adopt(summary);
          offer.ask(window.frame()).ifPresent(job -> make("Drafting your plan", job));
        });
  }

  private void create(Template template) {
    Path file = dialogs.newWorkbook(folder()).orElse(null);
    if (file != null) {
      make("Writing the template", () -> NewWorkbooks.template(template, file));
    }
  }

  /** Writes a new workbook, and opens it. */
  private void make(String title, Callable<Summary> job) {
    work(
        title,
        job,
        summary -> {
          adopt(summary);
          open(summary.file());
        });
  }

  /** Makes the summary's file, if it has one, the current workbook. */
  private void adopt(Summary summary) {
    Path file = summary.file() == null ? null : summary.file().toAbsolutePath();
    if (file != null && !file.equals(workbook())) {
      loop = new Loop(planner, Request.of(file));
      lastWritten = null;
      recent.add(file);
      window.forgetRuns();
      watchChanged();
    }
    show(summary);
  }

  private @Nullable Path workbook() {
    return loop == null ? null : loop.workbook();
  }

  private void solve(BiFunction<Loop, Control, Run> step, boolean thenOpen) {
    search(
        (current, control) -> Summary.withSource(step.apply(current, control)),
        summary -> {
          window.showLastRun(LocalTime.now(ZoneId.systemDefault()), summary.file());
          lastWritten = summary.file();
          show(summary);
          // A copy with errors is not opened, or the user would fix them in the wrong file.
          if (thenOpen
              && (Objects.equals(workbook(), lastWritten) || !summary.figures().isEmpty())) {
            open(summary.file());
          }
        });
  }

  private void tryBudget(String typed) {
    search((current, control) -> current.tryBudget(typed, control), this::show);
  }

  private void writePaper() {
    Path file = Optional.ofNullable(workbook()).flatMap(dialogs::boardPaper).orElse(null);
    if (file != null) {
      search(
          (current, control) -> {
            Run run = current.current(control);
            SwingUtilities.invokeLater(() -> lastWritten = run.output());
            return run.ending() == Run.Ending.DONE ? BoardPaper.write(run, file) : Summary.of(run);
          },
          summary -> {
            show(summary);
            open(summary.tone() == Summary.Tone.GOOD ? summary.file() : null);
          });
    }
  }

  /** Work that shows its progress, and can be stopped. */
  private void search(BiFunction<Loop, Control, Summary> job, Consumer<Summary> then) {
    Loop current = loop;
    if (current == null || busy) {
      return;
    }
    Control control =
        new Control(plan -> SwingUtilities.invokeLater(() -> window.results().preview(plan)));
    solving = control;
    long start = System.nanoTime();
    Timer redraw =
        new Timer(
            REDRAW_MILLIS,
            tick ->
                window
                    .results()
                    .update(control.activity(), Duration.ofNanos(System.nanoTime() - start)));
    work(
        control.activity().title(),
        () -> job.apply(current, control),
        summary -> {
          redraw.stop();
          solving = null;
          then.accept(summary);
        });
    redraw.start();
    window.focus(Command.STOP);
  }

  private void stop() {
    if (solving != null) {
      solving.stop();
      refresh();
    }
  }

  private void sync() {
    Loop current = loop;
    if (current != null) {
      work(
          "Adding the names to each matrix",
          () -> current.sync().summary(),
          summary -> {
            lastWritten = null;
            show(summary);
          });
    }
  }

  private void open(@Nullable Path file) {
    if (file != null) {
      worker.execute(() -> launch(() -> SpreadsheetProgram.open(file)));
    }
  }

  private void launch(IORunnable program) {
    try {
      program.run();
    } catch (IOException e) {
      SwingUtilities.invokeLater(() -> window.results().addCaution(Failures.explain(e)));
    }
  }

  private void watchChanged() {
    Loop current = loop;
    boolean watching = window.watching();
    if (current != null) {
      worker.execute(() -> current.solveOnSave(watching));
    }
    refresh();
  }

  /** Skips a poll while the last is running, so that polls do not pile up on a slow drive. */
  private void poll() {
    Loop current = loop;
    if (current == null || busy || polling) {
      return;
    }
    polling = true;
    worker.execute(
        () -> {
          try {
            List<String> warnings = current.clearClosedCopies();
            Optional<Loop.Step> step = current.next();
            SwingUtilities.invokeLater(
                () -> {
                  warnings.forEach(window.results()::addCaution);
                  step.filter(due -> !busy && current.equals(loop)).ifPresent(this::take);
                });
          } finally {
            SwingUtilities.invokeLater(() -> polling = false);
          }
        });
  }

  /** Nothing is opened here: the user is at work in the workbook, or has just closed it. */
  private void take(Loop.Step step) {
    switch (step) {
      case SOLVE -> solve(Loop::solve, false);
      case DELIVER -> solve(Loop::deliver, false);
      case SYNC -> sync();
    }
  }

  /** Does the job on the worker's thread, and hands its summary back to Swing's. */
  private void work(String title, Callable<Summary> job, Consumer<Summary> then) {
    busy = true;
    Loop current = loop;
    window.showPromise(null);
    window.results().showProgress(title);
    refresh();
    worker.execute(
        () -> {
          Summary summary = attempt(job);
          String promise = current == null ? null : current.promise().orElse(null);
          SwingUtilities.invokeLater(
              () -> {
                busy = false;
                window.showPromise(promise);
                then.accept(summary);
              });
          planner.warmUp();
        });
  }

  private static Summary attempt(Callable<Summary> job) {
    try {
      return job.call();
    } catch (Exception | Error failure) {
      return Summary.failure("That did not work.", failure);
    }
  }

  private void show(Summary summary) {
    window.results().show(summary);
    refresh();
    window.focus(loop == null ? Command.CHOOSE : Command.SOLVE);
  }

  private void refresh() {
    Path workbook = workbook();
    window.showWorkbook(workbook, lastWritten != null && !lastWritten.equals(workbook));
    for (Command command : Command.values()) {
      window.enable(
          command,
          switch (command) {
            case CHOOSE, NEW, SAMPLE -> !busy;
            case RECENT -> !busy && !recent.present().isEmpty();
            case SOLVE, SYNC, OPEN, TRY, PAPER -> !busy && workbook != null;
            case STOP -> solving != null && !solving.stopped();
            case HELP -> true;
          });
    }
  }

  /** A search is stopped, and its save may finish, before the process ends. */
  private void close() {
    stop();
    loop = null;
    window.frame().dispose();
    worker.execute(() -> System.exit(0));
  }
}
