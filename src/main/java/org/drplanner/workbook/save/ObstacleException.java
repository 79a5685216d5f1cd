package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.file.Path;

/** A workbook was left untouched, because of an obstacle. */
public final class ObstacleException extends IOException {
  private static final long serialVersionUID = 1L;

  private final Obstacle obstacle;

  ObstacleException(Path file, Obstacle obstacle) {
    super(obstacle.describe(file) + ".");
    this.obstacle = obstacle;
  }

  public Obstacle obstacle() {
    return obstacle;
  }
}
