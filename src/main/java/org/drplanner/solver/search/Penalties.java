package org.drplanner.solver.search;

import java.util.Arrays;
import org.drplanner.solver.program.Fixings;

/**
 * For each subplan, a proven bound on the objective with it in and with it out. A bound past the
 * cutoff fixes the subplan the other way, so each better plan fixes more without another solve.
 */
final class Penalties {
  private final long[] ifIn;
  private final long[] ifOut;

  Penalties(int size) {
    ifIn = new long[size];
    ifOut = new long[size];
    Arrays.fill(ifIn, Long.MIN_VALUE);
    Arrays.fill(ifOut, Long.MIN_VALUE);
  }

  void raise(int subplan, boolean in, long bound) {
    long[] bounds = in ? ifIn : ifOut;
    bounds[subplan] = Math.max(bounds[subplan], bound);
  }

  Penalties copy() {
    Penalties copy = new Penalties(ifIn.length);
    System.arraycopy(ifIn, 0, copy.ifIn, 0, ifIn.length);
    System.arraycopy(ifOut, 0, copy.ifOut, 0, ifOut.length);
    return copy;
  }

  /** The bound on the worse side. */
  long of(int subplan) {
    return Math.max(ifIn[subplan], ifOut[subplan]);
  }

  /** These fixings, and those that hold for every plan within the cutoff. */
  Fixings narrow(Fixings fixings, long cutoff) {
    Fixings narrowed = fixings.copy();
    for (int subplan = 0; subplan < ifIn.length; subplan++) {
      if (of(subplan) > cutoff) {
        narrowed.fix(subplan, ifOut[subplan] > ifIn[subplan]);
      }
    }
    return narrowed;
  }
}
