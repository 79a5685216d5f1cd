package org.drplanner.workbook.save;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.poi.ss.util.CellRangeAddress;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.file.HiddenNames;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Stamp;

/**
 * A change to the user's own sheets. It is saved into the workbook itself or not at all, and a
 * backup is made first. The message of any {@link IOException} is fit for the user.
 */
public final class WorkbookEdit {
  private final SourceFile source;
  private final PackageEdit edit;

  public WorkbookEdit(SourceFile source) {
    this.source = source;
    edit = new PackageEdit(source.parts());
  }

  /** Gives a part new content, which is asked for when saving. */
  public void replace(String part, IOConsumer<OutputStream> content) {
    edit.put(part, content);
  }

  /** Points a defined name of this sheet's own, if it has that name, at other cells. */
  public void moveName(String sheet, String name, Area cells) throws IOException {
    String formula =
        new CellRangeAddress(
                cells.firstRow(), cells.lastRow(), cells.firstColumn(), cells.lastColumn())
            .formatAsString(sheet, true);
    workbook().names(sheet).stream()
        .filter(defined -> defined.getAttribute("name").equalsIgnoreCase(name))
        .forEach(defined -> defined.setTextContent(formula));
  }

  private WorkbookXml workbook() throws IOException {
    return new WorkbookXml(edit.edit(source.workbookPart()));
  }

  /** Returns the backup: the file as it was, under another name in the same folder. */
  public Path save() throws IOException {
    refuseIf(Obstacle.toChanging(source));
    // The planner's formulas may count or look up the cells that have changed.
    workbook().recalculateOnLoad();
    workbook().removeNames(HiddenNames.BACKUP);
    workbook().defineHidden(HiddenNames.BACKUP, source.stamp().code());
    Destination backup = backup();
    Optional<Obstacle> obstacle;
    try (Replacement next = new Replacement(source.path());
        Replacement copy = new Replacement(backup.path())) {
      new PackageWriter(source, source.sheets(), edit).write(next, source.path());
      Path copied = copy.write(source.path(), out -> Files.copy(source.path(), out));
      obstacle =
          Stamp.of(copied).equals(source.stamp())
              ? copy.commit(backup.expected())
              : Optional.of(Obstacle.CHANGED);
      if (obstacle.isEmpty()) {
        obstacle = next.commit(source.stamp());
        if (obstacle.isPresent() && backup.expected().equals(Stamp.ABSENT)) {
          // Nothing was changed, and each further try would leave another backup.
          BestEffort.run(() -> Files.delete(backup.path()));
        }
      }
    } catch (IOException e) {
      throw new SaveException(source.path(), e);
    }
    refuseIf(obstacle);
    return backup.path();
  }

  /**
   * The first name that is free, or that holds this workbook's last backup, closed and unchanged.
   */
  private Destination backup() throws IOException {
    String last = source.hiddenNames().text(HiddenNames.BACKUP).orElse("");
    String name = source.path().getFileName().toString();
    String stem = FilenameUtils.removeExtension(name);
    for (int number = 1; ; number++) {
      String suffix = number == 1 ? " (backup)" : " (backup " + number + ")";
      Path backup = source.path().resolveSibling(stem + suffix + name.substring(stem.length()));
      if (!Files.exists(backup, LinkOption.NOFOLLOW_LINKS)) {
        return new Destination(backup, Stamp.ABSENT, true);
      }
      if (Files.isRegularFile(backup, LinkOption.NOFOLLOW_LINKS)
          && Files.isReadable(backup)
          && Obstacle.toReplacing(backup).isEmpty()) {
        Stamp stamp = Stamp.of(backup);
        if (stamp.code().equals(last)) {
          return new Destination(backup, stamp, true);
        }
      }
    }
  }

  private void refuseIf(Optional<Obstacle> obstacle) throws ObstacleException {
    if (obstacle.isPresent()) {
      throw new ObstacleException(source.path(), obstacle.get());
    }
  }
}
