package org.drplanner.app;

/** Reports what a run is doing, and stops it. Any thread may use it. */
public final class Control {
  private volatile Activity activity = Activity.READING;
  private volatile boolean stopped;

  public Activity activity() {
    return activity;
  }

  /** Ends the search soon. The best plan so far is saved; without one, nothing is written. */
  public void stop() {
    stopped = true;
  }

  public boolean stopped() {
    return stopped;
  }

  void begin(Activity next) {
    activity = next;
  }
}
