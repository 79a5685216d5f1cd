package org.drplanner.solver.lp;

/**
 * A count of effort, in about as many array entries as were visited. Unlike time it is the same in
 * every run, so choices that rest on it do not change the answer.
 */
public final class Work {
  private long done;

  public long done() {
    return done;
  }

  public void add(long amount) {
    done += amount;
  }
}
