package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drplanner.workbook.file.FileKind;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Stamp;

/**
 * Saves result sheets into the user's workbook or, where that is not safe, into a copy beside it.
 *
 * <p>The sheets come as the bytes of a scratch workbook. They have the names that {@link
 * #sheetName} gave, inline strings, and only a title in row 1. The saved workbook opens on the
 * first of them. The message of any {@link IOException} is fit for the user.
 */
public final class ResultSaver {
  private static final int MOST_FILES_TRIED = 4;

  private final SourceFile source;
  private final Destination asked;

  private ResultSaver(SourceFile source, Destination asked) {
    this.source = source;
    this.asked = asked;
  }

  /**
   * Call this before solving, so that a bad choice of output costs no time.
   *
   * @param output a file to write instead of the workbook itself
   * @throws IOException if the output has no folder or the wrong extension, or is a file of the
   *     user's
   */
  public static ResultSaver of(SourceFile source, Optional<Path> output) throws IOException {
    return new ResultSaver(source, Destination.asked(source, output));
  }

  /**
   * The name that a result sheet must take: {@code Result Plan (2)} if the wanted one is theirs.
   */
  public String sheetName(String wanted) {
    return new SheetNames(source.sheets()).actual(wanted);
  }

  /** The memo of the last plan, wherever that was saved. */
  public Optional<String> lastMemo() throws IOException {
    try (SourceFile copy = openEarlierCopy().orElse(null)) {
      return copy == null ? source.memo() : copy.memo();
    }
  }

  /**
   * Replaces all earlier results.
   *
   * @param memo a short text for the next run to read
   */
  public SaveOutcome savePlan(byte[] scratch, String memo) throws IOException {
    ResultGraft graft = new ResultGraft(source, scratch);
    PackageEdit edit = graft.withPlan(memo);
    return save(edit, graft.notices());
  }

  /** Adds the sheets of a run that gave no plan, and marks earlier results as out of date. */
  public SaveOutcome saveFailure(byte[] scratch) throws IOException {
    ResultGraft graft = new ResultGraft(source, scratch);
    PackageEdit edit;
    try (SourceFile copy = openEarlierCopy().orElse(null)) {
      edit = graft.withFailure(Optional.ofNullable(copy));
    }
    return save(edit, graft.notices());
  }

  private Optional<SourceFile> openEarlierCopy() throws IOException {
    return (asked.obstacle(source).isEmpty() ? asked : asked.beside(source))
        .openEarlierCopy(source);
  }

  private SaveOutcome save(PackageEdit edit, List<String> aboutSheets) throws IOException {
    PackageWriter writer = new PackageWriter(source, edit);
    Optional<String> obstacle = asked.obstacle(source);
    for (int tried = 0; tried < MOST_FILES_TRIED; tried++) {
      Destination to = obstacle.isEmpty() ? asked : asked.beside(source);
      try (Replacement replacement = new Replacement(to.path())) {
        Optional<Seal> seal = to.copy() ? Optional.of(Seal.forCopyOf(source)) : Optional.empty();
        Stamp stamp = writer.write(replacement, seal);
        Optional<String> refusal = replacement.commit(to.expected());
        if (refusal.isEmpty()) {
          List<String> notices = notices(obstacle, to.path());
          notices.addAll(aboutSheets);
          return new SaveOutcome(to.path(), obstacle.isPresent(), notices, stamp);
        }
        obstacle = obstacle.or(() -> refusal);
      } catch (IOException e) {
        throw new SaveException(to.path(), e);
      }
    }
    throw new SaveException(
        asked.path() + " " + obstacle.orElseThrow() + ", and no file could be saved beside it.");
  }

  private List<String> notices(Optional<String> obstacle, Path saved) {
    List<String> notices = new ArrayList<>();
    obstacle.ifPresent(
        reason ->
            notices.add(
                asked.path().getFileName()
                    + " "
                    + reason
                    + ". It was left untouched, and the results are in "
                    + saved
                    + "."));
    if (source.kind() == FileKind.XLS) {
      notices.add(
          "The new file has the cells and formats of the .xls, but not its charts, pictures,"
              + " comments, drop-down lists or macros.");
    }
    return notices;
  }
}
