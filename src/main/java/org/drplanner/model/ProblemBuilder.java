package org.drplanner.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Builds a problem in code, by name. An item is declared before another refers to it. */
public final class ProblemBuilder {
  private final NameList functionNames = new NameList();
  private final NameList disasterNames = new NameList();
  private final NameList effectNames = new NameList();
  private final NameList subplanNames = new NameList();
  private final NameList resourceNames = new NameList();
  private final NameList vendorNames = new NameList();
  private final NameList regionNames = new NameList();
  private final List<String> targets = new ArrayList<>();
  private final List<BusinessFunction> functions = new ArrayList<>();
  private final List<Disaster> disasters = new ArrayList<>();
  private final List<Effect> effects = new ArrayList<>();
  private final List<SubplanDraft> subplans = new ArrayList<>();
  private final List<ResourceDraft> resources = new ArrayList<>();
  private final List<Exclusion> exclusions = new ArrayList<>();
  private final List<Vendor> vendors = new ArrayList<>();
  private final List<Region> regions = new ArrayList<>();
  private int years;

  public ProblemBuilder function(
      String name, double importance, @Nullable Double mtdHours, String... dependsOn) {
    functionNames.add(name);
    functions.add(
        new BusinessFunction(name, Numbers.of(importance), optional(mtdHours), targets(dependsOn)));
    return this;
  }

  public ProblemBuilder effect(String name) {
    return effect(name, false, Map.of());
  }

  public ProblemBuilder effect(String name, boolean mustCover, Map<String, Double> functionsHit) {
    effectNames.add(name);
    effects.add(
        new Effect(name, mustCover, functionNames.row(functionsHit), null, null, null, null));
    return this;
  }

  /** Changes the effect that was declared last. Null leaves a figure not given. */
  public ProblemBuilder withFigures(
      @Nullable Double likelihood,
      @Nullable Impact impact,
      @Nullable Double outageHours,
      @Nullable Double minimumProtection) {
    Effect last = effects.remove(effects.size() - 1);
    effects.add(
        last.with(
            optional(likelihood), impact, optional(outageHours), optional(minimumProtection)));
    return this;
  }

  public ProblemBuilder disaster(
      String name, double likelihood, Map<String, Double> effectsCaused, String... hits) {
    disasterNames.add(name);
    disasters.add(
        new Disaster(name, Numbers.of(likelihood), effectNames.row(effectsCaused), targets(hits)));
    return this;
  }

  public ResourceDraft resource(String name, double unitCost) {
    resourceNames.add(name);
    resources.add(new ResourceDraft(name, unitCost));
    return resources.get(resources.size() - 1);
  }

  public SubplanDraft subplan(String name, double reliability, String... covers) {
    subplanNames.add(name);
    subplans.add(new SubplanDraft(name, reliability, effectNames.all(covers)));
    return subplans.get(subplans.size() - 1);
  }

  public ProblemBuilder exclusion(String name, String... members) {
    exclusions.add(new Exclusion(name, subplanNames.all(members)));
    return this;
  }

  public ProblemBuilder region(String name, double eventRate, double shareHit) {
    regionNames.add(name);
    regions.add(new Region(name, Numbers.of(eventRate), Numbers.of(shareHit)));
    return this;
  }

  public Vendor.Customers customers(@Nullable String region, long count, double ownRate) {
    return new Vendor.Customers(regionNames.optional(region), count, Numbers.of(ownRate));
  }

  public ProblemBuilder vendor(
      String name,
      long capacity,
      double stayDays,
      @Nullable String ourRegion,
      double ourRate,
      Vendor.Customers... customers) {
    vendorNames.add(name);
    vendors.add(
        new Vendor(
            name,
            capacity,
            Numbers.of(stayDays),
            regionNames.optional(ourRegion),
            Numbers.of(ourRate),
            List.of(customers)));
    return this;
  }

  public Problem build(double budget, double reliabilityFloor) {
    return build(Settings.of(Numbers.of(budget), Numbers.of(reliabilityFloor)));
  }

  public Problem build(Settings settings) {
    return new Problem(
        settings,
        functions,
        disasters,
        effects,
        subplans.stream().map(SubplanDraft::build).toList(),
        resources.stream().map(ResourceDraft::build).toList(),
        exclusions,
        targets,
        vendors,
        regions,
        years);
  }

  private static @Nullable BigDecimal optional(@Nullable Double number) {
    return number == null ? null : Numbers.of(number);
  }

  private List<Integer> targets(String... names) {
    Arrays.stream(names).filter(name -> !targets.contains(name)).forEachOrdered(targets::add);
    return Arrays.stream(names).map(targets::indexOf).sorted().toList();
  }

  /** A resource whose optional columns can still be set. */
  public final class ResourceDraft {
    private final String name;
    private final double unitCost;
    private boolean wholeUnits;
    private boolean reusable;
    private double onHand;
    private @Nullable BigDecimal limit;
    private List<Integer> requires = List.of();

    private ResourceDraft(String name, double unitCost) {
      this.name = name;
      this.unitCost = unitCost;
    }

    public ResourceDraft wholeUnits() {
      wholeUnits = true;
      return this;
    }

    public ResourceDraft reusable() {
      reusable = true;
      return this;
    }

    public ResourceDraft onHand(double amount) {
      onHand = amount;
      return this;
    }

    public ResourceDraft limit(double amount) {
      limit = Numbers.of(amount);
      return this;
    }

    public ResourceDraft requires(String... companions) {
      requires = resourceNames.all(companions);
      return this;
    }

    private Resource build() {
      return new Resource(
          name, Numbers.of(unitCost), wholeUnits, reusable, Numbers.of(onHand), limit, requires);
    }
  }

  /** A subplan whose optional columns and matrix cells can still be set. */
  public final class SubplanDraft {
    private final String name;
    private final double reliability;
    private final Set<Integer> covers;
    private final SparseRow.Builder shares = SparseRow.builder();
    private final SparseRow.Builder prevents = SparseRow.builder();
    private final SparseRow.Builder uses = SparseRow.builder();
    private final SparseRow.Builder yearlyCosts = SparseRow.builder();
    private @Nullable BigDecimal value;
    private Decision decision = Decision.OPEN;
    private @Nullable BigDecimal rtoHours;
    private double implementationCost;
    private double testCost;
    private double testHours;
    private @Nullable Integer vendor;
    private String[] needs = {};
    private double yearlyCost;
    private boolean proposed;

    private SubplanDraft(String name, double reliability, List<Integer> covers) {
      this.name = name;
      this.reliability = reliability;
      this.covers = new TreeSet<>(covers);
    }

    public SubplanDraft value(double amount) {
      value = Numbers.of(amount);
      return this;
    }

    public SubplanDraft uses(String resource, double amount) {
      uses.put(resourceNames.indexOf(resource), amount);
      return this;
    }

    public SubplanDraft decision(Decision settled) {
      decision = settled;
      return this;
    }

    public SubplanDraft rtoHours(double hours) {
      rtoHours = Numbers.of(hours);
      return this;
    }

    public SubplanDraft implementationCost(double amount) {
      implementationCost = amount;
      return this;
    }

    public SubplanDraft testing(double cost, double hours) {
      testCost = cost;
      testHours = hours;
      return this;
    }

    public SubplanDraft vendor(String vendorName) {
      vendor = vendorNames.indexOf(vendorName);
      return this;
    }

    /** Running costs from year 1 on. */
    public SubplanDraft yearlyCosts(double... amounts) {
      for (int year = 0; year < amounts.length; year++) {
        yearlyCosts.put(year, amounts[year]);
      }
      years = Math.max(years, amounts.length);
      return this;
    }

    /** Covers the effect with a share under 1, in place of an X. */
    public SubplanDraft cuts(String effect, double share) {
      covers.add(effectNames.indexOf(effect));
      shares.put(effectNames.indexOf(effect), share);
      return this;
    }

    public SubplanDraft prevents(String disaster, double share) {
      prevents.put(disasterNames.indexOf(disaster), share);
      return this;
    }

    /** These may be declared later. */
    public SubplanDraft needs(String... prerequisites) {
      needs = prerequisites.clone();
      return this;
    }

    public SubplanDraft yearlyCost(double amount) {
      yearlyCost = amount;
      return this;
    }

    public SubplanDraft proposed() {
      proposed = true;
      return this;
    }

    private Subplan build() {
      return new Subplan(
          name,
          Numbers.of(reliability),
          value,
          decision,
          rtoHours,
          Numbers.of(implementationCost),
          Numbers.of(testCost),
          Numbers.of(testHours),
          vendor,
          List.copyOf(covers),
          uses.build(),
          yearlyCosts.build(),
          shares.build(),
          prevents.build(),
          subplanNames.all(needs),
          Numbers.of(yearlyCost),
          proposed);
    }
  }
}
