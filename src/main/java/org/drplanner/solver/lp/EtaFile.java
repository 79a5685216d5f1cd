package org.drplanner.solver.lp;

import java.util.Arrays;

/**
 * A sequence of elimination steps on a vector. A step scales the entry at its pivot, then takes
 * multiples of it from other entries. Triangular factors and basis updates both have this form.
 */
final class EtaFile {
  private static final double NOISE = 1e-14;

  private int[] pivots = new int[16];
  private double[] scales = new double[16];
  private int[] starts = new int[17];
  private int[] targets = new int[64];
  private double[] multiples = new double[64];
  private int steps;
  private int entries;

  int steps() {
    return steps;
  }

  int entries() {
    return entries;
  }

  void truncate(int keptSteps) {
    steps = keptSteps;
    entries = starts[keptSteps];
  }

  /** Adds an entry to the step that {@link #endStep} will close. */
  void add(int target, double multiple) {
    if (entries == targets.length) {
      targets = Arrays.copyOf(targets, 2 * entries);
      multiples = Arrays.copyOf(multiples, 2 * entries);
    }
    targets[entries] = target;
    multiples[entries++] = multiple;
  }

  void endStep(int pivot, double scale) {
    if (steps == pivots.length) {
      pivots = Arrays.copyOf(pivots, 2 * steps);
      scales = Arrays.copyOf(scales, 2 * steps);
      starts = Arrays.copyOf(starts, 2 * steps + 1);
    }
    pivots[steps] = pivot;
    scales[steps++] = scale;
    starts[steps] = entries;
  }

  void applyForward(double[] vector) {
    for (int step = 0; step < steps; step++) {
      if (vector[pivots[step]] != 0) {
        apply(step, vector);
      }
    }
  }

  void applyBackward(double[] vector) {
    for (int step = steps - 1; step >= 0; step--) {
      if (vector[pivots[step]] != 0) {
        apply(step, vector);
      }
    }
  }

  /** Applies the steps from this one on to a sparse vector. None may scale its pivot. */
  void applyFrom(int firstStep, SparseVector vector) {
    for (int step = firstStep; step < steps; step++) {
      double value = vector.values[pivots[step]];
      if (value != 0) {
        for (int entry = starts[step]; entry < starts[step + 1]; entry++) {
          vector.add(targets[entry], -value * multiples[entry]);
        }
      }
    }
  }

  /** The transpose of {@link #applyForward}. */
  void applyTransposed(double[] vector) {
    for (int step = steps - 1; step >= 0; step--) {
      double sum = vector[pivots[step]];
      for (int entry = starts[step]; entry < starts[step + 1]; entry++) {
        sum -= vector[targets[entry]] * multiples[entry];
      }
      vector[pivots[step]] = sum * scales[step];
    }
  }

  /**
   * Becomes the transpose of a triangular factor, so that solving with it can skip zeros too.
   *
   * @param order every index, in the order of elimination
   */
  void transposeOf(EtaFile factor, int[] order) {
    int[] next = new int[order.length];
    double[] scaleAt = new double[order.length];
    Arrays.fill(scaleAt, 1);
    for (int step = 0; step < factor.steps; step++) {
      scaleAt[factor.pivots[step]] = factor.scales[step];
    }
    for (int entry = 0; entry < factor.entries; entry++) {
      next[factor.targets[entry]]++;
    }
    if (targets.length < factor.entries) {
      targets = new int[factor.targets.length];
      multiples = new double[targets.length];
    }
    truncate(0);
    for (int index : order) {
      int count = next[index];
      next[index] = entries;
      if (count > 0 || scaleAt[index] != 1) {
        entries += count;
        endStep(index, scaleAt[index]);
      }
    }
    for (int step = 0; step < factor.steps; step++) {
      for (int entry = factor.starts[step]; entry < factor.starts[step + 1]; entry++) {
        int place = next[factor.targets[entry]]++;
        targets[place] = factor.pivots[step];
        multiples[place] = factor.multiples[entry];
      }
    }
  }

  private void apply(int step, double[] vector) {
    double value = vector[pivots[step]] * scales[step];
    if (Math.abs(value) < NOISE) {
      vector[pivots[step]] = 0;
      return;
    }
    vector[pivots[step]] = value;
    for (int entry = starts[step], end = starts[step + 1]; entry < end; entry++) {
      vector[targets[entry]] -= value * multiples[entry];
    }
  }
}
