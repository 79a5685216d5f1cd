package org.drplanner.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * How many customers are ahead of us when we declare at a vendor. Regions are independent, and so
 * are customers given their region, so the distribution is a convolution of binomials. Nothing is
 * sampled or approximated: the only error is that of double arithmetic.
 */
final class VendorDemand {
  private static final double DAYS_A_YEAR = 365;

  /** Larger capacities are tried until the risk is this small, or up to the ceiling. */
  private static final double SMALL_RISK = 1e-4;

  private static final int CEILING_MARGIN = 2_000;
  private static final int FEWEST_STEPS = 5;
  private static final int MOST_STEPS = 20;
  private static final int NO_REGION = -1;

  private final Vendor vendor;
  private final int ceiling;
  private final double regionalShare;
  private final double[] ownTails;
  private final double[] regionalTails;

  private VendorDemand(Vendor vendor, List<Region> regions) {
    this.vendor = vendor;
    ceiling = ceilingFor(vendor);
    Map<Integer, List<Vendor.Customers>> byRegion =
        vendor.customers().stream()
            .collect(
                Collectors.groupingBy(
                    group -> Objects.requireNonNullElse(group.region(), NO_REGION),
                    TreeMap::new,
                    Collectors.toList()));
    Integer ourRegion = vendor.ourRegion();
    Headcount elsewhere = onSite(byRegion.getOrDefault(NO_REGION, List.of()), 0);
    for (Map.Entry<Integer, List<Vendor.Customers>> entry : byRegion.entrySet()) {
      if (entry.getKey() != NO_REGION && !entry.getKey().equals(ourRegion)) {
        elsewhere = elsewhere.plus(onSite(entry.getValue(), regions.get(entry.getKey())));
      }
    }
    if (ourRegion == null) {
      regionalShare = 0;
      ownTails = elsewhere.tails();
      regionalTails = new double[0];
    } else {
      Region home = regions.get(ourRegion);
      List<Vendor.Customers> neighbours = byRegion.getOrDefault(ourRegion, List.of());
      double weight = home.eventRate().multiply(home.shareHit()).doubleValue();
      regionalShare = weight == 0 ? 0 : weight / (weight + vendor.ourRate().doubleValue());
      ownTails = elsewhere.plus(onSite(neighbours, home)).tails();
      regionalTails =
          onSite(neighbours, 0)
              .plusAheadInQueue(count(neighbours), home.shareHit().doubleValue())
              .plus(elsewhere)
              .tails();
    }
  }

  /** The lock-out at the vendor's capacity, followed by that at some larger ones. */
  static List<LockOut> lockOuts(Vendor vendor, List<Region> regions) {
    VendorDemand demand = new VendorDemand(vendor, regions);
    long capacity = vendor.capacity();
    long ample = capacity;
    while (ample < demand.ceiling && demand.at(ample).chance() > SMALL_RISK) {
      ample++;
    }
    long span = Math.max(FEWEST_STEPS, ample - capacity);
    long steps = Math.min(MOST_STEPS, span);
    return LongStream.rangeClosed(0, steps)
        .mapToObj(step -> demand.at(capacity + span * step / steps))
        .toList();
  }

  private static int ceilingFor(Vendor vendor) {
    if (vendor.capacity() > count(vendor.customers())) {
      // It is never full, so no count needs telling from another.
      return 0;
    }
    if (vendor.capacity() > LockOut.LARGEST_CAPACITY) {
      throw new IllegalArgumentException(
          "The capacity of " + vendor.name() + " is over " + LockOut.LARGEST_CAPACITY);
    }
    return 2 * (int) vendor.capacity() + CEILING_MARGIN;
  }

  private LockOut at(long capacity) {
    return new LockOut(
        capacity, tail(ownTails, capacity), tail(regionalTails, capacity), regionalShare);
  }

  private static double tail(double[] tails, long capacity) {
    return capacity < tails.length ? tails[(int) capacity] : 0;
  }

  /** A region's customers on site, whether or not an event is under way there. */
  private Headcount onSite(List<Vendor.Customers> groups, Region region) {
    return onSite(groups, 0)
        .or(onSite(groups, region.shareHit().doubleValue()), underWay(region.eventRate()));
  }

  private Headcount onSite(List<Vendor.Customers> groups, double shareHit) {
    Headcount sum = Headcount.nobody(ceiling);
    for (Vendor.Customers group : groups) {
      double own = underWay(group.ownRate());
      double chance = Math.min(1, own + (1 - own) * shareHit);
      sum = sum.plus(Headcount.binomial(ceiling, group.count(), chance));
    }
    return sum;
  }

  /** The chance that something with this yearly rate began within the last stay. */
  private double underWay(BigDecimal yearlyRate) {
    return -StrictMath.expm1(-yearlyRate.multiply(vendor.stayDays()).doubleValue() / DAYS_A_YEAR);
  }

  private static long count(List<Vendor.Customers> groups) {
    return groups.stream().mapToLong(Vendor.Customers::count).sum();
  }
}
