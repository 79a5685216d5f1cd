package org.drplanner.workbook.save;

import java.nio.file.Path;
import java.util.List;
import org.drplanner.workbook.file.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * Where the results went.
 *
 * @param obstacle what kept them out of the file that they were meant for, if anything did
 * @param notices sentences for the user about the saved file's sheets
 * @param stamp the stamp of the file as written, by which a watcher can tell our save from theirs
 */
public record SaveOutcome(
    Path path,
    @Nullable Obstacle obstacle,
    List<String> notices,
    Stamp stamp,
    Leftovers leftovers) {
  public SaveOutcome {
    notices = List.copyOf(notices);
  }

  /** Whether they went into a copy beside the file that they were meant for. */
  public boolean beside() {
    return obstacle != null;
  }
}
