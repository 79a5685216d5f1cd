package org.drplanner.analysis;

/** Hears how far a run has come: often, from any solving thread, but never from two at once. */
@FunctionalInterface
public interface ProgressListener {
  ProgressListener NONE = progress -> {};

  void progressed(Progress progress);
}
