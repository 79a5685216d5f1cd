package org.drplanner.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem with the figures that follow from it. It alone says what a plan is worth. */
public final class Valuation {
  private final Problem problem;
  private final List<List<LockOut>> lockOuts;
  private final List<BigDecimal> reliabilities;
  private final RunningCosts runningCosts;
  private final Defences defences;
  private final List<Rule> rules;
  private final List<List<Exposure>> exposures;
  private final List<BigDecimal> values;

  public Valuation(Problem problem) {
    this(problem, null);
  }

  private Valuation(Problem problem, @Nullable Valuation withOtherEstimates) {
    this.problem = problem;
    if (withOtherEstimates == null) {
      lockOuts =
          problem.vendors().stream()
              .map(vendor -> VendorDemand.lockOuts(vendor, problem.regions()))
              .toList();
      reliabilities = problem.subplans().stream().map(this::deriveReliability).toList();
      runningCosts = new RunningCosts(problem);
      defences = new Defences(problem, this::chanceOfWorking);
      rules = Rule.inForce(problem);
    } else {
      lockOuts = withOtherEstimates.lockOuts;
      reliabilities = withOtherEstimates.reliabilities;
      runningCosts = withOtherEstimates.runningCosts;
      defences = withOtherEstimates.defences;
      rules = withOtherEstimates.rules;
    }
    exposures =
        IntStream.range(0, problem.effects().size())
            .mapToObj(effect -> defences.exposures(effect, problem))
            .toList();
    values = deriveValues();
  }

  /** With other figures for some estimates. Its exposures keep their layers. */
  public Valuation withEstimates(Map<Estimate, BigDecimal> figures) {
    return new Valuation(problem.withEstimates(figures), this);
  }

  public Problem problem() {
    return problem;
  }

  /** Every rule that holds, whether or not a cell states it. */
  public List<Rule> rules() {
    return rules;
  }

  /** Those of the rules that cap money. */
  public List<Rule> budgets() {
    return rules.stream().filter(rule -> rule.category() == Rule.Category.BUDGET).toList();
  }

  /** The paper's p_j, weighted by each disaster's likelihood; or the effect's own likelihood. */
  public BigDecimal likelihood(int effect) {
    return sumOver(effect, Exposure::rate);
  }

  /** The paper's g_j. */
  public BigDecimal impact(int effect) {
    return exposures(effect).get(0).impact().mean();
  }

  /** What the effect costs a year as things stand. */
  public BigDecimal worth(int effect) {
    return remaining(effect, problem.baseline());
  }

  /** The paper's v_s: what the subplan is worth alone. No plan gains more by adding it. */
  public BigDecimal value(int subplan) {
    return values.get(subplan);
  }

  /** The loss that the plan avoids. A subplan's own Value counts in place of what it saves. */
  public BigDecimal valueOf(Plan plan) {
    BigDecimal value = BigDecimal.ZERO;
    List<Integer> derived = new ArrayList<>();
    for (int s : plan.subplans()) {
      if (problem.subplans().get(s).value() == null) {
        derived.add(s);
      } else {
        value = value.add(value(s));
      }
    }
    Plan saving = new Plan(derived);
    for (int effect = 0; effect < exposures.size() && !derived.isEmpty(); effect++) {
      value = value.add(saved(effect, saving::contains));
    }
    return value;
  }

  /**
   * Whether each plan that keeps to the rule on overlap is worth the sum of its subplans' values.
   */
  public boolean isAdditive() {
    return problem.isAdditive();
  }

  /** Whether every cover is total and stands alone, as in the paper. */
  public boolean isPapersModel() {
    return isAdditive()
        && problem.subplans().stream().allMatch(subplan -> subplan.shares().size() == 0)
        && problem.effects().stream().allMatch(effect -> effect.outageHours() == null);
  }

  /** The parts of the effect's worth. The last is the part that no subplan can prevent. */
  public List<Exposure> exposures(int effect) {
    return exposures.get(effect);
  }

  /** Those of all effects. Other estimates give the same list, with other figures. */
  public List<Exposure> exposures() {
    return exposures.stream().flatMap(List::stream).toList();
  }

  /** The subplans that cover the effect, by rising index. */
  public List<Integer> coverers(int effect) {
    return layers(effect).stream().map(Layer::subplan).sorted().toList();
  }

  /** One for each subplan that covers the effect, by falling saving. */
  public List<Layer> layers(int effect) {
    return defences.ofEffect(effect);
  }

  /** One for each subplan that prevents the disaster. */
  public List<Layer> preventions(int disaster) {
    return defences.ofDisaster(disaster);
  }

  /** The share of its loss that the plan saves once the effect has come. */
  public BigDecimal protection(int effect, Plan plan) {
    return Layer.saved(layers(effect), plan);
  }

  /** The share of the disaster's occurrences that the plan does not prevent. */
  public BigDecimal through(int disaster, Plan plan) {
    return BigDecimal.ONE.subtract(Layer.saved(preventions(disaster), plan));
  }

  /** What the effect costs a year with the plan. */
  public BigDecimal remaining(int effect, Plan plan) {
    return sumOver(effect, exposure -> exposure.loss().multiply(exposure.shareLeft(plan)));
  }

  /** The paper's e_s, after its vendor's risk of lock-out. */
  public BigDecimal reliability(int subplan) {
    return reliabilities.get(subplan);
  }

  /** Its reliability where value is weighted by that, and otherwise 1: r_s. */
  public BigDecimal chanceOfWorking(int subplan) {
    return problem.settings().weightValueByReliability() ? reliability(subplan) : BigDecimal.ONE;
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
    return runningCosts.presentValue(subplan);
  }

  /** What it costs besides its resources: to implement, to test and to run. */
  BigDecimal ownCost(int subplan) {
    Subplan typed = problem.subplans().get(subplan);
    return typed.implementationCost().add(typed.testCost()).add(runningCost(subplan));
  }

  /** How many years have running costs, from matrix F or from a Yearly cost. */
  public int costYears() {
    return runningCosts.years();
  }

  /** Its running costs in one year, not discounted. Index 0 is year 1. */
  public BigDecimal costInYear(int subplan, int year) {
    return runningCosts.inYear(problem.subplans().get(subplan), year);
  }

  /** What 1 in each of the Years is worth today. */
  public BigDecimal annuity() {
    return runningCosts.annuity();
  }

  /** The plan's cost less its running costs. */
  public BigDecimal capitalCost(Assessment plan) {
    return plan.plan().subplans().stream()
        .map(this::runningCost)
        .reduce(plan.cost(), BigDecimal::subtract);
  }

  /** What the plan saves over the Years, in today's money, less its cost. */
  public BigDecimal netBenefit(Assessment plan) {
    return Criterion.NET_BENEFIT.gain(this, plan.value(), plan.cost());
  }

  /** Each function that an effect of its hits, and that cannot wait as long as it takes. */
  public List<Delay> delays(int subplan) {
    return defences.delays(subplan);
  }

  /** The functions that it is too slow for when it stands alone. */
  public List<Integer> functionsTooSlowFor(int subplan) {
    return functionsKeptWaiting(subplan, Plan.EMPTY);
  }

  /** The functions that it is too slow for, with no faster subplan of the plan in front of it. */
  public List<Integer> functionsKeptWaiting(int subplan, Plan plan) {
    return delays(subplan).stream()
        .filter(delay -> delay.excusedBy().stream().noneMatch(plan::contains))
        .map(Delay::function)
        .distinct()
        .sorted()
        .toList();
  }

  BigDecimal saved(int effect, IntPredicate chosen) {
    BigDecimal saved = BigDecimal.ZERO;
    for (Exposure exposure : exposures(effect)) {
      BigDecimal share = Layer.savedBy(exposure.layers(), chosen);
      saved = share.signum() == 0 ? saved : saved.add(exposure.loss().multiply(share));
    }
    return saved;
  }

  private BigDecimal sumOver(int effect, Function<Exposure, BigDecimal> figure) {
    return exposures(effect).stream().map(figure).reduce(BigDecimal.ZERO, BigDecimal::add);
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

  private List<BigDecimal> deriveValues() {
    BigDecimal[] alone = new BigDecimal[problem.subplans().size()];
    Arrays.fill(alone, BigDecimal.ZERO);
    for (Exposure exposure : exposures()) {
      // A subplan's second layer on an exposure meets only what its first lets by.
      Map<Integer, BigDecimal> reached = new HashMap<>();
      for (Layer layer : exposure.layers()) {
        int s = layer.subplan();
        BigDecimal reaching = reached.getOrDefault(s, exposure.loss());
        BigDecimal stopped = reaching.multiply(layer.chance());
        alone[s] = alone[s].add(stopped.multiply(layer.saving()));
        reached.put(s, reaching.subtract(stopped));
      }
    }
    for (int s = 0; s < alone.length; s++) {
      BigDecimal own = problem.subplans().get(s).value();
      alone[s] = own == null ? alone[s] : own.multiply(chanceOfWorking(s));
    }
    return List.of(alone);
  }
}
