package org.drplanner.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** When solving must stop: at a time, or sooner if the user says so. */
public final class Deadline {
  private static final Duration LONGEST = Duration.ofDays(10_000);

  public static final Deadline NONE = after(LONGEST);

  private final long endNanos;
  private final BooleanSupplier stopped;

  private Deadline(long endNanos, BooleanSupplier stopped) {
    this.endNanos = endNanos;
    this.stopped = stopped;
  }

  public static Deadline after(Duration time) {
    return new Deadline(
        System.nanoTime() + (time.compareTo(LONGEST) < 0 ? time : LONGEST).toNanos(), () -> false);
  }

  /** This deadline, or the moment the condition holds. Any thread may ask the condition, often. */
  public Deadline orWhen(BooleanSupplier condition) {
    return new Deadline(endNanos, () -> stopped.getAsBoolean() || condition.getAsBoolean());
  }

  /** The deadline for a task that may take this share, from 0 to 1, of the time that is left. */
  public Deadline share(double share) {
    long now = System.nanoTime();
    return new Deadline(now + (long) ((endNanos - now) * share), stopped);
  }

  public boolean passed() {
    return System.nanoTime() - endNanos >= 0 || stopped.getAsBoolean();
  }
}
