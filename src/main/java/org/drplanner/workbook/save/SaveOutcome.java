package org.drplanner.workbook.save;

import java.nio.file.Path;
import java.util.List;
import org.drplanner.workbook.file.Stamp;

/**
 * Where the results went.
 *
 * @param beside whether that is a file beside the one they were meant for
 * @param notices sentences for the user, such as why they went there
 * @param stamp the stamp of the file as written, by which a watcher can tell our save from theirs
 */
public record SaveOutcome(Path path, boolean beside, List<String> notices, Stamp stamp) {
  public SaveOutcome {
    notices = List.copyOf(notices);
  }
}
