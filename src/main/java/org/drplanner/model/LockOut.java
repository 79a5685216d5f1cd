package org.drplanner.model;

/**
 * The chance that a vendor is full when we declare (the paper's section 3.3), at one capacity.
 *
 * @param onOwnDeclaration the chance when we declare for our own reasons
 * @param onRegionalEvent the chance when we declare for an event in our region
 * @param regionalShare the share of our declarations that regional events cause, from 0 to 1
 */
public record LockOut(
    long capacity, double onOwnDeclaration, double onRegionalEvent, double regionalShare) {
  /** The largest capacity supported for a vendor that has enough customers to fill it. */
  public static final long LARGEST_CAPACITY = 100_000;

  /** The mean over both causes. */
  public double chance() {
    return Math.min(1, ownPart() + regionalPart());
  }

  /** The part of {@link #chance} that comes from our own declarations. */
  public double ownPart() {
    return (1 - regionalShare) * onOwnDeclaration;
  }

  /** The part of {@link #chance} that comes from events in our region. */
  public double regionalPart() {
    return regionalShare * onRegionalEvent;
  }
}
