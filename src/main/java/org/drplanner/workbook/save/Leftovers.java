package org.drplanner.workbook.save;

import java.nio.file.Path;
import java.util.List;

/**
 * The earlier copies with results that were not cleared away.
 *
 * @param open those that can go once they are closed
 * @param edited those that someone has changed, and that we never delete
 */
public record Leftovers(List<Path> open, List<Path> edited) {
  public static final Leftovers NONE = new Leftovers(List.of(), List.of());

  public Leftovers {
    open = List.copyOf(open);
    edited = List.copyOf(edited);
  }
}
