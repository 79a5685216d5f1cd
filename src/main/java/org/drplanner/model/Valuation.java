package org.drplanner.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A problem with the figures that follow from it: the paper's section 4.2.2, and running costs. */
public final class Valuation {
  private final Problem problem;
  private final List<BigDecimal> likelihoods;
  private final List<BigDecimal> impacts;
  private final List<List<LockOut>> lockOuts;
  private final List<BigDecimal> reliabilities;
  private final List<BigDecimal> values;
  private final List<BigDecimal> runningCosts;

  public Valuation(Problem problem) {
    this.problem = problem;
    likelihoods = likelihoodsOf(problem);
    impacts = problem.effects().stream().map(effect -> impactOf(problem, effect)).toList();
    lockOuts =
        problem.vendors().stream()
            .map(vendor -> VendorDemand.lockOuts(vendor, problem.regions()))
            .toList();
    reliabilities = problem.subplans().stream().map(this::deriveReliability).toList();
    values = IntStream.range(0, reliabilities.size()).mapToObj(this::deriveValue).toList();
    runningCosts = problem.subplans().stream().map(this::deriveRunningCost).toList();
  }

  public Problem problem() {
    return problem;
  }

  /** The paper's p_j, weighted by each disaster's likelihood. */
  public BigDecimal likelihood(int effect) {
    return likelihoods.get(effect);
  }

  /** The paper's g_j. */
  public BigDecimal impact(int effect) {
    return impacts.get(effect);
  }

  public BigDecimal worth(int effect) {
    return likelihood(effect).multiply(impact(effect));
  }

  /** The paper's v_s. */
  public BigDecimal value(int subplan) {
    return values.get(subplan);
  }

  /** The paper's e_s, after its vendor's risk of lock-out. */
  public BigDecimal reliability(int subplan) {
    return reliabilities.get(subplan);
  }

  /** The risk that the vendor is full when we declare. */
  public LockOut lockOut(int vendor) {
    return lockOuts.get(vendor).get(0);
  }

  /** The same risk at its present capacity and at some larger ones, by rising capacity. */
  public List<LockOut> lockOutByCapacity(int vendor) {
    return lockOuts.get(vendor);
  }

  /** The present value of its yearly costs, to the cent. */
  public BigDecimal runningCost(int subplan) {
    return runningCosts.get(subplan);
  }

  /** The functions that its effects hit and that cannot wait as long as it takes. */
  public List<Integer> functionsTooSlowFor(int subplan) {
    Subplan candidate = problem.subplans().get(subplan);
    BigDecimal rto = candidate.rtoHours();
    if (rto == null) {
      return List.of();
    }
    Set<Integer> waiting = new TreeSet<>();
    for (int effect : candidate.effects()) {
      SparseRow hit = problem.effects().get(effect).functions();
      for (int i = 0; i < hit.size(); i++) {
        BigDecimal mtd = problem.functions().get(hit.index(i)).mtdHours();
        if (mtd != null && rto.compareTo(mtd.add(Numbers.TOLERANCE)) > 0) {
          waiting.add(hit.index(i));
        }
      }
    }
    return List.copyOf(waiting);
  }

  private static List<BigDecimal> likelihoodsOf(Problem problem) {
    BigDecimal[] sums = new BigDecimal[problem.effects().size()];
    Arrays.fill(sums, BigDecimal.ZERO);
    for (Disaster disaster : problem.disasters()) {
      SparseRow caused = disaster.effects();
      for (int i = 0; i < caused.size(); i++) {
        int effect = caused.index(i);
        sums[effect] = sums[effect].add(disaster.likelihood().multiply(caused.amount(i)));
      }
    }
    return List.of(sums);
  }

  private static BigDecimal impactOf(Problem problem, Effect effect) {
    BigDecimal sum = BigDecimal.ZERO;
    SparseRow hit = effect.functions();
    for (int i = 0; i < hit.size(); i++) {
      sum = sum.add(problem.functions().get(hit.index(i)).importance().multiply(hit.amount(i)));
    }
    return sum;
  }

  private BigDecimal deriveReliability(Subplan subplan) {
    Integer vendor = subplan.vendor();
    if (vendor == null) {
      return subplan.reliability();
    }
    // Without the binary noise, a chance of exactly a quarter rounds as a quarter does.
    BigDecimal chance =
        BigDecimal.valueOf(lockOut(vendor).chance()).setScale(13, RoundingMode.HALF_UP);
    return subplan
        .reliability()
        .multiply(BigDecimal.ONE.subtract(chance))
        .setScale(6, RoundingMode.HALF_UP);
  }

  private BigDecimal deriveValue(int index) {
    Subplan subplan = problem.subplans().get(index);
    BigDecimal value = subplan.value();
    if (value == null) {
      value = BigDecimal.ZERO;
      for (int effect : subplan.effects()) {
        value = value.add(worth(effect));
      }
    }
    return problem.settings().weightValueByReliability()
        ? value.multiply(reliability(index))
        : value;
  }

  // Over one common denominator, so that the only rounding is the last.
  private BigDecimal deriveRunningCost(Subplan subplan) {
    SparseRow costs = subplan.yearlyCosts();
    if (costs.size() == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal growth = BigDecimal.ONE.add(problem.settings().discountRate());
    int years = costs.index(costs.size() - 1) + 1;
    BigDecimal grown = BigDecimal.ZERO;
    for (int year = 0; year < years; year++) {
      grown = grown.multiply(growth).add(costs.amountFor(year));
    }
    return grown.divide(growth.pow(years), 2, RoundingMode.HALF_UP);
  }
}
