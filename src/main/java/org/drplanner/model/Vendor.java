package org.drplanner.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A recovery site that we share with its other customers.
 *
 * @param capacity how many customers it can host at once
 * @param ourRate our own declarations a year
 */
public record Vendor(
    String name,
    long capacity,
    BigDecimal stayDays,
    @Nullable Integer ourRegion,
    BigDecimal ourRate,
    List<Customers> customers) {
  public Vendor {
    customers = List.copyOf(customers);
  }

  /** Customers who share a region, if any, and a yearly rate of declaring for their own reasons. */
  public record Customers(@Nullable Integer region, long count, BigDecimal ownRate) {}
}
