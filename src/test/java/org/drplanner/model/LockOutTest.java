package org.drplanner.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class LockOutTest {
  private static final int TRIALS = 100_000;

  @Test
  void oneCustomerFillsOneSeatWhileOnSite() {
    Vendor vendor = vendor(1, null, 0.1, new Vendor.Customers(null, 1, Numbers.of(2)));

    assertThat(lockOut(vendor).chance()).isCloseTo(1 - Math.exp(-2 * 73 / 365.0), within(1e-15));
  }

  @Test
  void anEventThatHitsEveryoneLeavesOurPlaceToChance() {
    Vendor vendor = vendor(3, 0, 0, new Vendor.Customers(0, 9, BigDecimal.ZERO));

    LockOut lockOut = lockOut(vendor, region(0.5, 1));

    assertThat(lockOut.chance()).isCloseTo(0.7, within(1e-15));
    assertThat(lockOut.ownPart()).isZero();
    assertThat(lockOut.onOwnDeclaration()).isCloseTo(1 - Math.exp(-0.1), within(1e-15));
  }

  @Test
  void withoutAnyWeightOurOwnDeclarationCountsAlone() {
    Vendor vendor = vendor(1, 0, 0, new Vendor.Customers(0, 4, BigDecimal.ONE));

    assertThat(lockOut(vendor, region(0, 0.5)).chance())
        .isCloseTo(1 - Math.exp(-0.8), within(1e-15));
  }

  @Test
  void noSeatIsAlwaysFullAndMoreSeatsThanCustomersNever() {
    Vendor.Customers crowd = new Vendor.Customers(0, 1_000_000_000L, BigDecimal.TEN);

    assertThat(lockOut(vendor(0, 0, 1), region(1, 0.5)).chance()).isEqualTo(1);
    assertThat(lockOut(vendor(1_000_000_001L, 0, 1, crowd), region(1, 0.5)).chance()).isZero();
  }

  @Test
  void aHugeCrowdOfRareCallersIsPoisson() {
    Vendor.Customers crowd = new Vendor.Customers(null, 1_000_000_000_000L, Numbers.of(5e-12));

    assertThat(lockOut(vendor(2, null, 1, crowd)).chance())
        .isCloseTo(1 - 2 / Math.E, within(1e-11));
  }

  @Test
  void aQueueFarLongerThanTheCapacityKeepsItsExactChance() {
    Vendor vendor = vendor(100_000, 0, 0, new Vendor.Customers(0, 999_999_999, BigDecimal.ZERO));

    assertThat(lockOut(vendor, region(1, 0.5)).chance()).isCloseTo(1 - 2e-4, within(1e-11));
  }

  @Test
  void aVanishingShareHitPutsNobodyAhead() {
    Vendor vendor = vendor(1, 0, 0, new Vendor.Customers(0, 5, BigDecimal.ZERO));

    assertThat(lockOut(vendor, region(1, 1e-40)).chance()).isCloseTo(0, within(1e-15));
  }

  @Test
  void lowersTheReliabilityOfItsSubplansRoundingHalfUp() {
    ProblemBuilder builder = new ProblemBuilder().effect("Outage").region("Coast", 1, 1);
    builder.vendor("Shared site", 3, 10, "Coast", 0, builder.customers("Coast", 3, 0));
    builder.subplan("Hot site", 0.999_998, "Outage").vendor("Shared site");
    builder.subplan("Own site", 0.912_345_678, "Outage");

    Valuation valuation = new Valuation(builder.build(0, 0));

    assertThat(valuation.reliability(0)).isEqualByComparingTo("0.749999");
    assertThat(valuation.reliability(1)).isEqualByComparingTo("0.912345678");
  }

  @Test
  void agreesWithASimulation() {
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Region> regions =
          Stream.generate(() -> region(random.nextDouble(3), random.nextDouble()))
              .limit(3)
              .toList();
      Vendor.Customers[] groups = new Vendor.Customers[5];
      Arrays.setAll(
          groups,
          i ->
              new Vendor.Customers(
                  i == 0 ? null : random.nextInt(3),
                  random.nextInt(8),
                  Numbers.of(random.nextDouble())));
      Vendor vendor =
          vendor(random.nextInt(1, 8), seed % 4 == 0 ? null : 0, random.nextDouble(), groups);

      double exact = VendorDemand.lockOuts(vendor, regions).get(0).chance();

      assertThat(simulate(vendor, regions, random))
          .as("seed %d", seed)
          .isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / TRIALS) + 1e-5));
    }
  }

  @Test
  void fallsAsCapacityGrowsForTwoThousandCustomersInFiftyRegions() {
    List<Region> regions = Collections.nCopies(50, region(0.2, 0.4));
    Vendor.Customers[] groups = new Vendor.Customers[2000];
    Arrays.setAll(groups, i -> new Vendor.Customers(i % 50, 1, Numbers.of(0.01 + i * 1e-5)));

    List<LockOut> curve = VendorDemand.lockOuts(vendor(40, 0, 0.05, groups), regions);

    assertThat(curve).hasSize(21);
    assertThat(curve.stream().map(LockOut::chance)).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(curve.get(20).chance()).isBetween(1e-5, 1e-4);
    LockOut larger = curve.get(7);
    assertThat(VendorDemand.lockOuts(vendor(larger.capacity(), 0, 0.05, groups), regions).get(0))
        .isEqualTo(larger);
  }

  /** Plays out declarations one customer at a time, as the definition tells it. */
  private static double simulate(Vendor vendor, List<Region> regions, SplittableRandom random) {
    Integer home = vendor.ourRegion();
    double regional =
        home == null
            ? 0
            : regions.get(home).eventRate().multiply(regions.get(home).shareHit()).doubleValue();
    double allRates = regional + vendor.ourRate().doubleValue();
    double[] events = regions.stream().mapToDouble(r -> withinStay(r.eventRate())).toArray();
    double[] hits = regions.stream().mapToDouble(r -> r.shareHit().doubleValue()).toArray();
    double[] own = vendor.customers().stream().mapToDouble(c -> withinStay(c.ownRate())).toArray();
    int lockedOut = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      boolean ourEvent = random.nextDouble() * allRates < regional;
      double ourTicket = random.nextDouble();
      boolean[] underWay = new boolean[events.length];
      for (int r = 0; r < events.length; r++) {
        underWay[r] = random.nextDouble() < events[r];
      }
      int ahead = 0;
      for (int g = 0; g < own.length; g++) {
        Integer region = vendor.customers().get(g).region();
        for (long c = 0; c < vendor.customers().get(g).count(); c++) {
          if (random.nextDouble() < own[g]) {
            ahead++;
          } else if (region != null && random.nextDouble() < hits[region]) {
            boolean withUs = ourEvent && region.equals(home);
            ahead += (withUs ? random.nextDouble() < ourTicket : underWay[region]) ? 1 : 0;
          }
        }
      }
      lockedOut += ahead >= vendor.capacity() ? 1 : 0;
    }
    return (double) lockedOut / TRIALS;
  }

  private static double withinStay(BigDecimal rate) {
    return 1 - Math.exp(-rate.doubleValue() * 73 / 365);
  }

  private static LockOut lockOut(Vendor vendor, Region... regions) {
    return VendorDemand.lockOuts(vendor, List.of(regions)).get(0);
  }

  private static Region region(double eventRate, double shareHit) {
    return new Region("Region", Numbers.of(eventRate), Numbers.of(shareHit));
  }

  private static Vendor vendor(
      long capacity, @Nullable Integer ourRegion, double ourRate, Vendor.Customers... customers) {
    return new Vendor(
        "Vendor", capacity, Numbers.of(73), ourRegion, Numbers.of(ourRate), List.of(customers));
  }
}
