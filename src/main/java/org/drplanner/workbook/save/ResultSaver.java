package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.io.function.IOConsumer;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.cells.SheetLoader;
import org.drplanner.workbook.file.HiddenNames;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Stamp;
import org.drplanner.workbook.save.Seal.Purpose;
import org.drplanner.workbook.style.Takes;
import org.jspecify.annotations.Nullable;

/**
 * Saves result sheets into the user's workbook or, where that is not safe, into a copy beside it.
 *
 * <p>The sheets come as the bytes of a scratch workbook. They have the names that {@link
 * #sheetNames} gave, inline strings, and only a title in row 1. The saved workbook opens on the
 * first of them. The message of any {@link IOException} is fit for the user.
 */
public final class ResultSaver {
  private static final int MOST_FILES_TRIED = 4;

  private final SourceFile source;
  private final Destination asked;
  private final ResultCopies copies;

  /**
   * Null until it is needed: it reads every earlier result sheet, which the plan need not await.
   */
  private @Nullable EarlierResults earlier;

  /** The last plan of this workbook, and the copy that holds it unless the workbook does. */
  private Optional<String> lastMemo;

  private Optional<Path> lastCopy = Optional.empty();
  private int lastNumber;

  /** From the last plan's copy, if someone has saved that. */
  private List<Takes.Changed> takesInCopy = List.of();

  private ResultSaver(SourceFile source, Destination asked) throws IOException {
    this.source = source;
    this.asked = asked;
    copies = new ResultCopies(source, asked.path());
    lastMemo = source.hiddenNames().memo();
    lastNumber = source.hiddenNames().planNumber();
  }

  /**
   * Call this before solving, so that a bad choice of output costs no time.
   *
   * @param output a file to write instead of the workbook itself
   * @throws IOException if the output has no folder or the wrong extension, or is a file of the
   *     user's
   */
  public static ResultSaver of(SourceFile source, Optional<Path> output) throws IOException {
    ResultSaver saver = new ResultSaver(source, Destination.requested(source, output));
    new ResultCopies(source, source.path()).list().forEach(saver::lookForLastPlanIn);
    if (saver.asked.copy()) {
      saver.lookForLastPlanIn(saver.asked.path());
      saver.copies.list().forEach(saver::lookForLastPlanIn);
    }
    return saver;
  }

  /** Plans are numbered, since the clocks of those who share a folder may differ. */
  public void lookForLastPlanIn(Path file) {
    try (SourceFile copy = source.openCopy(file)) {
      if (Arrays.stream(Purpose.values()).anyMatch(purpose -> Seal.matches(copy, purpose, source))
          && copy.hiddenNames().planNumber() > lastNumber) {
        lastNumber = copy.hiddenNames().planNumber();
        lastMemo = copy.hiddenNames().memo();
        boolean ownOutput = file.equals(asked.path()) || copies.list().contains(file);
        boolean intact = Seal.isIntact(copy);
        lastCopy = ownOutput && intact ? Optional.of(file) : Optional.empty();
        takesInCopy = intact ? List.of() : new EarlierResults(copy).changedTakes();
      }
    } catch (IOException e) {
      // A file that is gone or cannot be read holds no plan.
    }
  }

  /** The name that each result sheet takes: {@code Result Plan (2)} if the usual one is theirs. */
  public UnaryOperator<String> sheetNames() throws IOException {
    List<SheetEntry> sheets = earlier().sheets();
    return wanted -> new SheetNames(sheets).actual(wanted);
  }

  private EarlierResults earlier() throws IOException {
    if (earlier == null) {
      earlier = new EarlierResults(source);
    }
    return earlier;
  }

  /** What the user has changed under Take, in the workbook or in the last plan's copy. */
  public List<Takes.Changed> changedTakes() throws IOException {
    return takesInCopy.isEmpty() ? earlier().changedTakes() : takesInCopy;
  }

  /**
   * The first use of each result sheet that an earlier release laid out. They are given in every
   * run, until one saves a plan with them checked.
   */
  public List<ResultUse> oldReferences() throws IOException {
    if (source
        .hiddenNames()
        .text(HiddenNames.LAYOUT)
        .equals(Optional.of(HiddenNames.THIS_LAYOUT))) {
      return List.of();
    }
    Map<String, ResultUse> first = new LinkedHashMap<>();
    earlier().references().used().forEach(use -> first.putIfAbsent(use.result(), use));
    return List.copyOf(first.values());
  }

  /** The uses of a single cell in which these new sheets have another kind of figure. */
  public List<ResultUse> movedReferences(byte[] scratch) throws IOException {
    List<ResultUse> uses =
        earlier().references().used().stream().filter(use -> use.target() != null).toList();
    if (uses.isEmpty() || !oldReferences().isEmpty()) {
      return List.of();
    }
    List<ResultUse> moved = new ArrayList<>();
    try (SourceFile fresh = SourceFile.inMemory(scratch)) {
      for (Grid grid : SheetLoader.peek(fresh, fresh.sheets(), Area.SHEET.height())) {
        for (ResultUse use : uses) {
          if (use.result().equals(grid.name()) && use.hasMoved(earlier().grid(grid.name()), grid)) {
            moved.add(use);
          }
        }
      }
    }
    return moved;
  }

  /** The memo of the last plan, wherever that was saved. */
  public Optional<String> lastMemo() {
    return lastMemo;
  }

  /**
   * Replaces all earlier results.
   *
   * @param memo a short text for the next run to read
   * @param checked whether the user has checked each of the {@link #oldReferences}
   */
  public SaveOutcome savePlan(byte[] scratch, String memo, boolean checked) throws IOException {
    return save(
        scratch,
        graft -> {
          graft.addPlan();
          if (checked) {
            graft.confirmLayout();
          }
          graft.remember(memo, lastNumber + 1);
        });
  }

  /** Adds the sheets of a run that gave no plan, and marks earlier results as out of date. */
  public SaveOutcome saveFailure(byte[] scratch) throws IOException {
    Optional<Path> last = lastCopy.filter(Files::exists);
    try (SourceFile copy = last.isEmpty() ? null : source.openCopy(last.get())) {
      return save(
          scratch,
          graft -> {
            graft.addFailure(Optional.ofNullable(copy));
            if (lastMemo.isPresent()) {
              graft.remember(lastMemo.get(), lastNumber);
            }
          });
    }
  }

  private SaveOutcome save(byte[] scratch, IOConsumer<ResultGraft> change) throws IOException {
    Obstacle obstacle = asked.obstacle(source).orElse(null);
    for (int tried = 0; tried < MOST_FILES_TRIED; tried++) {
      Destination to = obstacle == null ? asked : copies.next();
      ResultGraft graft = new ResultGraft(source, earlier(), scratch);
      change.accept(graft);
      PackageEdit edit = graft.finish(to.copy() ? purpose(obstacle) : null);
      try (Replacement replacement = new Replacement(to.path())) {
        // A file that the user named keeps the permissions that they gave it.
        Path model = obstacle == null && Files.exists(to.path()) ? to.path() : source.path();
        Stamp stamp = new PackageWriter(source, earlier().sheets(), edit).write(replacement, model);
        Optional<Obstacle> refusal = replacement.commit(to.expected());
        if (refusal.isEmpty()) {
          return new SaveOutcome(
              to.path(), obstacle, graft.notices(), stamp, copies.clear(to.path()));
        }
        obstacle = obstacle == null ? refusal.get() : obstacle;
      } catch (IOException e) {
        throw new SaveException(to.path(), e);
      }
    }
    throw new SaveException(
        Objects.requireNonNull(obstacle).describe(asked.path())
            + ", and no file could be saved beside it.");
  }

  private static Purpose purpose(@Nullable Obstacle obstacle) {
    if (obstacle == null) {
      return Purpose.OUTPUT;
    }
    return obstacle.isTemporary() ? Purpose.READING : Purpose.SUBSTITUTE;
  }
}
